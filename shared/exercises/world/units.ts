import model from '../../../resources/exercise-model.json' with { type: 'json' };
import { callKind } from '../../calls/call';
import { scenesOf } from '../../casualties/scene';
import { activeMissions, missionKind, missionOfUnit, type Mission } from '../../dispatch/mission';
import { advanceMission, finishMission } from '../../dispatch/mission-commands';
import { isDiverting } from '../../distribution/capacity-report';
import { modeOf, sceneOfLoad } from '../../distribution/journey';
import { loadKind } from '../../distribution/load';
import { openLoadOf } from '../../distribution/load-rules';
import { hospitalKind } from '../../fleet/hospital';
import { startingPoint } from '../../fleet/position';
import { canCarry, unitKind, type Unit } from '../../fleet/unit';
import type { Point } from '../../geography/point';
import { travelMinutes } from '../../geography/travel';
import { incidentKind } from '../../incidents/incident';
import { radioCodes } from '../../radio/effects';
import { logRadio } from '../../radio/radio-log';
import { MINUTE } from '../../text/dates';
import { hospitalsOf, lostAt, nearestFirst } from './facts';
import type { Due, Hands, View } from './view';

const { turnoutMinutes, atCallMinutes, atHospitalMinutes, withoutBaseMinutes } = model.crews;
const MISSION_COMPLETE = '10-24';
const READY = '10-10';

const after = (since: string, minutes: number): number => Date.parse(since) + minutes * MINUTE;

const driving = ({ vehicle }: Unit, from: Point | undefined, to: Point | undefined): number =>
  from && to ? travelMinutes(from, to, modeOf(vehicle)) : withoutBaseMinutes;

const placeOfCall = ({ state, scenario }: View, { callId }: Mission): Point =>
  state.get(callKind, callId)?.place ?? scenario.place;

/** Where its last job ended, if it was still there when it took its present status. */
function justLeft(view: View, { id, statusSince }: Unit): Point | undefined {
  const { state } = view;
  const isRecent = (at: string | null): boolean =>
    at !== null && at <= statusSince && Date.parse(statusSince) <= after(at, atHospitalMinutes + 1);
  const load = state
    .where(loadKind, 'unit', id)
    .find(({ status, closedAt }) => status === 'delivered' && isRecent(closedAt));
  if (load) return state.get(hospitalKind, load.hospitalId);
  const mission = state
    .where(missionKind, 'unit', id)
    .find(({ times, endedAt }) => times['on-scene'] && isRecent(endedAt));
  return mission && (state.get(hospitalKind, mission.hospitalId ?? '') ?? placeOfCall(view, mission));
}

const baseOf = ({ state }: View, unit: Unit): Point | undefined =>
  startingPoint(unit, state, Date.parse(unit.statusSince));

const arrivalAt = (view: View, unit: Unit, place: Point | undefined): number =>
  after(unit.statusSince, driving(unit, justLeft(view, unit) ?? baseOf(view, unit), place));

/** Never before the unit was last heard, or the report would be too old to count. */
const doing = ({ id, reportedAt }: Unit, at: number, act: Due['act']): Due => ({
  key: id,
  at: Math.max(at, Date.parse(reportedAt)),
  act,
});

const saying = (unit: Unit, at: number, code: string): Due =>
  doing(unit, at, (hands) => hands.run(logRadio, { line: `${unit.id} ${code}` }));

function nextOfUnit(view: View, unit: Unit): Due | undefined {
  const { state, scenario } = view;
  const { status, statusSince } = unit;
  const incident = state.get(incidentKind, unit.incidentId ?? '');
  const load = openLoadOf(state, unit.id);
  if (status === 'returning') {
    const minutes = driving(unit, justLeft(view, unit) ?? scenario.place, baseOf(view, unit));
    return saying(unit, after(statusSince, minutes), unit.post ? READY : radioCodes.atOwnStation);
  }
  if (status === 'at-hospital')
    return load ? undefined : saying(unit, after(statusSince, atHospitalMinutes), MISSION_COMPLETE);
  if (!incident) return undefined;
  if (incident.endedAt && !load) return saying(unit, Date.parse(incident.endedAt), MISSION_COMPLETE);
  if (status !== 'en-route') return undefined;
  const scene = load ? sceneOfLoad(state, load) : scenesOf(state, incident.id)[0];
  const at = Math.max(arrivalAt(view, unit, scene), load ? view.touched(loadKind, load.id) : 0);
  return saying(unit, at, radioCodes.arrived);
}

export function unitsDue(view: View): Due[] {
  return ['en-route', 'on-scene', 'at-hospital', 'returning']
    .flatMap((status) => view.state.where(unitKind, 'status', status))
    .flatMap(
      (unit) => (!unit.retired && !missionOfUnit(view.state, unit.id) && nextOfUnit(view, unit)) || [],
    );
}

/** The crew carries its patient to the hospital that players named, or else to the nearest that is open. */
function leaveCall(view: View, mission: Mission, unit: Unit, hands: Hands): void {
  const open = hospitalsOf(view).filter(
    ({ id }) => !isDiverting(view.state, id) && lostAt(view.state, id) > hands.at,
  );
  const hospitalId = mission.hospitalId ?? nearestFirst(open, placeOfCall(view, mission))[0]?.id;
  if (!hospitalId || !canCarry(unit)) hands.run(finishMission, { missionId: mission.id, outcome: 'treated' });
  else hands.run(advanceMission, { missionId: mission.id, step: 'transporting', hospitalId });
}

function nextOfMission(view: View, mission: Mission, unit: Unit): Due | undefined {
  const { id: missionId, step, times } = mission;
  const [since, place] = [times[step] ?? times.assigned, placeOfCall(view, mission)];
  if (step === 'assigned') return saying(unit, after(since, turnoutMinutes), radioCodes.onTheWay);
  if (step === 'en-route') return saying(unit, arrivalAt(view, unit, place), radioCodes.arrived);
  if (step === 'on-scene')
    return doing(unit, after(since, atCallMinutes), (hands) =>
      mission.outcome
        ? hands.run(logRadio, { line: `${unit.id} ${MISSION_COMPLETE}` })
        : leaveCall(view, mission, unit, hands),
    );

  const hospital = view.state.get(hospitalKind, mission.hospitalId ?? '') ?? hospitalsOf(view)[0];
  const minutes = step === 'transporting' ? driving(unit, place, hospital) : atHospitalMinutes;
  const at = Math.max(after(since, minutes), view.touched(missionKind, missionId));
  if (!hospital || (mission.hospitalId && lostAt(view.state, hospital.id) <= at)) return undefined;
  if (step === 'transporting') return saying(unit, at, radioCodes.arrived);
  return doing(unit, at, (hands) =>
    hands.run(advanceMission, { missionId, step: 'handed-over', hospitalId: hospital.id }),
  );
}

export function missionsDue(view: View): Due[] {
  return activeMissions(view.state).flatMap((mission) => {
    const unit = view.state.get(unitKind, mission.unit);
    return (unit && nextOfMission(view, mission, unit)) ?? [];
  });
}
