import { damageKind } from '../../../shared/assessments/facility';
import { rapidKind } from '../../../shared/assessments/rapid';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { placeKind } from '../../../shared/casualties/place';
import { assignmentKind } from '../../../shared/command/assignment';
import { chartKind } from '../../../shared/command/posts';
import { loadKind } from '../../../shared/distribution/load';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { personKind } from '../../../shared/fleet/person';
import { alarmKind } from '../../../shared/radio/alarm';
import { unitStatuses } from '../../../shared/fleet/unit';
import { countyKind } from '../../../shared/geography/county';
import { settlementKind } from '../../../shared/geography/settlement';
import { incidentKind } from '../../../shared/incidents/incident';
import { noticeKind, storageRecovered } from '../../../shared/log/notice';
import { markedAsSample, SETUP_ID } from '../../../shared/centre/centre';
import { activityKind, objectiveKind } from '../../../shared/plans/plan';
import { eventId } from '../../../shared/record/event';
import { sitrepKind } from '../../../shared/reports/sitrep';
import { sceneKind } from '../../../shared/casualties/scene';
import { stayKind } from '../../../shared/scene/staging';
import { zoneKind } from '../../../shared/scene/zone';
import { DAY, MINUTE, toInstant } from '../../../shared/text/dates';
import { accessChains } from '../access/busy-commands';
import { callChains, callCommands } from '../calls/busy-commands';
import { preparednessChains, preparednessCommands } from '../preparedness/busy-commands';
import { exerciseChains, exerciseCommands } from '../exercises/busy-commands';
import { scenarioCommands } from '../exercises/busy-scenarios';
import { responseCommands } from '../response/busy-commands';
import { tierChains, tierCommands } from '../tiers/busy-commands';
import { warningKind, warningsOf } from '../../../shared/warnings/warning';
import { bulletin } from '../../support/alerts';
import { commandId, memoryConsole, START } from '../../support/ledger';
import { square } from '../../support/outlines';

