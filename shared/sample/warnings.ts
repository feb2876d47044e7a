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

const QUAKE = '5a3b1e00-0000-4000-8000-000000000001';
const FLOOD = '5a3b1e00-0000-4000-8000-000000000002';

function earthquakeNews(state: State, time: number): Step[] {
  const [incident] = state.all(incidentKind);
  if (!incident) return [];
  const { id: incidentId, lat, lon, startedAt: startsAt, figures } = incident;
  return [
    step(time, receiveWarning, {
      id: QUAKE,
      source: 'مرکز لرزه‌نگاری (نمونه)',
      hazard: 'earthquake',
      headline: 'زمین‌لرزه در کازرون',
      lat,
      lon,
      startsAt,
      magnitude: figures.magnitude ?? undefined,
    }),
    step(time, confirmWarning, { warningId: QUAKE, how: 'تماس با پایگاه کازرون' }),
    step(time, setWarningColour, { warningId: QUAKE, colour: 'red' }),
    step(time, passOnWarning, { warningId: QUAKE, who: 'رئیس اورژانس استان' }),
    step(time, linkWarning, { warningId: QUAKE, incidentId }),
  ];
}

/** The news of the sample's earthquake, and a made-up flood forecast that is still to be confirmed. */
export function sampleWarnings(now: number): (Step | { time: number; from(state: State): Step[] })[] {
  const heard = now - 155 * MINUTE;
  return [
    { time: heard, from: (state) => earthquakeNews(state, heard) },
    step(now - 2 * MINUTE, receiveWarning, {
      id: FLOOD,
      source: 'هواشناسی (نمونه)',
      hazard: 'flood',
      headline: 'احتمال سیلاب در شرق گلستان',
      lat: 37.25,
      lon: 55.17,
      radiusKm: 60,
    }),
  ];
}
