import { z } from 'zod';
import { approverSchema, requireCommander, type Approver } from '../command/approval';
import { requireIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { line, nameOf, paragraph, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { listOf, requireEntry, type Entry } from './entries';

const wordingSchema = z.object({ title: z.string(), text: z.string() });
type Wording = z.infer<typeof wordingSchema>;

export interface Statement extends Entry, Wording {
  approval: { commander: Approver; at: string } | null;
  release: { outlets: string; at: string } | null;
  withdrawal: { reason: string; at: string } | null;
}

export const statementKind: EntityKind<Statement> = { name: 'statement', revision: 1 };
export const statementsOf = (state: State, incidentId: string): Statement[] =>
  listOf(state, statementKind, incidentId);

export function statementStatus({
  approval,
  release,
  withdrawal,
}: Statement): 'draft' | 'approved' | 'released' | 'withdrawn' {
  if (withdrawal) return 'withdrawn';
  if (release) return 'released';
  return approval ? 'approved' : 'draft';
}

const isSame = (a: Wording, b: Wording): boolean => a.title === b.title && a.text === b.text;

const statementWritten = defineOpening(statementKind, {
  type: 'statement.written',
  data: wordingSchema.extend({ incidentId: z.string() }),
  apply: (statement, data, { entityId: id, at }) =>
    statement?.release
      ? statement
      : { id, at, release: null, withdrawal: null, ...statement, ...data, approval: null },
  describe: ({ title }, { words }) => words.t('log.statementWritten', { title }),
});

// An approval and a release carry their wording, so that an edit on another console cannot borrow them.
const statementApproved = defineChange(statementKind, {
  type: 'statement.approved',
  data: wordingSchema.extend({ commander: approverSchema }),
  apply: (statement, { commander, ...wording }, { at }) =>
    isSame(statement, wording) && !statement.release
      ? { ...statement, approval: { commander, at } }
      : statement,
  describe: ({ title, commander }, { words }) =>
    words.t('log.statementApproved', { title, name: nameOf(commander) }),
});

const statementReleased = defineChange(statementKind, {
  type: 'statement.released',
  data: wordingSchema.extend({
    outlets: z.string(),
    approval: z.object({ commander: approverSchema, at: z.string() }),
  }),
  apply: (statement, { outlets, ...released }, { at }) =>
    statement.release ? statement : { ...statement, ...released, release: { outlets, at } },
  describe: ({ title, text, outlets }, { words }) =>
    words.t('log.statementReleased', { title, text, outlets }),
});

const statementWithdrawn = defineChange(statementKind, {
  type: 'statement.withdrawn',
  data: z.object({ reason: z.string() }),
  correctable: 'strike',
  apply: (statement, { reason }, { at }) => ({ ...statement, withdrawal: { reason, at } }),
  describe: ({ reason }, { words, entity }) =>
    words.t('log.statementWithdrawn', { title: entity?.title ?? '—', reason }),
});

function requireUnreleased(state: State, id: string): Statement {
  const statement = requireEntry(state, statementKind, id);
  if (statement.release || statement.withdrawal) throw new Refusal('statement.frozen');
  return statement;
}

/** Allowed after the emergency has ended, since its end is itself announced. */
export const writeStatement = defineCommand(
  'statement.write',
  { incidentId: reference, statementId: reference.optional(), title: line, text: paragraph },
  ({ statementId, ...written }, { state, id }) => {
    requireIncident(state, written.incidentId);
    const before = statementId && requireUnreleased(state, statementId);
    if (before && before.incidentId !== written.incidentId) throw new Refusal('response.missing');
    if (before && isSame(before, written)) throw new Refusal('command.noChange');
    return [statementWritten.on(statementId ?? id, written, written.incidentId)];
  },
);

/** Takes the wording that the commander read, which may have been changed at another desk since. */
export const approveStatement = defineCommand(
  'statement.approve',
  { statementId: reference, title: line, text: paragraph },
  ({ statementId, ...read }, { state }) => {
    const statement = requireUnreleased(state, statementId);
    if (!isSame(statement, read)) throw new Refusal('statement.changed');
    if (statement.approval) throw new Refusal('command.noChange');
    const commander = requireCommander(state, statement.incidentId);
    return [statementApproved.on(statementId, { ...read, commander }, statement.incidentId)];
  },
);

export const releaseStatement = defineCommand(
  'statement.release',
  { statementId: reference, outlets: line },
  ({ statementId, outlets }, { state, at, isBackDated }) => {
    const { title, text, approval, incidentId } = requireUnreleased(state, statementId);
    if (!approval || (isBackDated && at < approval.at)) throw new Refusal('statement.unapproved');
    return [statementReleased.on(statementId, { title, text, approval, outlets }, incidentId)];
  },
);

export const withdrawStatement = defineCommand(
  'statement.withdraw',
  { statementId: reference, reason: line },
  ({ statementId, reason }, { state }) => {
    const { withdrawal, incidentId } = requireEntry(state, statementKind, statementId);
    if (withdrawal) throw new Refusal('command.noChange');
    return [statementWithdrawn.on(statementId, { reason }, incidentId)];
  },
);

export const statementDomain: Domain = {
  events: [statementWritten, statementApproved, statementReleased, statementWithdrawn],
  commands: [writeStatement, approveStatement, releaseStatement, withdrawStatement],
};
