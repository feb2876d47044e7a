import { z } from 'zod';
import { requireHospital } from '../fleet/hospital';
import { canCarry, requireUnit, unitStatusChanged } from '../fleet/unit';
import { defineCommand, type Situation } from '../record/define';
import { optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import {
  destinationSet,
  isAfter,
  missionSteps,
  requireActiveMission,
  sceneOutcomes,
  type Mission,
} from './mission';
import { reaching, releaseUnit } from './mission-flow';

function requireInOrder({ times }: Mission, { at, isBackDated }: Situation): void {
  if (isBackDated && Object.values(times).some((time) => at < time)) throw new Refusal('mission.tooEarly');
}

export const advanceMission = defineCommand(
  'mission.advance',
  {
    missionId: reference,
    step: z.enum(missionSteps).exclude(['assigned']),
    hospitalId: reference.optional(),
  },
  ({ missionId, step, hospitalId }, situation) => {
    const { state } = situation;
    const mission = requireActiveMission(state, missionId);
    const unit = requireUnit(state, mission.unit);
    if (!isAfter(step, mission.step)) throw new Refusal('mission.stepPassed', { code: unit.id });
    requireInOrder(mission, situation);
    if (isAfter(step, 'on-scene') && !canCarry(unit))
      throw new Refusal('mission.cannotCarry', { code: unit.id });
    if (step === 'handed-over' && !hospitalId && !mission.hospitalId) throw new Refusal('mission.noHospital');
    return [
      ...(hospitalId
        ? [destinationSet.on(missionId, { hospitalId: requireHospital(state, hospitalId).id })]
        : []),
      unitStatusChanged.on(unit.id, {
        status: step === 'handed-over' ? 'returning' : step,
        incidentId: null,
      }),
      ...reaching(state, mission, step),
    ];
  },
);

/** It can be named after a handover that came by radio, which carries no hospital. */
export const setDestination = defineCommand(
  'mission.setDestination',
  { missionId: reference, hospitalId: reference },
  ({ missionId, hospitalId }, { state }) => {
    const mission = state.get(destinationSet.kind, missionId);
    if (mission?.outcome !== 'delivered') requireActiveMission(state, missionId);
    if (mission?.hospitalId === requireHospital(state, hospitalId).id) throw new Refusal('command.noChange');
    return [destinationSet.on(missionId, { hospitalId })];
  },
);

/** Ends a mission at the scene, with nobody carried. */
export const finishMission = defineCommand(
  'mission.finish',
  { missionId: reference, outcome: z.enum(sceneOutcomes), note: optionalLine },
  ({ missionId, outcome, note }, situation) => {
    const mission = requireActiveMission(situation.state, missionId);
    if (isAfter('on-scene', mission.step)) throw new Refusal('mission.notThere', { code: mission.unit });
    requireInOrder(mission, situation);
    return releaseUnit(situation.state, mission, outcome, note);
  },
);

export const missionCommands = [advanceMission, setDestination, finishMission];