/** Fields for every command, drawn from few enough things that consoles collide. */
export function commandsFor(desk, random) {
  const { pick, whole } = random;
  const any = (kind) => pick(desk.state.all(kind))?.id;
  const [incidentId, casualtyId, placeId] = [any(incidentKind), any(casualtyKind), any(placeKind)];
  const addedScene = pick(desk.state.all(sceneKind).filter(({ name, removed }) => name && !removed));
  const point = { lat: whole(33, 35), lon: whole(47, 48) };
  const station = { code: pick(['H-201', 'H-202']), name: pick(['الف', 'ب']), ...point };
  const code = pick(['H-2013', 'H-2014', 'H-2001']);
  const category = pick(['red', 'yellow', 'black']);
  const position = pick(['commander', 'safety']);
  const held = desk.state.all(assignmentKind).findLast(({ holder }) => holder);
  const heldSeat = { incidentId: held?.incidentId, chartId: held?.chartId, position: held?.position };
  const chart = desk.state.all(chartKind).findLast(({ closedAt }) => !closedAt);
  const openChart = { incidentId: chart?.incidentId, chartId: chart?.id };
  const figures = { [pick(['deaths', 'injured'])]: pick([null, 2, 12, 630]) };
  const [hospitalId, loadId] = [any(hospitalKind), any(loadKind)];
  const places = { red: whole(0, 3), yellow: whole(0, 3), green: 9 };
  const chains = warningsOf(desk.state).flatMap(({ bulletins }) => bulletins[0]?.message.identifier ?? []);
  const hazard = pick(['flood', 'fire']);
  const replacement = pick([null, null, figures, { text: 'Amended' }]);
  return {
    ...preparednessCommands(desk, random),
    ...scenarioCommands(random),
    ...tierCommands(desk, random, { incidentId, code }),
    ...exerciseCommands(random),
    ...responseCommands(desk, random, incidentId),
    ...callCommands(desk, random, { code, hospitalId, point }),
    'centre.configure': { tier: pick(['national', 'macro-region']), macroRegion: 3 },
    'log.add': { text: 'Note', incidentId },
    'log.correct': { entry: eventId(pick(desk.events())), reason: 'Slip', replacement },
    'notice.acknowledge': { noticeId: any(noticeKind) },
    'station.add': station,
    'station.edit': station,
    'station.retire': { code: station.code },
    'unit.add': { code },
    'unit.edit': { code, crewSize: whole(1, 3) },
    'unit.setStatus': { code, status: pick(unitStatuses) },
    'unit.send': { code, incidentId },
    'unit.retire': { code },
    'hospital.add': { name: 'طالقانی', ...point },
    'hospital.edit': { hospitalId: any(hospitalKind), beds: whole(10, 12) },
    'hospital.retire': { hospitalId: any(hospitalKind) },
    'person.add': { name: 'سارا' },
    'person.edit': { personId: any(personKind), profession: pick(['nurse', 'driver']) },
    'person.retire': { personId: any(personKind) },
    'radio.log': {
      line: `${pick([code, 'H-201', '002'])} ${pick(['10-97', '10-10', '10-7', '10-51', '10-41'])}`,
    },
    'alarm.acknowledge': { alarmId: any(alarmKind) },
    'unit.moveUp': { code, ...point },
    'unit.recall': { code },
    'incident.open': { hazard, ...point, figures },
    'incident.edit': { incidentId, hazard, ...point },
    'incident.reportFigures': { incidentId, figures },
    'incident.declare': { incidentId, level: pick(['E0', 'E1', 'E2']), reason: 'Judged' },
    'incident.setScope': { incidentId, scope: pick(['county', 'national']) },
    'incident.reportDamageInToman': { incidentId, toman: 6e12, tomanPerDollar: pick([50_000, 60_000]) },
    'thresholds.set': { starts: pick([{}, { deaths: [5, 50, 500] }]) },
    'due.silence': { keys: [pick(['a@1', 'b@2'])] },
    'objective.set': {
      incidentId,
      action: 'Clear the scene',
      area: 'North',
      function: 'S1-4',
      dueAt: toInstant(START),
    },
    'objective.remove': { objectiveId: any(objectiveKind) },
    'activity.set': {
      objectiveId: any(objectiveKind),
      what: 'Send buses',
      owner: 'Sara',
      dueAt: toInstant(START),
    },
    'activity.remove': { activityId: any(activityKind) },
    'activity.reportProgress': { activityId: any(activityKind), progress: pick(['under-way', 'done']) },
    'actionPlan.approve': { incidentId },
    'actionPlan.circulate': { incidentId, to: 'Hospitals' },
    'incident.end': { incidentId },
    'incident.reopen': { incidentId },
    'ics.fill': { incidentId, position, name: pick(['Sara', 'Reza']) },
    'ics.vacate': { incidentId, position },
    'ics.handOver': { ...heldSeat, name: pick(['Ali', 'Mina']), briefing: 'Quiet' },
    'ics.addChart': { incidentId, tier: 'post', name: `پست ${whole(1, 9)}`, commander: { name: 'Ali' } },
    'ics.editChart': { ...openChart, area: `بخش ${whole(1, 9)}` },
    'ics.closeChart': openChart,
    'ics.setShiftLimit': { hours: whole(8, 12) },
    'callout.mark': { incidentId, personIds: [any(personKind)], status: pick(['called', 'arrived']) },
    'roster.setDay': { day: '2025-03-01', personIds: [any(personKind)] },
    'roster.rotate': { from: '2025-03-18', to: '2025-06-30', personIds: [any(personKind)] },
    'roster.renew': {},
    'place.set': { incidentId, place: pick(['red-area', 'yellow-area']), ...point },
    'place.move': { placeId, ...point },
    'place.resize': { placeId, radius: whole(10, 12) },
    'scene.add': { incidentId, name: `صحنه ${whole(1, 9)}`, ...point },
    'scene.edit': { incidentId, windFrom: pick([null, 90]), protection: pick(['A', 'D']) },
    'scene.move': { incidentId, ...point },
    'scene.remove': { incidentId: addedScene?.incidentId, sceneId: addedScene?.id },
    'scene.layOut': { incidentId },
    'zone.draw': { incidentId, zone: pick(['hot', 'sector', 'sector']) },
    'zone.reshape': { zoneId: any(zoneKind), shape: { ...point, radius: 80 } },
    'zone.mark': { zoneId: any(zoneKind), search: pick(['searching', 'searched']) },
    'zone.remove': { zoneId: any(zoneKind) },
    'staging.checkIn': { incidentId, resource: pick([code, 'Rescue team']) },
    'staging.sendForward': { stayId: any(stayKind) },
    'staging.recall': { stayId: any(stayKind) },
    'staging.release': { stayId: any(stayKind) },
    'place.remove': { placeId },
    'casualty.tag': { incidentId, category, tag: pick(['', '1', '2']) },
    'casualty.retriage': { casualtyId, category },
    'casualty.tagBatch': { incidentId, counts: { green: 2 } },
    'casualty.setWhereabouts': {
      casualtyId,
      status: pick(['at-scene', 'at-hospital', 'left']),
      hospitalId: any(hospitalKind),
    },
    'casualty.merge': { keepId: casualtyId, duplicateId: any(casualtyKind) },
    'reminders.set': { redWaits: whole(5, 9), red: 10, yellow: 20, green: 40 },
    'card.fill': { casualtyId, name: pick(['Sara', 'Reza']), age: whole(1, 3) },
    'card.takeVitals': { casualtyId, pulse: whole(80, 120) },
    'casualty.move': { casualtyId, placeId },
    'hospital.report': { hospitalId, capacity: places },
    'hospital.setDiversion': { hospitalId, isDiverting: pick([true, false]) },
    'hospital.setTravelTime': { incidentId, hospitalId, minutes: pick([null, 20]) },
    'seats.set': { seats: { ambulance: places } },
    'plan.accept': { loads: [{ hospitalId, casualtyIds: [casualtyId], colour: category }] },
    'load.make': { hospitalId, casualtyIds: [casualtyId], unit: pick([code, null]), reason: 'Nearest' },
    'load.add': { loadId, casualtyIds: [casualtyId], reason: 'Nearest' },
    'load.takeOff': { casualtyId },
    'load.setVehicle': { loadId, vehicleName: pick(['Van', 'Bus']) },
    'load.depart': { loadId },
    'load.divert': { loadId, hospitalId, reason: 'Road closed' },
    'load.cancel': { loadId },
    'load.handOver': { loadId },
    'rapid.file': {
      incidentId,
      leader: 'Sara',
      injured: whole(1, 90),
      corrects: pick([undefined, any(rapidKind)]),
    },
    'damage.record': {
      incidentId,
      ...pick([{ hospitalId }, { facility: { type: 'health-house', name: pick(['الف', 'ب']), ...point } }]),
      canServe: pick([true, true, false]),
    },
    'damage.edit': { damageId: any(damageKind), structural: whole(0, 100), canServe: true },
    'damage.remove': { damageId: any(damageKind) },
    'county.save': { name: pick(['الف', 'ب']), geometry: square(47, 34, pick([0.2, 0.4])) },
    'county.assign': { county: any(countyKind), university: pick(['kermanshah', 'ilam']) },
    'county.remove': { county: any(countyKind) },
    'warning.receive': { source: 'Police', hazard, headline: 'Report', ...point },
    'warning.edit': { warningId: any(warningKind), source: 'Police', hazard, headline: 'Later', ...point },
    'warning.import': { bulletin: bulletin(`m${whole(1, 999)}`, 'Update', chains.length > 1 ? chains : []) },
    'warning.confirm': { warningId: any(warningKind), isConfirmed: random.chance(0.8) },
    'warning.setColour': { warningId: any(warningKind), colour: pick(['yellow', 'red']) },
    'warning.tell': { warningId: any(warningKind), who: 'Governor' },
    'warning.openIncident': { warningId: any(warningKind) },
    'warning.link': { warningId: any(warningKind), incidentId },
    'warning.issue': { warningId: pick(desk.state.where(warningKind, 'isConfirmed', true))?.id },
    'warning.watch': { macroRegion: pick([null, 3]), marginKm: 50, leastMagnitude: 3 },
    'settlement.save': { settlement: any(settlementKind), name: 'ده', ...point },
    'sitrep.approve': { sitrepId: any(sitrepKind) },
    'sitrep.setInterval': { incidentId, hours: pick([null, 0, 6]) },
    'unitReport.file': {
      ...{ incidentId, unit: pick(['hospital', 'pre-hospital']), name: 'طالقانی', author: 'Sara' },
      areas: [{ area: pick(['', 'ازگله']), injured: { total: whole(1, 90) } }],
    },
    'unitReport.adopt': { incidentId },
    'sitrep.issue': { incidentId, language: 'fa', author: 'Sara', items: {}, corrects: pick([undefined, 1]) },
  };
}

