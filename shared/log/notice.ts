import { z } from 'zod';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';

const recoverySchema = z.object({
  problem: z.enum([
    'snapshot-damaged',
    'snapshot-missing',
    'journal-torn',
    'journal-damaged',
    'journal-missing',
    'archive-missing',
    'cases-missing',
  ]),
  /** Where the bad file was put, relative to the data folder. */
  keptAs: z.string(),
});
export type Recovery = z.infer<typeof recoverySchema>;

/** Something that the console repaired by itself. It stays on screen until a person has read it. */
export interface Notice extends Recovery {
  id: string;
  acknowledged: boolean;
}

export const noticeKind: EntityKind<Notice> = { name: 'notice', revision: 1, isLocal: true };

export function describeRecovery({ problem, keptAs }: Recovery, words: Words): string {
  return words.t(`recovery.${problem}`, { file: keptAs });
}

export const storageRecovered = defineOpening(noticeKind, {
  type: 'storage.recovered',
  data: recoverySchema,
  apply: (_, data, { entityId }) => ({ id: entityId, ...data, acknowledged: false }),
  describe: (recovery, { words }) => describeRecovery(recovery, words),
});

const noticeAcknowledged = defineChange(noticeKind, {
  type: 'notice.acknowledged',
  data: z.object({}),
  apply: (notice) => ({ ...notice, acknowledged: true }),
  describe: (_, { words }) => words.t('log.noticeAcknowledged'),
});

export const acknowledgeNotice = defineCommand(
  'notice.acknowledge',
  { noticeId: reference },
  ({ noticeId }, { state }) => {
    if (!state.get(noticeKind, noticeId)) throw new Refusal('entry.missing');
    return [noticeAcknowledged.on(noticeId, {})];
  },
);

export const noticeDomain: Domain = {
  events: [storageRecovered, noticeAcknowledged],
  commands: [acknowledgeNotice],
};
