import { expect, test } from 'vitest';
import { isDiverting } from '../../../shared/distribution/capacity-report';
import { incidentKind } from '../../../shared/incidents/incident';
import { checklistOf, describeGrounds, describeOwner } from '../../../shared/response/checklist';
import { responseDeadlines } from '../../../shared/response/deadlines';
import { partiesOf } from '../../../shared/response/links';
import * as papers from '../../../shared/response/papers';
import { describeRequest, openRequestsOf, requestKind } from '../../../shared/response/requests';
import { securityItems } from '../../../shared/response/security';
import { statementKind, statementStatus } from '../../../shared/response/statements';
import { DAY, HOUR, MINUTE, toInstant } from '../../../shared/text/dates';
import { createWords, english } from '../../../shared/text/words';
import { KERMANSHAH, memoryConsole } from '../../support/ledger';

function respond({ commander = 'Sara' } = {}) {
  const desk = memoryConsole();
  const incidentId = desk.openIncident({ figures: { injured: 20 } });
  const declare = (level) =>
    desk.run('incident.declare', { incidentId, level, basis: 'judgement', reason: 'Seen' });
  declare('E1');
  const activated = desk.now;
  const incident = () => desk.state.get(incidentKind, incidentId);
  const run = (type, fields) => desk.run(type, { incidentId, ...fields });
  if (commander) run('ics.fill', { position: 'commander', name: commander });
  return {
    ...{ desk, incidentId, activated, incident, declare, run },
    item: (code) => checklistOf(desk.state, incident()).find((item) => item.code === code),
    due: (part) => responseDeadlines(desk.state).find(({ id }) => id.includes(part))?.dueAt,
  };
}

test('a function ticks itself on evidence, says what it is, and unticks if that is struck out', () => {
  const { desk, run, item, due, activated } = respond();
  expect([item('S1-3').status, due('.S1-3')]).toEqual(['open', activated + HOUR]);
  const { entry } = run('ics.fill', { position: 'scene-commander', name: 'Reza' });
  expect([item('S1-3').status, due('.S1-3')]).toEqual(['done', undefined]);
  expect(describeGrounds(item('S1-3'), english)).toContain('Reza');
  desk.run('log.correct', { entry, reason: 'Slip', replacement: null });
  expect(item('S1-3').status).toBe('open');
});

test('part of the evidence is under way, and a person has the last word', () => {
  const { run, item } = respond();
  for (const each of securityItems.slice(1)) run('security.check', { item: each, status: 'done' });
  expect(item('M12').status).toBe('under-way');
  run('security.check', { item: securityItems[0], status: 'not-needed' });
  expect(item('M12').status).toBe('done');
  run('function.set', { code: 'M12', status: 'under-way' });
  expect(item('M12').status).toBe('under-way');
  run('function.set', { code: 'M12', status: null });
  expect(item('M12').status).toBe('done');
});

test('the owner is whoever was named, else the holder, else the nearest superior', () => {
  const { run, item } = respond({ commander: null });
  const owner = () => describeOwner(item('M9'), english);
  expect(owner()).toMatch(/^Vacant/);
  run('ics.fill', { position: 'commander', name: 'Sara' });
  expect(owner()).toMatch(/^Sara, for /);
  run('ics.fill', { position: 'logistics', name: 'Reza' });
  expect(owner()).toBe('Reza');
  run('function.set', { code: 'M9', owner: 'Mina' });
  expect(owner()).toBe('Mina');
});

test('due times run from activation, can be changed, and stop at E0 and at the end', () => {
  const { desk, run, due, declare, activated } = respond();
  declare('E2');
  expect(due('.M1')).toBe(activated + 30 * MINUTE);
  declare('E0');
  expect(responseDeadlines(desk.state)).toEqual([]);
  declare('E1');
  expect(due('.M1')).toBe(desk.now + 30 * MINUTE);
  run('function.set', { code: 'M1', dueAt: toInstant(activated + DAY) });
  expect(due('.M1')).toBe(activated + DAY);
  run('incident.end', { reason: 'Over' });
  expect(responseDeadlines(desk.state)).toEqual([]);
});

test('a meeting is due a day after the last, or when it said', () => {
  const { desk, run, due, activated } = respond();
  expect(due('meeting/')).toBe(activated + DAY);
  run('meeting.record', { chair: 'Sara', decisions: 'Go on' });
  expect(due('meeting/')).toBe(desk.now + DAY);
  run('meeting.record', { chair: 'Sara', decisions: 'Again', nextAt: toInstant(activated + 6 * HOUR) });
  expect(due('meeting/')).toBe(activated + 6 * HOUR);
});

