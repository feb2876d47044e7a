import { z } from 'zod';
import { distanceKm } from '../geography/point';
import { defineCommand, type Draft } from '../record/define';
import type { State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { activeMissionsOf } from '../dispatch/mission';
import { HOUR } from '../text/dates';
import { callKind, requireCall, requireOpenCall, type Call } from './call';
import { callClosed, callerContacted, callLinked, callSent } from './call-events';
import { callNoted, notesOf } from './notes';
import { regrade } from './take-call';

const SAME_PLACE_KM = 0.3;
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

/**
 * An open call takes over what the later one learnt, and keeps its place in the queue.
 * After a closed one the link is only noted, since the new call must be judged afresh.
 */
export const linkCall = defineCommand(
  'call.link',
  { callId: reference, to: reference, hasChanged: z.boolean() },
  ({ callId, to, hasChanged }, { state }) => {
    const [later, first] = [requireOpenCall(state, callId), requireCall(state, to)];
    if (later.id === first.id || later.linkedTo === to) throw new Refusal('command.noChange');
    const link = callLinked.on(callId, { to, number: first.number });
    if (!first.isOpen) return [link];
    const [mission] = activeMissionsOf(state, callId);
    if (mission) throw new Refusal('call.hasUnit', { code: mission.unit });
    if (later.pack.id !== first.pack.id) throw new Refusal('call.otherPack');

    const both = (list: 'protocols' | 'ticks' | 'flags'): string[] => [
      ...new Set([...first[list], ...later[list]]),
    ];
    const isWorse = (later.grade?.rank ?? Infinity) < (first.grade?.rank ?? Infinity);
    return [
      link,
      callClosed.on(callId, { ending: 'linked', note: '' }),
      callerContacted.on(to, { kind: 'repeat', hasChanged: hasChanged || isWorse, note: '' }),
      ...filledNotes(state, first, later),
      ...regrade(state, first, {
        ...{ protocols: both('protocols'), ticks: both('ticks'), flags: both('flags') },
        place: first.place ?? later.place,
        casualties: (later.casualties ?? 0) > (first.casualties ?? 0) ? later.casualties : first.casualties,
        ...(isWorse && later.chosen && { chosen: { ...later.chosen, isPhysicians: false } }),
      }),
      ...(later.sentAt && !first.sentAt ? [callSent.on(to, {})] : []),
    ];
  },
);
