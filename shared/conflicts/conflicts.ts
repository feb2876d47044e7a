import { z } from 'zod';
import { incidentKind } from '../incidents/incident';
import { defineCommand, type Domain } from '../record/define';
import { byId, type State } from '../record/entities';
import { optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { hasPeers } from '../tiers/directory';
import { relationTo, relationToIncident } from '../tiers/relations';
import { loadConflicts, tagConflicts } from './casualties';
import { conflictKinds, conflictSettled, rulingKind, type Conflict, type Side } from './conflict';
import { hospitalConflicts } from './hospitals';
import { sitrepConflicts, twinConflicts } from './incidents';
import { fieldConflicts, levelConflicts, postConflicts } from './overwrites';
import { casualtyRetagged, incidentJoined, sitrepRenumbered } from './repairs';
import { unitConflicts } from './units';
import { asRuling } from './writes';

const finders = [
  ...[unitConflicts, loadConflicts, tagConflicts, hospitalConflicts],
  ...[levelConflicts, postConflicts, twinConflicts, sitrepConflicts, fieldConflicts],
];

const isRuledOn = (state: State, { id, sides }: Conflict): boolean =>
  state
    .where(rulingKind, 'conflictId', id)
    .some((ruling) => sides.every((side) => ruling.sides.includes(side.id)));

const earlierFirst = (a: Side, b: Side): number =>
  (a.by?.at ?? '').localeCompare(b.by?.at ?? '') || byId(a, b);

/** Every unsettled conflict, those that bear on a patient first. */
export function conflictsOf(state: State): Conflict[] {
  return (hasPeers(state) ? finders : [])
    .flatMap((find) => find(state))
    .filter((conflict) => !isRuledOn(state, conflict))
    .map((conflict) => ({ ...conflict, sides: conflict.sides.toSorted(earlierFirst) }))
    .sort((a, b) => conflictKinds.indexOf(a.kind) - conflictKinds.indexOf(b.kind) || byId(a, b));
}

/** It is for the centres that took part, the one whose incident it is, and those above them. */
export function concernsHere(state: State, { sides, incidentId }: Conflict): boolean {
  const incident = state.get(incidentKind, incidentId ?? '');
  return (
    sides.some(({ by }) => !by || relationTo(state, by.console) !== 'other') ||
    (!!incident && relationToIncident(state, incident) !== 'other')
  );
}

export const ownConflicts = (state: State): Conflict[] =>
  conflictsOf(state).filter((conflict) => concernsHere(state, conflict));

/** With no `remedy`, both stand. */
export const settleConflict = defineCommand(
  'conflict.settle',
  {
    conflictId: z.string().min(1).max(400),
    /** The sides that the sender was shown. */
    sides: z.array(reference).optional(),
    remedy: reference.optional(),
    reason: optionalLine,
  },
  ({ conflictId, sides: shown, remedy: chosen, reason }, situation) => {
    const { state, id } = situation;
    const conflict = conflictsOf(state).find((each) => each.id === conflictId);
    if (!conflict) throw new Refusal('conflict.gone');
    if (!concernsHere(state, conflict)) throw new Refusal('conflict.notYours');
    const sides = conflict.sides.map((side) => side.id);
    const remedy = chosen === undefined ? undefined : conflict.remedies().find((each) => each.id === chosen);
    if ((chosen && !remedy) || sides.some((side) => shown?.includes(side) === false))
      throw new Refusal('conflict.changed');
    if (!remedy && !reason) throw new Refusal('conflict.needsReason');
    const ruling = { conflictId, kind: conflict.kind, sides: remedy?.isPartial ? [] : sides, reason };
    return [
      conflictSettled.on(id, { ...ruling, remedy: remedy?.id ?? null }, conflict.incidentId ?? undefined),
      ...(remedy?.decide(situation, reason).map(asRuling) ?? []),
    ];
  },
);

export const conflictDomain: Domain = {
  events: [conflictSettled, casualtyRetagged, sitrepRenumbered, incidentJoined],
  commands: [settleConflict],
};