test('an order needs a commander, and is due until carried out', () => {
  const { desk, run, due, incidentId, activated } = respond({ commander: null });
  const order = { incidentId, to: 'Reza', text: 'Go', dueAt: toInstant(activated + HOUR) };
  expect(desk.refusal('order.issue', order)).toBe('approval.noCommander');
  run('ics.fill', { position: 'commander', name: 'Sara' });
  const orderId = run('order.issue', order).id;
  desk.run('order.advance', { orderId, status: 'acknowledged' });
  expect(due('order/')).toBe(activated + HOUR);
  desk.run('order.advance', { orderId, status: 'done' });
  expect(due('order/')).toBeUndefined();
  expect(desk.refusal('order.advance', { orderId, status: 'cancelled' })).toBe('order.closed');
});

test('a request is due for an answer, then for delivery', () => {
  const { desk, run, due, item, incidentId, activated } = respond();
  const asked = { kind: 'power', what: 'Generator', quantity: 2, isUrgent: true };
  expect(desk.refusal('request.make', { incidentId, ...asked, neededBy: toInstant(activated) })).toBe(
    'response.timePassed',
  );
  const requestId = run('request.make', { ...asked, neededBy: toInstant(activated + 2 * HOUR) }).id;
  expect(due('request/')).toBe(desk.now + 15 * MINUTE);
  expect(desk.refusal('request.advance', { requestId, status: 'declined' })).toBe('response.needsReason');
  desk.run('request.advance', { requestId, status: 'accepted' });
  expect(due('request/')).toBe(activated + 2 * HOUR);
  desk.run('request.advance', { requestId, status: 'sent', expectedAt: toInstant(activated + 3 * HOUR) });
  expect(due('request/')).toBe(activated + 3 * HOUR);
  expect(describeRequest(openRequestsOf(desk.state, incidentId)[0], english)).toMatch(
    /^Generator × 2: Power, Urgent, .*On its way$/,
  );
  desk.run('request.advance', { requestId, status: 'delivered' });
  expect([due('request/'), item('M9').status]).toEqual([undefined, 'done']);
  expect(desk.refusal('request.advance', { requestId, status: 'sent' })).toBe('resource.closed');
});

function cutOffFrom(desk) {
  const other = memoryConsole({ origin: 'other', now: desk.now + HOUR });
  other.receive(desk.events());
  return other;
}

test("another console's late news does not undo a delivery", () => {
  const { desk, run } = respond();
  const requestId = run('request.make', { kind: 'cash', what: 'Float' }).id;
  const other = cutOffFrom(desk);
  desk.run('request.advance', { requestId, status: 'delivered' });
  other.run('request.advance', { requestId, status: 'sent' });
  desk.receive(other.events());
  expect(desk.state.get(requestKind, requestId).status).toBe('delivered');
});

test('a party falls back a layer, and only being heard is a check-in', () => {
  const { desk, run, due, incidentId } = respond();
  const radio = run('link.save', { party: 'پست یک', layer: 'primary', medium: 'radio', everyMinutes: 30 }).id;
  const first = desk.now + 30 * MINUTE;
  const second = { incidentId, party: 'پست يك', layer: 'primary', medium: 'satellite' };
  expect(desk.refusal('link.save', second)).toBe('link.layerTaken');
  const satellite = run('link.save', { ...second, layer: 'alternate' }).id;
  const inUse = () => partiesOf(desk.state, incidentId).map((party) => party.inUse?.id);
  desk.run('link.check', { linkId: radio, condition: 'down' });
  expect([inUse(), due('check-in/')]).toEqual([[satellite], first]);
  desk.run('link.check', { linkId: satellite, condition: 'poor' });
  expect(due('check-in/')).toBe(desk.now + 30 * MINUTE);
  desk.run('link.check', { linkId: satellite, condition: 'down' });
  expect(inUse()).toEqual([undefined]);
});

test('an evacuation shuts the hospital in the same command, and is due until all are counted', () => {
  const { desk, run, due, incidentId } = respond();
  const hospitalId = desk.run('hospital.add', { name: 'Taleghani', ...KERMANSHAH }).id;
  const order = { incidentId, hospitalId, reason: 'Cracks', assemblyPoint: 'Car park' };
  const evacuationId = run('evacuation.order', order).id;
  const countBy = desk.now + 30 * MINUTE;
  expect(isDiverting(desk.state, hospitalId)).toBe(true);
  expect(desk.refusal('evacuation.order', order)).toBe('evacuation.underWay');
  desk.run('evacuation.count', { evacuationId, counted: 38, expected: 40 });
  expect(due('head-count/')).toBe(countBy);
  expect(desk.refusal('evacuation.end', { evacuationId })).toBe('evacuation.unaccounted');
  desk.run('evacuation.count', { evacuationId, counted: 40, expected: 40 });
  expect(due('head-count/')).toBeUndefined();
  desk.run('evacuation.end', { evacuationId });
  expect(isDiverting(desk.state, hospitalId)).toBe(true);
  desk.run('evacuation.end', {
    evacuationId: run('evacuation.order', order).id,
    note: 'Empty',
    isReceiving: true,
  });
  expect(isDiverting(desk.state, hospitalId)).toBe(false);
});

