import { z } from 'zod';
import { setupOf } from '../centre/centre';
import { defineCommand } from '../record/define';
import type { State } from '../record/entities';
import { line, optionalLine } from '../record/fields';
import { Refusal } from '../record/refusal';
import { toInstant } from '../text/dates';
import type { MessageType } from './bulletin';
import { warningIssued } from './events';
import { isCancelled } from './standing';
import { requireWarning, warningIdSchema, type Issued, type Warning } from './warning';
import { writeCap } from './write-cap';

const SECOND = 1000;

/** What has gone out and has not been cancelled. */
export function standingIssues({ issued }: Warning): Issued[] {
  return issued.slice(issued.findLastIndex(({ type }) => type === 'Cancel') + 1);
}

export function usualSender(state: State): string {
  const { centre } = setupOf(state);
  return ['eoc-console', centre?.tier, centre?.university ?? centre?.macroRegion].filter(Boolean).join('.');
}

export const issueCap = defineCommand(
  'warning.issue',
  {
    warningId: warningIdSchema,
    cancels: z.boolean().default(false),
    sender: line.optional(),
    note: optionalLine,
  },
  ({ warningId, cancels, note, ...given }, { state, id, at }) => {
    const warning = requireWarning(state, warningId);
    const earlier = standingIssues(warning);
    if (cancels && earlier.length === 0) throw new Refusal('warning.nothingIssued');
    if (!cancels && (!warning.isConfirmed || isCancelled(warning))) throw new Refusal('warning.notConfirmed');
    const sender = given.sender ?? earlier.at(-1)?.sender ?? usualSender(state);
    if (/[\s,<&]/.test(sender)) throw new Refusal('warning.sender');

    // Receivers order messages by the second, so no two may share one.
    const last = warning.issued.at(-1);
    const time = Math.max(Date.parse(at), last ? Date.parse(last.sentAt) + SECOND : 0);
    const type: MessageType = cancels ? 'Cancel' : earlier.length > 0 ? 'Update' : 'Alert';
    const message = { sender, identifier: id, sentAt: toInstant(time - (time % SECOND)), type };
    const { centre, mode } = setupOf(state);
    const isPractice = mode === 'exercise' || (mode === 'sample' && warning.status === 'Actual');
    const status = isPractice ? 'Exercise' : warning.status;
    const xml = writeCap(warning, { message, earlier, status, centre, note });
    const references = earlier.map((each) => ({ sender: each.sender, identifier: each.identifier }));
    return [warningIssued.on(warningId, { ...message, references, xml }, warning.incidentIds[0])];
  },
);
