import { requireCasualty, type Casualty } from '../casualties/casualty';
import { requireCode } from '../coding/parse-code';
import { refuseDispatchedUnit } from '../dispatch/mission';
import {
  missionStatuses,
  requireUnit,
  unitKind,
  unitStatusChanged,
  type Unit,
  type UnitStatus,
} from '../fleet/unit';
import type { Draft, Situation } from '../record/define';
import type { State } from '../record/entities';
import { Refusal } from '../record/refusal';
import type { Concern } from './concerns';
import { isOpen, loadKind, loadOverridden, type Load } from './load';

export function requireOpenLoad(state: State, id: string): Load {
  const load = state.get(loadKind, id);
  if (!load) throw new Refusal('load.missing');
  if (!isOpen(load)) throw new Refusal('load.closed', { number: load.number });
  return load;
}

/** A step on the road cannot be back-dated to before the one that it follows. */
export function requireAfterDeparture(load: Load, { at, isBackDated }: Situation): void {
  if (isBackDated && load.status === 'departed' && at < (load.turn?.at ?? load.leavesAt))
    throw new Refusal('load.beforeDeparture', { number: load.number });
}

/** Living casualties who wait, unpromised, at one scene. */
export function requireWaiting(
  state: State,
  ids: readonly string[],
  site?: Pick<Load, 'sceneId'>,
): [Casualty, ...Casualty[]] {
  const [first, ...rest] = [...new Set(ids)].map((id) => requireCasualty(state, id));
  if (!first) throw new Refusal('load.nobody');
  for (const { tag, category, status, loadId, sceneId } of [first, ...rest]) {
    if (category === 'black') throw new Refusal('load.dead', { tag });
    if (status !== 'at-scene') throw new Refusal('casualty.notAtScene', { tag });
    if (loadId) throw new Refusal('load.promised', { tag });
    if (sceneId !== (site ?? first).sceneId) throw new Refusal('load.otherScene', { tag });
  }
  return [first, ...rest];
}

export const openLoadOf = (state: State, code: string): Load | undefined =>
  state.where(loadKind, 'unit', code).find(isOpen);

/** A unit may report itself free while casualties still count on it. Only its load or mission can let it go. */
export function refuseLoadedUnit(state: State, code: string, exceptAtIncident?: string): void {
  refuseDispatchedUnit(state, code);
  const load = openLoadOf(state, code);
  if (load && load.incidentId !== exceptAtIncident)
    throw new Refusal('load.unitTaken', { code, number: load.number });
}

/** False once the unit has reported something that the load does not know of, such as reaching the hospital. */
export const agreesWithLoad = ({ status }: Unit, load: Load): boolean =>
  load.status === 'departed' ? status === 'transporting' : status === 'en-route' || status === 'on-scene';

/** Why a unit cannot carry casualties of this incident, whatever loads it has. */
export function unitObstacle(
  { id: code, status, incidentId, retired }: Unit,
  forIncident: string,
): Refusal | undefined {
  if (retired) return new Refusal('unit.missing', { code });
  if (status === 'out-of-service') return new Refusal('unit.outOfService', { code });
  if (missionStatuses.includes(status) && incidentId !== forIncident)
    return new Refusal('unit.onMission', { code });
  return undefined;
}

export function requireFreeUnit(state: State, typed: string, incidentId: string, forLoad?: string): Unit {
  const unit = requireUnit(state, requireCode(typed, 'unit').code);
  refuseDispatchedUnit(state, unit.id);
  const other = state.where(loadKind, 'unit', unit.id).find((load) => isOpen(load) && load.id !== forLoad);
  if (other) throw new Refusal('load.unitTaken', { code: unit.id, number: other.number });
  const obstacle = unitObstacle(unit, incidentId);
  if (obstacle) throw obstacle;
  return unit;
}

/** Sends a unit to the scene, unless it is there or on its way. */
export function summon({ id, status }: Unit, incidentId: string): Draft[] {
  return status === 'en-route' || status === 'on-scene'
    ? []
    : [unitStatusChanged.on(id, { status: 'en-route', incidentId }, incidentId)];
}

/** The load's unit follows it, unless it has since broken down or been given other work. */
export function unitFollows(state: State, load: Load, status: UnitStatus): Draft[] {
  const unit = state.get(unitKind, load.unit ?? '');
  if (unit?.incidentId !== load.incidentId || unit.status === status || unitObstacle(unit, load.incidentId))
    return [];
  const incidentId = missionStatuses.includes(status) ? load.incidentId : null;
  return [unitStatusChanged.on(unit.id, { status, incidentId }, load.incidentId)];
}

/** Refuses with the first concern, unless a reason is given; that is then recorded. */
export function overriding(
  { id, incidentId, hospitalId }: Pick<Load, 'id' | 'incidentId' | 'hospitalId'>,
  concerns: readonly Concern[],
  reason: string,
): Draft[] {
  const [first] = concerns;
  if (!first) return [];
  if (!reason) throw new Refusal(`load.${first.kind}`, first.values);
  const kinds = [...new Set(concerns.map(({ kind }) => kind))];
  return [loadOverridden.on(id, { hospitalId, concerns: kinds, reason }, incidentId)];
}
