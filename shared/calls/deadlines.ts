import { missionsOf } from '../dispatch/mission';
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

export type CallDeadline = Deadline & { callId: string; duty: 'retriage' | 'arrival' | 'send' | 'cancel' };

/** A call that has a priority should not lie unsent for longer than this. The figure is ours. */
const SEND_WITHIN = 3 * MINUTE;

export function callDeadlines(state: State): CallDeadline[] {
  return ownOpenCalls(state).flatMap((call) => {
    const isUnsent = !call.sentAt && call.grade !== null && call.grade.colour !== 'white';
    const times = {
      retriage: retriageDueAt(state, call),
      arrival: arrivalDueAt(state, call),
      send: isUnsent ? Date.parse(call.receivedAt) + SEND_WITHIN : undefined,
      cancel: call.cancelAsked && call.cancelAskedAt ? Date.parse(call.cancelAskedAt) : undefined,
    };
    return (['retriage', 'arrival', 'send', 'cancel'] as const).flatMap((duty): CallDeadline[] => {
      const dueAt = times[duty];
      if (dueAt === undefined) return [];
      const title: Deadline['title'] = (words) => words.t(`call.due.${duty}`, { number: call.number });
      return [{ id: `call-${duty}/${call.id}`, callId: call.id, duty, dueAt, incidentId: null, title }];
    });
  });
}
