import { callKind, type Call } from '../calls/call';
import { callClosed } from '../calls/call-events';
import {
  canCarry,
  missionStatuses,
  unitKind,
  unitStatusChanged,
  type Unit,
  type UnitStatus,
} from '../fleet/unit';
import { incidentKind } from '../incidents/incident';
import type { Draft, Situation } from '../record/define';
import type { State } from '../record/entities';
import { callsTakenOver } from './incident-calls';
import {
  isAfter,
  missionAdvanced,
  missionEnded,
  missionOfUnit,
  missionsOf,
  outcomeReported,
  serves,
  type Mission,
  type MissionOutcome,
  type MissionStep,
  type sceneOutcomes,
} from './mission';
import { isServedBy } from './queue';

/** Whether a unit that dropped out is not missed, because another has done its work since it was sent. */
function isSpare(state: State, call: Call, lost: Mission): boolean {
  const unit = state.get(unitKind, lost.unit);
  return missionsOf(state, call.id).some((other) => {
    if (!serves(other) || !other.endedAt || other.endedAt < lost.times.assigned) return false;
    const tookEveryone = other.outcome === 'delivered' && (call.casualties ?? 1) <= 1;
    return tookEveryone || other.outcome === 'incident' || (unit && !canCarry(unit));
  });
}

/** Ends missions of one call. The call closes with its last, unless it is left without the unit that it needs. */
function ending(state: State, missions: readonly Mission[], outcome: MissionOutcome, note = ''): Draft[] {
  const call = state.get(callKind, missions[0]?.callId ?? '');
  const after = missionsOf(state, call?.id ?? '').map((mission) =>
    missions.includes(mission) ? { ...mission, outcome, isActive: false } : mission,
  );
  const isDone =
    call?.isOpen &&
    outcome !== 'cancelled' &&
    !after.some(({ isActive }) => isActive) &&
    (serves({ outcome }) || missions.every((lost) => isSpare(state, call, lost))) &&
    isServedBy(call, after);
  return [
    ...missions.map(({ id }) => missionEnded.on(id, { outcome, note })),
    ...(isDone ? [callClosed.on(call.id, { ending: 'served', note: '' })] : []),
  ];
}

export function releaseUnit(state: State, mission: Mission, outcome: MissionOutcome, note = ''): Draft[] {
  const unit = state.get(unitKind, mission.unit);
  const isStillOnIt = unit && missionStatuses.includes(unit.status) && !unit.incidentId;
  return [
    ...ending(state, [mission], outcome, note),
    ...(isStillOnIt ? [unitStatusChanged.on(unit.id, { status: 'returning', incidentId: null })] : []),
  ];
}

/** Units at the scene of a call that has become an incident pass to its commander. */
export function joinIncident(state: State, missions: readonly Mission[], incidentId: string): Draft[] {
  return [
    ...ending(state, missions, 'incident'),
    ...missions.map(({ unit }) => unitStatusChanged.on(unit, { status: 'on-scene', incidentId }, incidentId)),
  ];
}

/** Stamps a step, and does what follows from it. */
export function reaching(state: State, mission: Mission, step: MissionStep): Draft[] {
  if (!isAfter(step, mission.step)) return [];
  const stamp = missionAdvanced.on(mission.id, { step });
  if (step === 'handed-over') return [stamp, ...ending(state, [mission], 'delivered')];
  const incident = state.get(incidentKind, state.get(callKind, mission.callId)?.incidentId ?? '');
  const joins = step === 'on-scene' && incident && !incident.endedAt;
  return [stamp, ...(joins ? joinIncident(state, [mission], incident.id) : [])];
}

type SceneOutcome = (typeof sceneOutcomes)[number];
const outcomeOfCode: Partial<Record<string, SceneOutcome>> = {
  '10-29': 'treated',
  '10-32': 'gone',
  '10-35': 'died',
  '10-28': 'died',
};
const HANDED_OVER = '10-26';
const MISSION_CANCELLED = '10-19';

function outcomeOnLeaving(mission: Mission, status: UnitStatus, code: string): MissionOutcome {
  const reported = outcomeOfCode[code] ?? (mission.step === 'on-scene' ? mission.outcome : null);
  if (reported) return reported;
  if (mission.step === 'at-hospital') return 'delivered';
  const isCutShort = status === 'out-of-service' || code === MISSION_CANCELLED;
  // A crew that never reported arriving leaves the call in the queue, where somebody will see it.
  return isCutShort || !isAfter(mission.step, 'en-route') ? 'aborted' : 'completed';
}

/** What a unit's new status, said by radio or set by hand, does to its mission. These follow the unit's own event. */
export function missionFollows(
  { state, at, isBackDated }: Situation,
  unit: Unit,
  status: UnitStatus,
  radioCode = '',
): Draft[] {
  const mission = missionOfUnit(state, unit.id);
  const isOverruled = isBackDated && at < unit.reportedAt;
  if (!mission)
    return status === 'on-scene' && unit.incidentId && !isOverruled
      ? callsTakenOver(state, unit, unit.incidentId)
      : [];
  if (isBackDated && Object.values(mission.times).some((time) => at < time)) return [];
  if (!missionStatuses.includes(status))
    return isOverruled ? [] : ending(state, [mission], outcomeOnLeaving(mission, status, radioCode));
  const step = radioCode === HANDED_OVER ? 'handed-over' : (status as MissionStep);
  const outcome = outcomeOfCode[radioCode];
  return [
    ...(outcome ? [outcomeReported.on(mission.id, { outcome })] : []),
    ...(canCarry(unit) || !isAfter(step, 'on-scene') ? reaching(state, mission, step) : []),
  ];
}
