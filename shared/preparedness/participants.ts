import { callKind } from '../callout/call';
import { assignmentKind } from '../command/assignment';
import { personKind } from '../fleet/person';
import type { State } from '../record/entities';
import type { Named } from '../record/fields';
import { searchKey } from '../text/normalize';

type Player = Named & { personId: string | null };

function playersOf(exercise: State): Player[] {
  const holders = exercise
    .all(assignmentKind)
    .flatMap(({ terms }) => terms.flatMap(({ holder }) => holder ?? []));
  const called = exercise.all(callKind).flatMap(({ personId, status }) => {
    const person = exercise.get(personKind, personId);
    return person && status !== 'unavailable' ? { personId, name: person.name, nameEn: person.nameEn } : [];
  });
  return [...holders, ...called];
}

const keysOf = ({ name, nameEn }: Named): string[] => [name, nameEn].filter(Boolean).map(searchKey);

/** Whom an exercise's charts and call-out name, as live staff. A name that two people share matches neither. */
export function matchParticipants(exercise: State, live: State): { personIds: string[]; unmatched: Named[] } {
  const staff = live
    .all(personKind)
    .filter(({ retired }) => !retired)
    .map((person) => ({ id: person.id, keys: keysOf(person) }));
  const personIds = new Set<string>();
  const unmatched = new Map<string, Named>();
  for (const { personId, name, nameEn } of playersOf(exercise)) {
    const names = keysOf({ name, nameEn });
    const isKnown = personId !== null && live.get(personKind, personId) !== undefined;
    const [match, rival] = staff.filter(({ id, keys }) =>
      isKnown ? id === personId : keys.some((key) => names.includes(key)),
    );
    if (match && !rival) personIds.add(match.id);
    else unmatched.set(searchKey(name), { name, nameEn });
  }
  return { personIds: [...personIds], unmatched: [...unmatched.values()] };
}
