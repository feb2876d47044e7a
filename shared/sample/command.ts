import { markCalls, type CallStatus } from '../callout/call';
import { callList } from '../callout/call-list';
import { addDays, dayAt } from '../callout/days';
import { ownStaff } from '../callout/progress';
import { rotateRoster } from '../callout/roster';
import { placesOf } from '../casualties/place';
import { addChart } from '../command/chart-commands';
import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { DAY, MINUTE } from '../text/dates';
import type { LateSteps } from './hospitals';
import { step, type Step } from './script';
import type { Voice } from './voice';

const incidentIdOf = (state: State): string => state.all(incidentKind)[0]?.id ?? '';

function roster(time: number, state: State): Step[] {
  const from = dayAt(state, time);
  const personIds = ownStaff(state)
    .filter((_, index) => index % 50 === 0)
    .map(({ id }) => id);
  return [step(time, rotateRoster, { from, to: addDays(from, 95), personIds, perDay: 2 })];
}

function calls(time: number, state: State): Step[] {
  const incidentId = incidentIdOf(state);
  const mix: CallStatus[] = ['arrived', 'arrived', 'coming', 'arrived', 'reached', 'arrived', 'called'];
  const listed = callList(state, incidentId, time);
  return [...new Set(mix)].map((status) =>
    step(time, markCalls, {
      incidentId,
      status,
      personIds: listed.filter((_, index) => mix[index % mix.length] === status).map(({ id }) => id),
      ...(status === 'coming' && { etaMinutes: 200 }),
    }),
  );
}

function post(time: number, state: State, { say }: Voice): Step[] {
  const incidentId = incidentIdOf(state);
  return [
    step(time, addChart, {
      incidentId,
      tier: 'post',
      name: say('پست نمونه کازرون', 'Kazerun sample post'),
      area: say('کازرون', 'Kazerun'),
      placeId: placesOf(state, incidentId).find(({ type }) => type === 'command-post')?.id,
      equipment: ['office', 'telephones', 'laptop', 'provisions'],
    }),
  ];
}

/** A made-up roster, call-out and command post for the sample incident. */
export function commandAtWork(now: number, voice: Voice): LateSteps[] {
  const ago = (ms: number, from: (time: number, state: State) => Step[]): LateSteps => ({
    time: now - ms,
    from: (state) => from(now - ms, state),
  });
  return [
    ago(10 * DAY, roster),
    ago(150 * MINUTE, calls),
    ago(120 * MINUTE, (time, state) => post(time, state, voice)),
  ];
}