test('nothing reopens a hospital while it is being evacuated', () => {
  const { desk, run } = respond();
  const hospitalId = desk.run('hospital.add', { name: 'Taleghani', ...KERMANSHAH }).id;
  const evacuationId = run('evacuation.order', { hospitalId, reason: 'Fire', assemblyPoint: 'Yard' }).id;
  const reopen = { hospitalId, isDiverting: false };
  expect(desk.refusal('hospital.setDiversion', reopen)).toBe('evacuation.keepsShut');
  const entry = desk.log().at(-1).id;
  desk.run('log.correct', { entry, reason: 'Slip' });
  expect(isDiverting(desk.state, hospitalId)).toBe(true);
  desk.run('evacuation.end', { evacuationId, note: 'Empty' });
  expect(isDiverting(desk.state, hospitalId)).toBe(true);
  desk.run('hospital.setDiversion', reopen);
  expect(isDiverting(desk.state, hospitalId)).toBe(false);
});

test('only the wording that the commander approved is released', () => {
  const { desk, run } = respond();
  const [first, second] = ['20 injured', '200 injured'].map((text) => ({ title: 'News', text }));
  const statementId = run('statement.write', first).id;
  const release = () => desk.refusal('statement.release', { statementId, outlets: 'Radio' });
  expect(release()).toBe('statement.unapproved');
  desk.run('statement.approve', { statementId, ...first });
  run('statement.write', { statementId, ...second });
  expect(release()).toBe('statement.unapproved');
  expect(desk.refusal('statement.approve', { statementId, ...first })).toBe('statement.changed');
  desk.run('statement.approve', { statementId, ...second });
  expect([release(), release()]).toEqual([undefined, 'statement.frozen']);
});

test('an edit on a cut-off console borrows neither an approval nor a release', () => {
  const { desk, run, incidentId } = respond();
  const wording = { title: 'News', text: 'Approved' };
  const statementId = run('statement.write', wording).id;
  const other = cutOffFrom(desk);
  other.run('statement.write', { incidentId, statementId, ...wording, text: 'Edited' });
  desk.now += 2 * HOUR;
  desk.run('statement.approve', { statementId, ...wording });
  other.receive(desk.events());
  expect(statementStatus(other.state.get(statementKind, statementId))).toBe('draft');
  desk.run('statement.release', { statementId, outlets: 'Radio' });
  other.receive(desk.events());
  expect(other.state.get(statementKind, statementId)).toMatchObject({
    text: 'Approved',
    release: { outlets: 'Radio' },
  });
});

test('functions are rated after the end too, with advice unless fully right', () => {
  const { desk, run, item, incidentId } = respond();
  run('incident.end', { reason: 'Over' });
  expect(desk.refusal('function.rate', { incidentId, code: 'M2', rating: 'wrong' })).toBe(
    'function.needsAdvice',
  );
  run('function.rate', { code: 'M2', rating: 'wrong', advice: 'Renew the roster' });
  expect(describeGrounds(item('M15'), english)).toBe('Functions rated: 1 of 21');
});

test('every list prints in both languages with nothing left unfilled', () => {
  const { desk, run, incident } = respond();
  run('request.make', { kind: 'cash', what: 'Float' });
  run('meeting.record', { chair: 'Sara', decisions: 'Go on' });
  run('order.issue', { to: 'Reza', text: 'Go' });
  run('link.save', { party: 'Post', layer: 'primary', medium: 'radio' });
  run('evacuation.order', { facility: 'Clinic', reason: 'Fire', assemblyPoint: 'Yard' });
  const { statementSheet, ...sheets } = papers;
  const draft = desk.state.get(statementKind, run('statement.write', { title: 'News', text: 'Text' }).id);
  for (const words of [english, createWords('fa')]) {
    const printed = JSON.stringify(
      Object.values(sheets).map((sheet) => sheet(desk.state, incident(), words)),
    );
    for (const text of ['Float', 'Go on', 'Reza', 'Post', 'Yard']) expect(printed).toContain(text);
    expect(printed).not.toMatch(/{{|undefined|null|[a-z]\.[a-zA-Z]/);
    expect(statementSheet(draft)(desk.state, incident(), words).stamps).toEqual([
      words.t('statement.draftStamp'),
    ]);
  }
});
