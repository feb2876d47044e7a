import rules from '../../resources/readiness.json' with { type: 'json' };
import { activeMissionsOf, missionsOf, type Mission } from '../dispatch/mission';
import { hasUnit, ownOpenCalls, standingOf } from '../dispatch/queue';
import type { Deadline } from '../due/deadline';
import type { State } from '../record/entities';
import { MINUTE } from '../text/dates';
import type { Call } from './call';
import { callSetupOf } from './call-setup';

/** When to ring back a caller who is still waiting with no unit on the way. */
export function retriageDueAt(state: State, call: Call): number | undefined {
  const minutes = call.grade?.retriageMinutes;
  const isWaiting = ['waiting', 'out-of-area'].includes(standingOf(state, call)) && !hasUnit(state, call);
  if (!minutes || !call.sentAt || !isWaiting || call.handover?.result === 'accepted') return undefined;
  return Math.max(...[call.sentAt, ...call.contacts.map(({ at }) => at)].map(Date.parse)) + minutes * MINUTE;
}

/** When a unit should be with the patient, if the pack sets a limit and none is there yet. */
export function arrivalDueAt(state: State, call: Call): number | undefined {
  const minutes = call.grade?.limitMinutes;
  if (!minutes || !call.sentAt || missionsOf(state, call.id).some(({ times }) => times['on-scene']))
    return undefined;
  return (
    Date.parse(callSetupOf(state).limitFrom === 'sent' ? call.sentAt : call.receivedAt) + minutes * MINUTE
  );
}

const duties = [
  'retriage',
  'arrival',
  'send',
  'cancel',
  'finish',
  'downgraded',
  'handover',
  'requeued',
  'silent',
] as const;
export type CallDeadline = Deadline & { callId: string; duty: (typeof duties)[number] };

/** How long each may be left undone. The figures are ours. */
const MINUTES_TO = { send: 3, finish: 15, handover: 5, leave: 3 };

const after = (instant: string, minutes = 0): number => Date.parse(instant) + minutes * MINUTE;

/** When a crew should have reported its next step. */
function reportDueAt({ step, times }: Mission): number {
  const minutes = { ...rules.staleAfterMinutes, assigned: MINUTES_TO.leave, 'handed-over': 0 }[step];
  return after(times[step] ?? times.assigned, minutes);
}

function dueTimes(state: State, call: Call): Partial<Record<CallDeadline['duty'], number>> {
  const { sentAt, receivedAt, grade, handover } = call;
  const cancel = call.cancelAsked && call.cancelAskedAt ? after(call.cancelAskedAt) : undefined;
  if (!sentAt) {
    const duty = grade && grade.colour !== 'white' ? 'send' : 'finish';
    return { cancel, [duty]: after(receivedAt, MINUTES_TO[duty]) };
  }
  const standing = standingOf(state, call);
  const active = activeMissionsOf(state, call.id);
  const ended = missionsOf(state, call.id).flatMap(({ endedAt }) => (endedAt ? after(endedAt) : []));
  return {
    cancel,
    retriage: retriageDueAt(state, call),
    arrival: arrivalDueAt(state, call),
    ...(standing === 'downgraded' && { downgraded: after(sentAt) }),
    ...(standing === 'out-of-area' && { handover: after(handover?.at ?? sentAt, MINUTES_TO.handover) }),
    ...(standing === 'waiting' && ended.length > 0 && { requeued: Math.max(...ended) }),
    ...(active.length > 0 && { silent: Math.min(...active.map(reportDueAt)) }),
  };
}

export function callDeadlines(state: State): CallDeadline[] {
  return ownOpenCalls(state).flatMap((call) => {
    const times = dueTimes(state, call);
    return duties.flatMap((duty): CallDeadline[] => {
      const dueAt = times[duty];
      if (dueAt === undefined) return [];
      const title: Deadline['title'] = (words) => words.t(`call.due.${duty}`, { number: call.number });
      return [{ id: `call-${duty}/${call.id}`, callId: call.id, duty, dueAt, incidentId: null, title }];
    });
  });
}
