import { z } from 'zod';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import type { Deadline } from './deadline';

export const MOST_SILENCED = 2000;

const silenceKind: EntityKind<{ id: string; keys: string[] }> = {
  name: 'silence',
  revision: 1,
  isLocal: true,
};
const SILENCE_ID = 'centre';

/** The same duty falling due again is a new alarm. */
export const silenceKey = ({ id, dueAt }: Deadline): string => `${id}@${dueAt}`;

export function silencedKeys(state: State): ReadonlySet<string> {
  return new Set(state.get(silenceKind, SILENCE_ID)?.keys);
}

const keysSchema = z.object({ keys: z.array(z.string().max(300)).min(1).max(MOST_SILENCED) });

const alarmsSilenced = defineOpening(silenceKind, {
  type: 'due.silenced',
  data: keysSchema,
  apply: (silence, { keys }, { entityId }) => ({
    id: entityId,
    keys: [...(silence?.keys ?? []), ...keys].slice(-MOST_SILENCED),
  }),
  describe: ({ keys }, { words }) => words.t('log.silenced', { total: keys.length }),
});

/** Kept in the record, so that every window falls quiet, a restart changes nothing, and the log says who did it. */
export const silenceAlarms = defineCommand('due.silence', keysSchema.shape, (data) => [
  alarmsSilenced.on(SILENCE_ID, data),
]);

export const silenceDomain: Domain = { events: [alarmsSilenced], commands: [silenceAlarms] };