/** Consoles with skewed clocks work, back-date, correct, and now and then pass on part of what they hold. */
export function busyDay(random, steps, skews = [0, 0, -DAY, 90 * MINUTE]) {
  const desks = skews.map((skew, index) => memoryConsole({ origin: `desk-${index}`, now: START + skew }));
  const [first] = desks;
  first.ledger.write(
    [
      markedAsSample.on(SETUP_ID, { seed: 1 }),
      storageRecovered.on('notice', { problem: 'journal-torn', keptAs: 'torn' }),
    ],
    { commandId: commandId(), now: START, actor: '@console' },
  );
  first.addUnit('H-2013');
  first.openIncident();
  for (const desk of desks) desk.receive(first.events());

  const accepted = {};
  for (let step = 0; step < steps; step += 1) {
    const desk = random.pick(desks);
    if (random.chance(0.1))
      desk.receive(
        random
          .pick(desks)
          .events()
          .filter(() => random.chance(0.7)),
      );
    if (random.chance(0.05)) desk.now -= 30 * MINUTE;
    const commands = commandsFor(desk, random);
    // Of a few, the one accepted least so far: otherwise those that need several earlier steps never happen.
    const [rarest] = Array.from({ length: 4 }, () => random.pick(Object.keys(commands))).sort(
      (a, b) => (accepted[a] ?? 0) - (accepted[b] ?? 0),
    );
    const type = random.chance(0.15) ? 'log.correct' : rarest;
    const at = random.chance(0.25) ? toInstant(desk.now - random.whole(0, 20) * MINUTE) : undefined;
    if (!desk.refusal(type, { ...commands[type], at })) accepted[type] = (accepted[type] ?? 0) + 1;
  }
  return desks;
}

