import { holderOf } from '../../../shared/command/assignment';
import { positions } from '../../../shared/command/positions';
import { commandPostsOf } from '../../../shared/command/posts';
import { hospitalKind } from '../../../shared/fleet/hospital';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import type { Words } from '../../../shared/text/words';

/** Suggestions, so that nobody types a name that the console knows. */
export function officerNames(state: State, incidentId: string, words: Words): string[] {
  const holders = positions.flatMap((position) => holderOf(state, incidentId, position) ?? []);
  return [...new Set(holders.map((holder) => nameOf(holder)[words.language]))];
}

export function placeNames(state: State, incidentId: string, words: Words): string[] {
  const hospitals = state.all(hospitalKind).filter(({ retired }) => !retired);
  return [
    ...commandPostsOf(state, incidentId).map(({ name }) => name),
    ...hospitals.map((hospital) => nameOf(hospital)[words.language]),
  ];
}
