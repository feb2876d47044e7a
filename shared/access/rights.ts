import { splitStream, type RecordEvent } from '../record/event';
import { controllersKinds, entityKinds } from '../registry';
import { roles, type Role } from './roles';

const command = ['administrator', 'commander'] as const;
const coordination = [...command, 'coordinator'] as const;

/** Who holds each right. An account holds those of all its roles; the console's own machine has every role. */
const holders = {
  read: roles,
  casualtyIdentities: [...coordination, 'scene-officer'],
  callIdentities: [...coordination, 'call-taker', 'dispatcher'],
  audit: command,
  export: [...coordination, 'exercise-controller'],
  note: [...coordination, 'call-taker', 'dispatcher', 'scene-officer', 'exercise-controller'],
  takeCalls: [...command, 'call-taker'],
  passOnCalls: [...coordination, 'call-taker', 'dispatcher'],
  dispatch: [...command, 'dispatcher'],
  moveUnits: [...coordination, 'dispatcher'],
  reportUnits: [...coordination, 'dispatcher', 'scene-officer'],
  scene: [...coordination, 'scene-officer'],
  coordinate: coordination,
  registers: coordination,
  command,
  // These three are judgements that belong to a post, so running the console does not bring them.
  cancelCalls: ['commander', 'call-taker'],
  approve: ['commander'],
  signOff: ['commander'],
  controlExercises: ['administrator', 'exercise-controller'],
  administer: ['administrator'],
} as const satisfies Record<string, readonly Role[]>;
export type Right = keyof typeof holders;

/** The commands that each right allows. One that is not listed is the administrator's. */
const commandsByRight: Partial<Record<Right, string>> = {
  note: 'log.add log.correct due.silence inject.read',
  takeCalls: `call.open call.update call.note call.choosePriority call.send call.endTalk call.askPhysician
    call.recordConsult call.close call.link`,
  passOnCalls: 'call.recordContact call.askToCancel call.acknowledgeAlert call.makeIncident call.handOver',
  cancelCalls: 'call.cancel',
  dispatch: `mission.assign mission.recall mission.advance mission.setDestination mission.finish
    call.suspend`,
  moveUnits: 'unit.send unit.moveUp unit.recall unit.setTeam unit.edit centre.returnUnit centre.acknowledge',
  reportUnits: `unit.setStatus radio.log alarm.acknowledge hospital.report hospital.setDiversion
    load.depart load.divert load.handOver`,
  scene: `scene.add scene.edit scene.move scene.remove scene.layOut
    zone.draw zone.reshape zone.mark zone.remove place.set place.move place.resize place.remove
    staging.checkIn staging.sendForward staging.recall staging.release
    casualty.tag casualty.tagBatch casualty.retriage casualty.move casualty.setWhereabouts casualty.merge
    card.fill card.takeVitals hospital.setTravelTime plan.accept
    load.make load.add load.takeOff load.setVehicle load.cancel
    incident.reportFigures rapid.file damage.record damage.edit damage.remove unitReport.file
    request.make order.advance activity.reportProgress evacuation.count link.check security.check`,
  coordinate: `incident.open incident.edit incident.setScope incident.reportDamageInToman
    ics.fill ics.vacate ics.addChart ics.editChart ics.closeChart ics.handOver callout.mark
    sitrep.issue sitrep.setInterval unitReport.adopt
    objective.set objective.remove activity.set activity.remove actionPlan.circulate
    function.set function.rate meeting.record request.advance link.save link.remove
    statement.write statement.release statement.withdraw
    warning.receive warning.edit warning.import warning.confirm warning.setColour warning.tell
    warning.openIncident warning.link centre.answerRequest conflict.settle`,
  registers: `station.add station.edit station.retire unit.add unit.retire
    hospital.add hospital.edit hospital.retire person.add person.edit person.retire
    roster.setDay roster.rotate roster.renew county.save county.assign county.remove settlement.save
    partner.add partner.edit partner.remove contact.add contact.edit contact.remove
    agreement.add agreement.edit agreement.remove riskSite.add riskSite.edit riskSite.remove
    risk.rate risk.confirm planReview.add planReview.edit planReview.remove
    workshop.add workshop.edit workshop.remove lesson.add lesson.edit lesson.remove
    stock.add stock.edit stock.remove stock.addTriageBag stock.check
    course.add course.edit course.remove heldExercise.add heldExercise.edit heldExercise.remove`,
  command: `incident.declare incident.end incident.reopen order.issue evacuation.order evacuation.end
    surge.declare surge.end warning.issue warning.watch notice.acknowledge
    thresholds.set reminders.set seats.set ics.setShiftLimit calls.configure pack.load centre.orderLevel centre.lendUnits`,
  approve: 'sitrep.approve actionPlan.approve statement.approve',
  signOff: 'pack.settle pack.signOff',
  controlExercises: `exercise.setClock exercise.hold exercise.judge exercise.observe
    scenario.save scenario.remove training.recordExercise`,
  administer: 'centre.configure centre.announce',
};

