import { personKind, type Person } from '../fleet/person';
import type { State } from '../record/entities';
import type { Words } from '../text/words';
import { callKind, type Call } from './call';
import { dayAt } from './days';
import { callUpFor, ownStaff } from './progress';
import { onCallOn } from './roster';

export interface Listed {
  id: string;
  person: Person;
  isOnCall: boolean;
  call: Call | undefined;
}

/**
 * The day's on-call staff, then others up to the level's share. Whoever has been called stays listed,
 * and each who cannot come brings in the next. Rows keep their order as calls are marked.
 */
export function callList(state: State, incidentId: string, time: number): Listed[] {
  const { toCall } = callUpFor(state, incidentId);
  const calls = new Map(state.where(callKind, 'incidentId', incidentId).map((call) => [call.personId, call]));
  const onCall = new Set(onCallOn(state, dayAt(state, time)));
  const called = [...calls.keys()].sort().flatMap((id) => state.get(personKind, id) ?? []);
  const listed = new Set([...(toCall > 0 ? onCall : []), ...called]);
  let room = toCall - [...listed].filter(({ id }) => calls.get(id)?.status !== 'unavailable').length;
  return [...new Set([...onCall, ...ownStaff(state), ...called])]
    .filter((person) => listed.has(person) || room-- > 0)
    .map((person) => ({ id: person.id, person, isOnCall: onCall.has(person), call: calls.get(person.id) }));
}

export function describeCall(call: Call | undefined, words: Words): string {
  if (!call) return words.t('callout.notCalled');
  return call.eta
    ? words.t('callout.comingBy', { time: words.time(call.eta) })
    : words.t(`callout.is.${call.status}`);
}
