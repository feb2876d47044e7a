import { requireOpenScene } from '../casualties/scene';
import { requireCode } from '../coding/parse-code';
import { callsTakenOver } from '../dispatch/incident-calls';
import { refuseLoadedUnit } from '../distribution/load-rules';
import { requireUnit, unitStatusChanged, type Unit } from '../fleet/unit';
import { requireOpenIncident } from '../incidents/incident';
import { defineCommand, type Domain, type Draft, type Situation } from '../record/define';
import { line, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { searchKey } from '../text/normalize';
import { checkedIn, isPresent, stayChanged, stayKind, type Stay, type StayStatus } from './staging';

/** Anything of this form must be in the fleet, so that a mistyped code does not pass for a team's name. */
const LIKE_A_CODE = /^[a-z]{1,2}[\s\p{Pd}]*\p{Nd}+$/iu;

function arrival(unit: Unit, incidentId: string, { state, at, isBackDated }: Situation): Draft[] {
  const { id: code, status } = unit;
  if (status === 'out-of-service') throw new Refusal('unit.outOfService', { code });
  if (status === 'transporting' || (unit.incidentId ?? incidentId) !== incidentId)
    throw new Refusal('unit.onMission', { code });
  refuseLoadedUnit(state, code, incidentId);
  if (status === 'on-scene' && unit.incidentId === incidentId && unit.statusSince <= at) return [];
  if (isBackDated && at < unit.reportedAt) throw new Refusal('staging.laterReport', { name: code });
  return [
    unitStatusChanged.on(code, { status: 'on-scene', incidentId }, incidentId),
    ...callsTakenOver(state, unit, incidentId),
  ];
}

export const checkIn = defineCommand(
  'staging.checkIn',
  { incidentId: reference, sceneId: reference.optional(), resource: line },
  ({ resource, ...site }, situation) => {
    const { id, state } = situation;
    const { id: sceneId, incidentId } = requireOpenScene(state, site);
    const unit = LIKE_A_CODE.test(resource)
      ? requireUnit(state, requireCode(resource, 'unit').code)
      : undefined;
    const name = unit?.id ?? resource;
    const isHere = (stay: Stay): boolean =>
      isPresent(state, stay) && searchKey(stay.name) === searchKey(name);
    if (state.where(stayKind, 'incidentId', incidentId).some(isHere))
      throw new Refusal('staging.twice', { name });
    return [
      ...(unit ? arrival(unit, incidentId, situation) : []),
      checkedIn.on(id, { incidentId, sceneId, name, isUnit: unit !== undefined }, incidentId),
    ];
  },
);

function change(
  stayId: string,
  status: StayStatus,
  task: string,
  { state, at, isBackDated }: Situation,
): Draft[] {
  const stay = state.get(stayKind, stayId);
  if (!stay || !isPresent(state, stay)) throw new Refusal('staging.missing');
  const { incidentId, name } = stay;
  requireOpenIncident(state, incidentId);
  if (stay.status === status) throw new Refusal('command.noChange');
  const unit = stay.isUnit && status === 'released' ? requireUnit(state, name) : undefined;
  if (unit) refuseLoadedUnit(state, name);
  if (isBackDated && (at < stay.since || (unit && at < unit.reportedAt)))
    throw new Refusal('staging.laterReport', { name });
  return [
    stayChanged.on(stayId, { status, task }, incidentId),
    ...(unit ? [unitStatusChanged.on(name, { status: 'returning', incidentId: null }, incidentId)] : []),
  ];
}

export const sendForward = defineCommand(
  'staging.sendForward',
  { stayId: reference, task: optionalLine },
  ({ stayId, task }, situation) => change(stayId, 'forward', task, situation),
);

export const recallToStaging = defineCommand(
  'staging.recall',
  { stayId: reference },
  ({ stayId }, situation) => change(stayId, 'waiting', '', situation),
);

export const releaseFromStaging = defineCommand(
  'staging.release',
  { stayId: reference },
  ({ stayId }, situation) => change(stayId, 'released', '', situation),
);

export const stagingDomain: Domain = {
  events: [checkedIn, stayChanged],
  commands: [checkIn, sendForward, recallToStaging, releaseFromStaging],
};
