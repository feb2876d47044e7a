import { requireOpenCall, type Call } from '../calls/call';
import { requireCode } from '../coding/parse-code';
import { refuseLoadedUnit } from '../distribution/load-rules';
import { missionStatuses, requireUnit, unitStatusChanged } from '../fleet/unit';
import { requirePack } from '../protocols/packs';
import { defineCommand } from '../record/define';
import type { State } from '../record/entities';
import { line, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { isAfter, missionAssigned, requireActiveMission } from './mission';
import { releaseUnit } from './mission-flow';
import { earlierWaiting, higherWaiting, mayServeOutOfArea, standingOf } from './queue';
import { teamOf } from './teams';

/** Why a unit of that team cannot go to this call now. A reason lifts only those that `isOverridable` names. */
export function dispatchObstacle(state: State, call: Call, team: string | null): Refusal | undefined {
  const { grade } = call;
  if (!call.sentAt || !grade) return new Refusal('call.notSent');
  if (grade.colour === 'white') return new Refusal('call.white');
  if (call.isOutOfArea && !mayServeOutOfArea(call)) return new Refusal('dispatch.outOfArea');
  if (standingOf(state, call) === 'suspended') return new Refusal('dispatch.suspended');
  const higher = higherWaiting(state, call, team);
  if (higher)
    return new Refusal('dispatch.higherWaiting', {
      number: higher.number,
      priority: higher.grade?.name ?? '',
    });
  const earlier = earlierWaiting(state, call, team);
  if (earlier) return new Refusal('dispatch.earlierWaiting', { number: earlier.number });
  const isInRule = team !== null && (grade.teams.includes(team) || team === grade.alongside);
  return isInRule ? undefined : new Refusal('dispatch.otherTeam');
}

export const isOverridable = ({ code }: Refusal): boolean =>
  code === 'dispatch.earlierWaiting' || code === 'dispatch.otherTeam';

export const assignUnit = defineCommand(
  'mission.assign',
  { callId: reference, code: reference, reason: optionalLine },
  ({ callId, code, reason }, { id, state, isBackDated, at }) => {
    const call = requireOpenCall(state, callId);
    const unit = requireUnit(state, requireCode(code, 'unit').code);
    if (unit.status === 'out-of-service') throw new Refusal('unit.outOfService', { code: unit.id });
    refuseLoadedUnit(state, unit.id);
    if (missionStatuses.includes(unit.status)) throw new Refusal('unit.onMission', { code: unit.id });
    if (isBackDated && (at < unit.reportedAt || at < call.receivedAt)) throw new Refusal('mission.tooEarly');
    const team = teamOf(state, requirePack(state, call.pack), unit);
    const obstacle = dispatchObstacle(state, call, team);
    if (obstacle && !(reason && isOverridable(obstacle))) throw obstacle;
    const { colour, name: priority } = call.grade as NonNullable<Call['grade']>;
    return [
      missionAssigned.on(
        id,
        { callId, callNumber: call.number, unit: unit.id, team, colour, priority, reason },
        call.incidentId ?? undefined,
      ),
      unitStatusChanged.on(unit.id, { status: 'en-route', incidentId: null }),
    ];
  },
);

/** A dispatcher may take a unit off a call, but not cancel the call: it goes back into the queue. */
export const recallUnit = defineCommand(
  'mission.recall',
  { missionId: reference, reason: line },
  ({ missionId, reason }, { state }) => {
    const mission = requireActiveMission(state, missionId);
    if (isAfter(mission.step, 'en-route')) throw new Refusal('call.crewIsThere', { code: mission.unit });
    return releaseUnit(state, mission, 'recalled', reason);
  },
);

export const dispatchCommands = [assignUnit, recallUnit];