/** The entries that each right may correct: by event type, or else by kind. Any other is the administrator's. */
const correctionsByRight: Partial<Record<Right, string>> = {
  takeCalls: 'call',
  passOnCalls: 'call.contacted',
  dispatch: 'mission',
  moveUnits: 'unit',
  reportUnits: 'unit.statusChanged radio alarm capacity diversion',
  scene: `scene zone stay place casualty card identity travel-time load damage unitReport security
    incident.figuresReported request.made order.advanced activity.progressReported evacuation.counted
    link.checked`,
  coordinate: `note incident ics ics-chart ics-handover callout reporting objective activity function
    meeting request link statement warning actionPlan.circulated`,
  registers: 'station hospital person roster county risk stock stockCheck',
  command: 'order evacuation seats shift-limit ruling',
  approve: 'sitrep action-plan',
  signOff: 'pack-review',
};

function byName(lists: Partial<Record<Right, string>>): ReadonlyMap<string, Right> {
  return new Map(
    Object.entries(lists).flatMap(([right, names]) =>
      names.split(/\s+/).map((name): [string, Right] => [name, right as Right]),
    ),
  );
}

export const commandRights = byName(commandsByRight);
const correctionRights = byName(correctionsByRight);

/** Kinds that need a right to be read at all. A personal kind that is not listed is the administrator's. */
const kindRights: Partial<Record<string, Right>> = {
  identity: 'casualtyIdentities',
  'call-notes': 'callIdentities',
  access: 'audit',
};

export function may(held: readonly Role[], right: Right): boolean {
  return holders[right].some((role) => held.includes(role));
}

/** `log.correct` also needs `mayCorrect`. */
export function mayCommand(held: readonly Role[], type: string): boolean {
  return may(held, commandRights.get(type) ?? 'administer');
}

/** An entry is corrected by those who could have made it. `name` is the account's: a note is also its writer's. */
export function mayCorrect(
  held: readonly Role[],
  { type, stream, actor }: Pick<RecordEvent, 'type' | 'stream' | 'actor'>,
  name?: string | null,
): boolean {
  const { kind } = splitStream(stream);
  if (kind === 'note' && actor === name) return may(held, 'note');
  return may(held, correctionRights.get(type) ?? correctionRights.get(kind) ?? 'administer');
}

/** The kinds that these roles are never sent, in the state or in the log. */
export function hiddenKindsFor(held: readonly Role[]): string[] {
  const guarded = entityKinds.flatMap(({ name, isPersonal }) => {
    const right = kindRights[name] ?? (isPersonal ? 'administer' : 'read');
    return may(held, right) ? [] : name;
  });
  return may(held, 'controlExercises') ? guarded : [...guarded, ...controllersKinds];
}
