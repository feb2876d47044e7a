import { z } from 'zod';
import { distanceKm } from '../geography/point';
import { assess } from '../protocols/grade';
import { requirePack } from '../protocols/packs';
import { defineCommand, type Draft } from '../record/define';
import type { State } from '../record/entities';
import { reference } from '../record/fields';
import { isFromHere } from '../record/here';
import { Refusal } from '../record/refusal';
import { activeMissionsOf } from '../dispatch/mission';
import { HOUR } from '../text/dates';
import { callKind, requireCall, requireOpenCall, SAME_PLACE_KM, type Call } from './call';
import { callClosed, callerContacted, callLinked, callSent } from './call-events';
import { callNoted, notesOf } from './notes';
import { regrade, type CallDetails } from './take-call';

const RECENT = 6 * HOUR;
/** With or without the country's and the trunk prefix. */
const lineOf = (phone: string): string => phone.replace(/\D/g, '').slice(-10);

export interface Likeness {
  call: Call;
  by: 'phone' | 'place';
}

/** Recent calls from the same number or the same spot, newest first. */
export function likelyRepeats(state: State, call: Call): Likeness[] {
  const phone = lineOf(notesOf(state, call.id).phone);
  const isRecent = (other: Call): boolean =>
    Date.parse(call.receivedAt) - Date.parse(other.receivedAt) < RECENT;
  return state
    .all(callKind)
    .filter((other) => other.id !== call.id && other.ending !== 'linked' && (other.isOpen || isRecent(other)))
    .filter((other) => isFromHere(state, other.console))
    .flatMap((other): Likeness[] => {
      if (phone.length >= 7 && lineOf(notesOf(state, other.id).phone) === phone)
        return [{ call: other, by: 'phone' }];
      const isNear = call.place && other.place && distanceKm(call.place, other.place) < SAME_PLACE_KM;
      return isNear ? [{ call: other, by: 'place' }] : [];
    })
    .sort((a, b) => b.call.receivedAt.localeCompare(a.call.receivedAt));
}

/** What only the later caller said. Nothing that the first said is replaced. */
function filledNotes(state: State, first: Call, later: Call): Draft[] {
  const had = notesOf(state, first.id);
  const { id, answers, ...told } = notesOf(state, later.id);
  const news = Object.entries(told).filter(([name, text]) => text && !Reflect.get(had, name));
  return news.length > 0 ? [callNoted.on(first.id, Object.fromEntries(news))] : [];
}

/** What both callers said, at no lower a priority than either call had. */
function merged(state: State, first: Call, later: Call): CallDetails {
  const both = (list: 'protocols' | 'ticks' | 'flags'): string[] => [
    ...new Set([...first[list], ...later[list]]),
  ];
  const details = {
    ...{ protocols: both('protocols'), ticks: both('ticks'), flags: both('flags') },
    ...{ place: first.place ?? later.place, age: first.age ?? later.age, sex: first.sex ?? later.sex },
    casualties: (later.casualties ?? 0) > (first.casualties ?? 0) ? later.casualties : first.casualties,
  };
  const worst = (later.grade?.rank ?? Infinity) < (first.grade?.rank ?? Infinity) ? later.grade : first.grade;
  const { grade } = assess(requirePack(state, first.pack), { ...first, ...details });
  // One caller's row can override the other's, and a physician may have lowered the first call.
  if (!worst || (grade && grade.rank <= worst.rank)) return details;
  const { en, fa } = worst.because;
  const reason = en === fa ? en : `${fa} / ${en}`;
  return { ...details, chosen: { priority: worst.priority, reason, isPhysicians: false } };
}

/**
 * An open call takes over what the later one learnt, and keeps its place in the queue.
 * After a closed one, or another centre's, the link is only noted, since the new call must be judged afresh.
 */
export const linkCall = defineCommand(
  'call.link',
  { callId: reference, to: reference, hasChanged: z.boolean() },
  ({ callId, to, hasChanged }, { state }) => {
    const [later, first] = [requireOpenCall(state, callId), requireCall(state, to)];
    if (later.id === first.id || later.linkedTo === to) throw new Refusal('command.noChange');
    const link = callLinked.on(callId, { to, number: first.number });
    if (!first.isOpen || !isFromHere(state, first.console)) return [link];
    const [mission] = activeMissionsOf(state, callId);
    if (mission) throw new Refusal('call.hasUnit', { code: mission.unit });
    if (later.pack.id !== first.pack.id) throw new Refusal('call.otherPack');

    const isWorse = (later.grade?.rank ?? Infinity) < (first.grade?.rank ?? Infinity);
    return [
      link,
      callClosed.on(callId, { ending: 'linked', note: '' }),
      callerContacted.on(to, { kind: 'repeat', hasChanged: hasChanged || isWorse, note: '' }),
      ...filledNotes(state, first, later),
      ...regrade(state, first, merged(state, first, later)),
      ...(later.sentAt && !first.sentAt ? [callSent.on(to, {})] : []),
    ];
  },
);
