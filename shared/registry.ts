import { accessDomain } from './access/access-log';
import { damageDomain } from './assessments/damage-commands';
import { rapidDomain } from './assessments/rapid-commands';
import { casualtyEvents } from './casualties/casualty';
import { casualtyCommands } from './casualties/casualty-commands';
import { cardDomain } from './casualties/card';
import { mergeCasualties } from './casualties/merge';
import { remindersDomain } from './casualties/reminders';
import { casualtyTransferred } from './casualties/transfer';
import { placeDomain } from './casualties/place';
import { centreDomain } from './centre/centre';
import { callDomains } from './calls/domain';
import { callDomain } from './callout/call';
import { rosterDomain } from './callout/roster';
import { icsDomain } from './command/assignment';
import { chartDomain } from './command/chart-commands';
import { dutyDomain } from './command/duty';
import { handoverDomain } from './command/handover';
import { conflictDomain } from './conflicts/conflicts';
import { capacityDomain } from './distribution/capacity-report';
import { loadDomain } from './distribution/load-commands';
import { seatsDomain } from './distribution/seats';
import { travelTimeDomain } from './distribution/travel-time';
import { exerciseDomain } from './exercises/control';
import { worldDomain } from './exercises/world-domain';
import { scenarioDomain } from './exercises/stored-scenarios';
import { hospitalDomain } from './fleet/hospital';
import { personDomain } from './fleet/person';
import { stationCommands } from './fleet/station-commands';
import { stationEvents } from './fleet/station';
import { unitCommands } from './fleet/unit-commands';
import { unitEvents } from './fleet/unit';
import { countyDomain } from './geography/county-commands';
import { settlementDomain } from './geography/settlement';
import { incidentCommands } from './incidents/incident-commands';
import { incidentEvents } from './incidents/incident';
import { silenceDomain } from './due/silence';
import { thresholdsDomain } from './incidents/own-thresholds';
import { scopeAndTomanDomain } from './incidents/scope-and-toman';
import { actionPlanDomain } from './plans/plan-commands';
import { preparednessDomains } from './preparedness/domain';
import { noteDomain } from './log/note';
import { noticeDomain } from './log/notice';
import type { CommandType, Domain, EventType } from './record/define';
import type { EntityKind } from './record/entities';
import { splitStream, type RecordEvent } from './record/event';
import { alarmDomain } from './radio/alarm';
import { radioDomain } from './radio/radio-log';
import { moveUpDomain } from './readiness/move-up';
import { sitrepDomain } from './reports/sitrep';
import { responseDomains } from './response/domain';
import { sceneDomain } from './scene/scene-commands';
import { stagingDomain } from './scene/staging-commands';
import { zoneDomain } from './scene/zone';
import { tiersDomain } from './tiers/domain';
import { warningDomain } from './warnings/commands';

const domains: readonly Domain[] = [
  centreDomain,
  noteDomain,
  noticeDomain,
  accessDomain,
  { events: stationEvents, commands: stationCommands },
  { events: unitEvents, commands: unitCommands },
  hospitalDomain,
  radioDomain,
  alarmDomain,
  moveUpDomain,
  personDomain,
  { events: incidentEvents, commands: incidentCommands },
  icsDomain,
  chartDomain,
  handoverDomain,
  dutyDomain,
  callDomain,
  rosterDomain,
  sceneDomain,
  zoneDomain,
  stagingDomain,
  placeDomain,
  { events: [...casualtyEvents, casualtyTransferred], commands: [...casualtyCommands, mergeCasualties] },
  cardDomain,
  remindersDomain,
  capacityDomain,
  travelTimeDomain,
  seatsDomain,
  loadDomain,
  sitrepDomain,
  actionPlanDomain,
  silenceDomain,
  thresholdsDomain,
  scopeAndTomanDomain,
  ...responseDomains,
  countyDomain,
  settlementDomain,
  warningDomain,
  rapidDomain,
  damageDomain,
  ...callDomains,
  ...preparednessDomains,
  exerciseDomain,
  scenarioDomain,
  worldDomain,
  tiersDomain,
  conflictDomain,
];

const allEvents = domains.flatMap((domain) => domain.events);
const eventTypes = new Map(allEvents.map((type) => [`${type.kind.name} ${type.type} ${type.version}`, type]));

export const commandTypes: ReadonlyMap<string, CommandType> = new Map(
  domains.flatMap((domain) => domain.commands).map((command) => [command.type, command]),
);

export const entityKinds: readonly EntityKind[] = [...new Set(allEvents.map((type) => type.kind))];

export const controllersKinds: readonly string[] = entityKinds.flatMap(({ name, isControllers }) =>
  isControllers ? name : [],
);

/** Stored state is a cache: it is trusted only if it was folded by rules with this same signature. */
export const foldSignature = [
  ...entityKinds.map((kind) => `${kind.name}@${kind.revision}`),
  ...eventTypes.keys(),
]
  .sort()
  .join();

export function eventTypeOf({ stream, type, version }: RecordEvent): EventType | undefined {
  return eventTypes.get(`${splitStream(stream).kind} ${type} ${version}`);
}
