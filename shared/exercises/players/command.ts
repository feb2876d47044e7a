import model from '../../../resources/exercise-model.json' with { type: 'json' };
import { markCalls } from '../../callout/call';
import { callList } from '../../callout/call-list';
import { fillPosition, holderOf } from '../../command/assignment';
import { positions, type Position } from '../../command/positions';
import { inService } from '../../fleet/listing';
import { personKind } from '../../fleet/person';
import { requireIncident, type Incident } from '../../incidents/incident';
import { declareLevel } from '../../incidents/incident-commands';
import type { Level } from '../../incidents/levels';
import { gradeIncident } from '../../incidents/own-thresholds';
import { reassessmentDue } from '../../incidents/reassessment';
import { byId } from '../../record/entities';
import { prefillSitrep } from '../../reports/prefill';
import { issueSitrep, sitrepsOf } from '../../reports/sitrep';
import { MINUTE } from '../../text/dates';
import { createWords, english } from '../../text/words';
import { incidentIdFor, UNATTENDED, type Desk } from './desk';

const { commandMinutes, firstSitrepMinutes, sitrepMinutes } = model.players;
const persian = createWords('fa');

const incidentFor = (desk: Desk): Incident => requireIncident(desk.state, incidentIdFor(desk));
const proposed = (desk: Desk): Level => gradeIncident(desk.state, incidentFor(desk)).proposal.level;

export function declareProposed(desk: Desk): void {
  desk.run(declareLevel, { incidentId: incidentIdFor(desk), level: proposed(desk) });
}

export function fill(desk: Desk, position: Position): void {
  desk.run(fillPosition, { incidentId: incidentIdFor(desk), position, name: UNATTENDED });
}

export function requireCommander(desk: Desk): void {
  if (!holderOf(desk.state, incidentIdFor(desk), 'commander')) fill(desk, 'commander');
}

export function callStaff(desk: Desk): void {
  const incidentId = incidentIdFor(desk);
  const listed = callList(desk.state, incidentId, desk.now);
  const staff = listed.length > 0 ? listed : inService(desk.state.all(personKind)).sort(byId).slice(0, 1);
  desk.run(markCalls, { incidentId, personIds: staff.map(({ id }) => id), status: 'called' });
}

export function report(desk: Desk): void {
  const incident = incidentFor(desk);
  desk.run(issueSitrep, {
    ...{ incidentId: incident.id, language: 'fa', author: UNATTENDED },
    items: prefillSitrep(desk.state, incident, persian),
    translations: prefillSitrep(desk.state, incident, english),
  });
}

/** The routine of the commander's desk, whatever the injects ask for. */
export function keepCommand(desk: Desk, incident: Incident): void {
  const { state, now } = desk;
  const minutes = (now - Date.parse(incident.startedAt)) / MINUTE;
  if (minutes < commandMinutes || minutes % commandMinutes !== 0) return;
  const isDue = now >= (reassessmentDue(incident) ?? Infinity);
  if (isDue || proposed(desk) !== incident.declarations.at(-1)?.level) declareProposed(desk);
  for (const position of positions) if (!holderOf(state, incident.id, position)) fill(desk, position);
  const last = sitrepsOf(state, incident.id).at(-1);
  if (last ? now >= Date.parse(last.issuedAt) + sitrepMinutes * MINUTE : minutes >= firstSitrepMinutes)
    report(desk);
}