/** Runs of commands that chance is unlikely to line up. */
export function longChains(desk) {
  preparednessChains(desk);
  callChains(desk);
  accessChains(desk);
  const incidentId = desk.openIncident();
  const dueAt = toInstant(START);
  const zoneId = desk.run('zone.draw', { incidentId, zone: 'sector' }).id;
  desk.run('zone.mark', { zoneId, search: 'searched' });
  desk.run('ics.fill', { incidentId, position: 'commander', name: 'Sara' });
  const objectiveId = desk.run('objective.set', {
    incidentId,
    action: 'Clear',
    area: 'North',
    function: 'M6',
    dueAt,
  }).id;
  const activityId = desk.run('activity.set', { objectiveId, what: 'Send buses', owner: 'Sara', dueAt }).id;
  desk.run('activity.reportProgress', { activityId, progress: 'under-way' });
  const evacuation = { incidentId, facility: 'Clinic', reason: 'Fire', assemblyPoint: 'Yard' };
  const evacuationId = desk.run('evacuation.order', evacuation).id;
  desk.run('evacuation.count', { evacuationId, counted: 10, expected: 10 });
  desk.run('evacuation.end', { evacuationId, note: 'Over', isReceiving: true });
  desk.run('actionPlan.approve', { incidentId });
  desk.run('actionPlan.circulate', { incidentId, to: 'Hospitals' });
  const sitrepId = desk.run('sitrep.issue', { incidentId, language: 'en', author: 'Sara', items: {} }).id;
  desk.run('sitrep.approve', { sitrepId });
  desk.run('sitrep.setInterval', { incidentId, hours: 6 });
  const statement = { title: 'Notice', text: 'Keep clear' };
  const statementId = desk.run('statement.write', { incidentId, ...statement }).id;
  desk.run('statement.approve', { statementId, ...statement });
  desk.run('statement.release', { statementId, outlets: 'Radio' });
  desk.run('radio.log', { line: `${desk.addUnit('H-2093')} 10-41` });
  const [near, far] = ['Near', 'Far'].map((name) => desk.run('hospital.add', { name, lat: 34, lon: 47 }).id);
  desk.run('hospital.setTravelTime', { incidentId, hospitalId: far, minutes: 20 });
  desk.run('unit.moveUp', { code: desk.addUnit('H-2094'), lat: 34.2, lon: 47 });
  const personIds = [desk.run('person.add', { name: 'Mina' }).id];
  desk.run('callout.mark', { incidentId, personIds, status: 'called' });
  const [from, to] = [-2, 100].map((days) => toInstant(desk.now + days * DAY).slice(0, 10));
  desk.run('roster.rotate', { from, to, personIds });
  desk.run('roster.renew');
  const casualtyIds = [desk.run('casualty.tag', { incidentId, category: 'red' }).id];
  const loadId = desk.run('load.make', {
    hospitalId: near,
    casualtyIds,
    unit: 'H-2093',
    reason: 'Nearest',
  }).id;
  desk.run('load.depart', { loadId });
  desk.run('load.divert', { loadId, hospitalId: far, reason: 'Road closed' });
  for (const name of ['first', 'second'])
    desk.run('warning.import', { bulletin: bulletin(name, 'Alert', []) });
  desk.run('warning.import', { bulletin: bulletin('both', 'Update', ['first', 'second']) });
  exerciseChains(desk);
  tierChains(desk);
}
