import { recordDamage } from '../assessments/damage-commands';
import { fileRapid } from '../assessments/rapid-commands';
import { prefillRapid } from '../assessments/rapid-prefill';
import { scenesOf } from '../casualties/scene';
import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { pointAt } from '../scene/shape';
import { MINUTE } from '../text/dates';
import { createWords } from '../text/words';
import type { LateSteps } from './hospitals';
import { step, type Step } from './script';
import type { Voice } from './voice';

function assess(time: number, state: State, { language, say }: Voice): Step[] {
  const [incident] = state.all(incidentKind);
  const [scene] = incident ? scenesOf(state, incident.id) : [];
  if (!scene) return [];
  const { incidentId } = scene;
  const row = { incidentId, county: say('کازرون', 'Kazerun'), staffDead: 0 };
  return [
    step(time, fileRapid, {
      ...prefillRapid(state, scene, createWords(language)),
      ...{
        incidentId,
        leader: say('ارزیاب نمونه', 'Sample assessor'),
        affected: 6000,
        injured: 260,
        deaths: 12,
      },
      ...{ ambulancesNeeded: { ambulance: 10, bus: 2 }, needsAir: true, medicalPosts: 1 },
    }),
    step(time, recordDamage, {
      ...{ ...row, structural: 80, nonStructural: 90, staffInjured: 1, canServe: false },
      facility: {
        type: 'health-house',
        name: say('خانه بهداشت نمونه', 'Sample health house'),
        ...pointAt(scene, [5000, -4000]),
      },
    }),
    step(time, recordDamage, {
      ...{ ...row, structural: 20, nonStructural: 45, staffInjured: 0, canServe: true },
      facility: {
        type: 'rural-centre',
        name: say('مرکز روستایی نمونه', 'Sample rural centre'),
        ...pointAt(scene, [-3500, 6000]),
      },
    }),
  ];
}

/** A made-up rapid assessment of the sample incident, and two damaged facilities. */
export function assessmentsMade(now: number, voice: Voice): LateSteps[] {
  const time = now - 80 * MINUTE;
  return [{ time, from: (state) => assess(time, state, voice) }];
}
