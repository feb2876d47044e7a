import model from '../../../resources/exercise-model.json' with { type: 'json' };
import { callKind } from '../../calls/call';
import { centrePack } from '../../calls/call-setup';
import { makeIncident } from '../../calls/escalate';
import { choosePriority, endTalk, openCall, sendCall, updateCall } from '../../calls/take-call';
import { scenesOf } from '../../casualties/scene';
import { assignUnit } from '../../dispatch/assign';
import { waitingCalls } from '../../dispatch/queue';
import { suggestUnits } from '../../dispatch/suggest';
import { distanceKm, type Point } from '../../geography/point';
import { reportFigures } from '../../incidents/incident-commands';
import { addNote } from '../../log/note';
import { approvePlan, setActivity, setObjective } from '../../plans/plan-commands';
import { checkLink, partiesOf, saveLink } from '../../response/links';
import { makeRequest } from '../../response/requests';
import { approveStatement, releaseStatement, writeStatement } from '../../response/statements';
import { addScene } from '../../scene/scene-commands';
import { layOutScene } from '../../scene/standard-layout';
import { HOUR, MINUTE, toInstant } from '../../text/dates';
import { confirmWarning } from '../../warnings/commands';
import { warningsOf } from '../../warnings/warning';
import { readInject } from '../control';
import { cueOf, deliveryKind } from '../exercise';
import type { Inject, PlayerAction } from '../scenario';
import { callStaff, declareProposed, fill, report, requireCommander } from './command';
import { incidentAt, incidentIdFor, UNATTENDED, type Desk } from './desk';
import { sendNearest } from './scene';

const { reactMinutes, answerMinutes, sameSceneKm } = model.players;

function takeCall(desk: Desk, point: Point, casualties: number): void {
  const callId = desk.run(openCall, {}) ?? '';
  desk.run(updateCall, { callId, point, casualties: Math.max(1, casualties) });
  // They cannot read what the caller says, so they take it as the gravest.
  const priority = centrePack(desk.state).priorities[0]?.id ?? '';
  desk.run(choosePriority, { callId, priority, reason: UNATTENDED });
  desk.run(sendCall, { callId });
  desk.run(endTalk, { callId });
  if (desk.state.get(callKind, callId)?.alertsEoc)
    desk.run(makeIncident, { callId, incidentId: incidentIdFor(desk) });
}

function openScene(desk: Desk, point: Point): void {
  const incidentId = incidentIdFor(desk);
  const scenes = scenesOf(desk.state, incidentId);
  if (scenes.every((scene) => distanceKm(scene, point) > sameSceneKm))
    desk.run(addScene, { incidentId, name: String(scenes.length + 1), ...point });
}

function confirmWarnings(desk: Desk): void {
  for (const { id, isConfirmed } of warningsOf(desk.state))
    if (isConfirmed === null) desk.run(confirmWarning, { warningId: id, how: UNATTENDED });
}

function react(desk: Desk, inject: Inject): void {
  const { place } = desk.scenario;
  desk.run(readInject, { injectId: inject.id });
  if (inject.kind === 'call') takeCall(desk, inject.point ?? place, inject.casualties);
  if (inject.kind === 'warning') confirmWarnings(desk);
  if (inject.kind === 'casualties') openScene(desk, inject.point ?? place);
  if (inject.kind === 'figures')
    desk.run(reportFigures, { incidentId: incidentIdFor(desk), figures: inject.figures });
}

function approveActionPlan(desk: Desk): void {
  const [incidentId, dueAt] = [incidentIdFor(desk), toInstant(desk.now + 12 * HOUR)];
  requireCommander(desk);
  const objective = { incidentId, action: UNATTENDED, area: UNATTENDED, function: 'S1-6', dueAt } as const;
  const objectiveId = desk.run(setObjective, objective) ?? '';
  desk.run(setActivity, { objectiveId, what: UNATTENDED, owner: UNATTENDED, dueAt });
  desk.run(approvePlan, { incidentId });
}

function makeStatement(desk: Desk): void {
  const wording = { title: UNATTENDED, text: UNATTENDED };
  requireCommander(desk);
  const statementId = desk.run(writeStatement, { incidentId: incidentIdFor(desk), ...wording }) ?? '';
  desk.run(approveStatement, { statementId, ...wording });
  desk.run(releaseStatement, { statementId, outlets: UNATTENDED });
}

function testLink(desk: Desk): void {
  const incidentId = incidentIdFor(desk);
  const linkId =
    partiesOf(desk.state, incidentId)[0]?.links[0]?.id ??
    desk.run(saveLink, { incidentId, party: UNATTENDED, layer: 'alternate', medium: 'satellite' });
  desk.run(checkLink, { linkId: linkId ?? '', condition: 'working' });
}

/** Tagging, loading and diverting are left out: those are done when there is someone to do them for. */
const answers: Partial<Record<PlayerAction | 'judged', (desk: Desk) => unknown>> = {
  'call-sent': (desk) => takeCall(desk, desk.scenario.place, 1),
  'warning-confirmed': confirmWarnings,
  'incident-opened': incidentIdFor,
  'figures-reported': (desk) =>
    desk.run(reportFigures, { incidentId: incidentIdFor(desk), figures: incidentAt(desk)?.figures ?? {} }),
  'level-declared': declareProposed,
  'commander-named': (desk) => fill(desk, 'commander'),
  'staff-called': callStaff,
  'unit-sent': (desk) => sendNearest(desk, 1),
  'unit-on-scene': (desk) => sendNearest(desk, 1),
  'scene-laid-out': (desk) => desk.run(layOutScene, { incidentId: incidentIdFor(desk) }),
  'help-requested': (desk) =>
    desk.run(makeRequest, { incidentId: incidentIdFor(desk), kind: 'transport', what: UNATTENDED }),
  'plan-approved': approveActionPlan,
  'sitrep-issued': report,
  'statement-released': makeStatement,
  'link-checked': testLink,
  'note-logged': (desk) => desk.run(addNote, { text: UNATTENDED }),
};

export function answerInjects(desk: Desk): void {
  const { state, scenario, now } = desk;
  for (const inject of scenario.injects) {
    const delivery = state.get(deliveryKind, inject.id);
    const minutes = delivery && (now - Date.parse(delivery.at)) / MINUTE;
    if (minutes === reactMinutes) react(desk, inject);
    if (minutes === answerMinutes && inject.expected && !cueOf(state, inject.id).answeredAt)
      answers[inject.expected.action]?.(desk);
  }
}

export function dispatchCalls(desk: Desk): void {
  for (const call of waitingCalls(desk.state)) {
    const [best] = suggestUnits(desk.state, call, desk.now, 1).units;
    if (best) desk.run(assignUnit, { callId: call.id, code: best.unit.id, reason: UNATTENDED });
  }
}
