import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { MINUTE } from '../text/dates';
import {
  confirmWarning,
  linkWarning,
  passOnWarning,
  receiveWarning,
  setWarningColour,
} from '../warnings/commands';
import { step, type Step } from './script';
import type { Voice } from './voice';

const QUAKE = '5a3b1e00-0000-4000-8000-000000000001';
const FLOOD = '5a3b1e00-0000-4000-8000-000000000002';

function earthquakeNews(state: State, time: number, { say }: Voice): Step[] {
  const [incident] = state.all(incidentKind);
  if (!incident) return [];
  const { id: incidentId, lat, lon, startedAt: startsAt, figures } = incident;
  return [
    step(time, receiveWarning, {
      id: QUAKE,
      source: say('مرکز لرزه‌نگاری (نمونه)', 'Seismological centre (sample)'),
      hazard: 'earthquake',
      headline: say('زمین‌لرزه در کازرون', 'Earthquake at Kazerun'),
      lat,
      lon,
      startsAt,
      magnitude: figures.magnitude ?? undefined,
    }),
    step(time, confirmWarning, {
      warningId: QUAKE,
      how: say('تماس با پایگاه کازرون', 'Rang the Kazerun station'),
    }),
    step(time, setWarningColour, { warningId: QUAKE, colour: 'red' }),
    step(time, passOnWarning, {
      warningId: QUAKE,
      who: say('رئیس اورژانس استان', 'Head of the provincial EMS'),
    }),
    step(time, linkWarning, { warningId: QUAKE, incidentId }),
  ];
}

/** The news of the sample's earthquake, and a made-up flood forecast that is still to be confirmed. */
export function sampleWarnings(
  now: number,
  voice: Voice,
): (Step | { time: number; from(state: State): Step[] })[] {
  const { say } = voice;
  const heard = now - 155 * MINUTE;
  return [
    { time: heard, from: (state) => earthquakeNews(state, heard, voice) },
    step(now - 2 * MINUTE, receiveWarning, {
      id: FLOOD,
      source: say('هواشناسی (نمونه)', 'Weather service (sample)'),
      hazard: 'flood',
      headline: say('احتمال سیلاب در شرق گلستان', 'Floods likely in eastern Golestan'),
      lat: 37.25,
      lon: 55.17,
      radiusKm: 60,
    }),
  ];
}
