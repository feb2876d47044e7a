import { describe, expect, test } from 'vitest';
import { ownStaff } from '../../../shared/callout/progress';
import { responseTimes } from '../../../shared/dispatch/response-times';
import { staleReportDeadlines } from '../../../shared/distribution/deadlines';
import { unitKind } from '../../../shared/fleet/unit';
import { consoleLevel, standingLevel } from '../../../shared/incidents/alert';
import { incidentKind } from '../../../shared/incidents/incident';
import { workshopDuties } from '../../../shared/preparedness/calendar';
import { responseDeadlines } from '../../../shared/response/deadlines';
import { requestKind } from '../../../shared/response/requests';
import { english } from '../../../shared/text/words';
import { needsAnnouncing } from '../../../shared/tiers/announce';
import { isDueHere, ownAlarms } from '../../../shared/tiers/concerns';
import { tierDeadlines } from '../../../shared/tiers/deadlines';
import { directoryKind } from '../../../shared/tiers/directory';
import { openLoans } from '../../../shared/tiers/loan';
import { inbox, messagesOf, messageText } from '../../../shared/tiers/message';
import { coverLost, offersFor } from '../../../shared/tiers/offers';
import { overviewOf } from '../../../shared/tiers/overview';
import { followedIncidents, isOwnIncident } from '../../../shared/tiers/relations';
import { confirmationsDue } from '../../../shared/warnings/standing';
import { bulletin } from '../../support/alerts';
import { callRoom } from '../../support/calls';
import { KERMANSHAH, memoryConsole } from '../../support/ledger';
import { centre, exchange, linked, places } from './country';

const ILAM = { lat: 33.637, lon: 46.423 };
const duties = ({ state, now }) => tierDeadlines(state, now).filter((each) => isDueHere(state, each));
const abouts = (desk) => duties(desk).map(({ about }) => about);
const told = ({ state }) => inbox(state).map((message) => messageText(message, english));
const ask = (desk, incidentId, fields = {}) =>
  desk.run('request.make', { incidentId, kind: 'transport', what: 'Ambulances', ...fields }).id;

describe('the directory', () => {
  test('a console keeps one entry, and configuring still answers with its own event first', () => {
    const desk = centre('ilam');
    expect(desk.run('centre.configure', places.west).events[0].type).toBe('centre.configured');
    expect(desk.state.all(directoryKind)).toMatchObject([{ console: 'ilam', centre: places.west }]);
  });

  test('a record from before the directory announces itself once', () => {
    const old = memoryConsole({ origin: 'ilam.2' });
    expect(old.refusal('centre.announce')).toBe('tiers.noCentre');
    old.receive(centre('ilam').events().slice(0, 1));
    expect(needsAnnouncing(old.state)).toBe(true);
    old.run('centre.announce');
    expect(old.state.all(directoryKind)).toMatchObject([{ centre: places.ilam, isShared: true }]);
    expect(old.refusal('centre.announce')).toBe('command.noChange');
  });

  test('a tier sees its centres as a tree, with their incidents and units', () => {
    const { desks, sync } = linked('sarpol', 'ilam', 'west', 'ministry', 'kermanshah');
    const [sarpol, ilam, west, , kermanshah] = desks;
    sarpol.openIncident();
    sarpol.addUnit('H-2013');
    kermanshah.addUnit('H-2023');
    ilam.run('unit.setStatus', { code: ilam.addUnit('H-5013'), status: 'out-of-service' });
    sync();
    const { ours, others } = overviewOf(west.state, west.now);
    expect(ours.map((row) => [row.consoles[0], row.indent, row.incidents.length, row.fleet.ready])).toEqual([
      ['west', 0, 0, 2],
      ['ilam', 1, 0, 0],
      ['kermanshah', 1, 0, 2],
      ['sarpol', 2, 1, 1],
    ]);
    expect(others.map(({ consoles }) => consoles)).toEqual([['ministry']]);
  });
});

describe('ordering a level', () => {
  test('only from above; it takes effect, and alarms below until acknowledged', () => {
    const { desks, sync } = linked('sarpol', 'paveh', 'ilam', 'kermanshah');
    const [sarpol, paveh, ilam, kermanshah] = desks;
    const [incidentId, higher] = [sarpol.openIncident(), kermanshah.openIncident()];
    sync();
    const order = { incidentId, level: 'E2', reason: 'Three counties.' };
    for (const desk of [sarpol, paveh, ilam])
      expect(desk.refusal('centre.orderLevel', order)).toBe('tiers.notAbove');
    expect(sarpol.refusal('centre.orderLevel', { ...order, incidentId: higher })).toBe('tiers.notAbove');

    const messageId = kermanshah.run('centre.orderLevel', order).id;
    sync();
    expect(standingLevel(sarpol.state.get(incidentKind, incidentId))).toBe('E2');
    expect(told(sarpol)).toEqual(['Level E2 is ordered. Three counties.']);
    expect(desks.map(abouts)).toEqual([['inbox'], [], [], ['order']]);
    expect(kermanshah.refusal('centre.acknowledge', { messageId })).toBe('tiers.notYours');

    sarpol.run('centre.acknowledge', { messageId, actor: 'Sara' });
    sync();
    expect(messagesOf(kermanshah.state, incidentId)[0].acknowledged.actor).toBe('Sara');
    expect(desks.flatMap(abouts)).toEqual([]);
  });

  test('an order from a clock that runs ahead is due on arrival', () => {
    const { desks, sync } = linked('ilam', 'west');
    const [ilam, west] = desks;
    const incidentId = ilam.openIncident();
    sync();
    const now = ilam.now;
    west.now += 5 * 3_600_000;
    west.run('centre.orderLevel', { incidentId, level: 'E1', reason: 'Storm' });
    sync();
    expect(tierDeadlines(ilam.state, now)[0].dueAt).toBeLessThanOrEqual(now);
  });
});

describe('requests for help', () => {
  test('one waits at the nearest tier, climbs as it is passed up, and the answer alarms below', () => {
    const { desks, sync } = linked('sarpol', 'kermanshah', 'west', 'ministry');
    const [sarpol, kermanshah, west, ministry] = desks;
    const requestId = ask(sarpol, sarpol.openIncident());
    sync();
    expect(desks.map(abouts)).toEqual([[], ['request'], [], []]);
    kermanshah.run('centre.answerRequest', { requestId, answer: 'passed' });
    sync();
    expect(desks.map(abouts)).toEqual([['inbox'], [], ['request'], []]);

    const refusal = (desk, answer) => desk.refusal('centre.answerRequest', { requestId, answer });
    expect(refusal(ministry, 'passed')).toBe('tiers.nobodyAbove');
    expect(refusal(west, 'partly')).toBe('tiers.sayWhichPart');
    expect(refusal(west, 'declined')).toBe('response.needsReason');
    expect(refusal(sarpol, 'granted')).toBe('tiers.notAbove');
    west.run('centre.answerRequest', { requestId, answer: 'partly', note: 'Two' });
    sync();
    expect(told(sarpol).at(-1)).toBe('Request for Ambulances: granted in part. Two');
    expect(sarpol.state.get(requestKind, requestId).status).toBe('accepted');
    expect(abouts(west)).toEqual([]);
  });

  test('one made to an outside supplier alarms nobody above, and one that names a centre goes to it', () => {
    const { desks, sync } = linked('sarpol', 'kermanshah', 'ministry');
    const incidentId = desks[0].openIncident();
    for (const askedOf of ['Red Crescent', 'Ministry EOC']) ask(desks[0], incidentId, { askedOf });
    sync();
    expect(desks.map(abouts)).toEqual([[], [], ['request']]);
  });
});

describe('lending', () => {
  function shortOfUnits() {
    const { desks, sync } = linked('kermanshah', 'ilam', 'west');
    const [kermanshah, ilam, west] = desks;
    const incidentId = kermanshah.openIncident();
    kermanshah.addUnit('H-2013');
    ilam.run('station.add', { code: 'H-501', name: 'Ilam', ...ILAM });
    for (const code of ['H-5013', 'H-5014']) ilam.run('unit.add', { code });
    west.addUnit('M-6073');
    const requestId = ask(kermanshah, incidentId, { quantity: 2 });
    sync();
    return { kermanshah, ilam, west, sync, incidentId, requestId };
  }

  test('only ready units of its other centres are offered, with the cover that they leave', () => {
    const { west, ilam, incidentId } = shortOfUnits();
    const { state, now } = west;
    const offers = offersFor(state, state.get(incidentKind, incidentId), now, 9);
    expect(offers.map(({ unit, lender }) => `${unit.id} ${lender.consoles}`)).toEqual([
      'H-5013 ilam',
      'H-5014 ilam',
    ]);
    expect(coverLost(state, ['H-5013'], now)).toEqual([]);
    expect(coverLost(state, ['H-5013', 'H-5014'], now)[0].university).toBe('ilam');

    const refusal = (code, desk = west) => desk.refusal('centre.lendUnits', { incidentId, codes: [code] });
    west.run('unit.setStatus', { code: 'H-5014', status: 'on-break' });
    expect([refusal('H-2013'), refusal('M-6073'), refusal('H-5014'), refusal('H-5013', ilam)]).toEqual([
      'tiers.ownUnit',
      'tiers.notYourUnit',
      'tiers.notReady',
      'tiers.notAbove',
    ]);
  });

  test('both centres are told, the unit works for the incident, and is due back when it ends', () => {
    const { kermanshah, ilam, west, sync, incidentId, requestId } = shortOfUnits();
    west.run('centre.lendUnits', { incidentId, requestId, codes: ['H-5013'] });
    sync();
    expect(told(ilam)).toEqual([expect.stringContaining('are lent')]);
    expect(told(kermanshah)).toEqual(['Request for Ambulances: granted in part. H-5013']);
    expect(kermanshah.state.get(unitKind, 'H-5013')).toMatchObject({ status: 'en-route', incidentId });

    const [{ id: loanId }] = openLoans(ilam.state);
    expect(ilam.refusal('centre.returnUnit', { loanId })).toBe('tiers.notBorrower');
    kermanshah.run('incident.end', { incidentId });
    expect(abouts(kermanshah)).toContain('loan');
    kermanshah.run('centre.returnUnit', { loanId });
    sync();
    expect(ilam.state.get(unitKind, 'H-5013')).toMatchObject({ status: 'returning', incidentId: null });
    expect(told(ilam).at(-1)).toBe('Released to its own centre: H-5013.');
    expect(abouts(kermanshah)).not.toContain('loan');
  });
});

describe('the work of others', () => {
  function emergency(desk) {
    const incidentId = desk.openIncident({ figures: { deaths: 150 } });
    desk.run('incident.declare', { incidentId, level: 'E2' });
    return incidentId;
  }
  const levelAt = ({ state }) => consoleLevel(followedIncidents(state));
  const isBurdened = ({ state }) => responseDeadlines(state).some((each) => isDueHere(state, each));

  test('an incident sets the alert at home and above, and its deadlines ring only at home', () => {
    const { desks, sync } = linked('kermanshah', 'west', 'ilam', 'sarpol');
    const incidentId = emergency(desks[0]);
    sync();
    expect(desks.map(levelAt)).toEqual(['E2', 'E2', 'E0', 'E0']);
    expect(desks.map(isBurdened)).toEqual([true, false, false, false]);
    desks[0].run('incident.end', { incidentId });
    sync();
    expect(desks.map(({ state }) => workshopDuties(state, '2025-03-21').length)).toEqual([1, 0, 0, 0]);
  });

  test('a second console of one centre shares its alarms', () => {
    const [first, second] = [centre('ilam'), centre('standby', places.ilam)];
    emergency(first);
    exchange(first, second);
    expect([levelAt(second), isBurdened(second)]).toEqual(['E2', true]);
  });

  test('a record that never linked keeps its incidents when it is reconfigured, and marks no event', () => {
    const desk = centre('kermanshah');
    const incidentId = emergency(desk);
    desk.run('centre.configure', places.ilam);
    expect([isOwnIncident(desk.state, incidentId), levelAt(desk), isBurdened(desk)]).toEqual([
      true,
      'E2',
      true,
    ]);
    expect(desk.events().filter((event) => 'saw' in event)).toEqual([]);
  });

  test("a crew's alarm rings where it was heard and at its own centre", () => {
    const { desks, sync } = linked('kermanshah', 'ilam', 'west', 'paveh');
    desks[0].run('radio.log', { line: `${desks[0].addUnit('H-5013')} 10-99` });
    sync();
    expect(desks.map(({ state }) => ownAlarms(state).length)).toEqual([1, 1, 0, 0]);
  });

  test('each centre numbers its own calls, and times those at and below it', () => {
    const { desks, sync } = linked('kermanshah', 'ilam', 'west');
    const [kermanshah, ilam] = desks.map((desk) => callRoom('ir', desk));
    kermanshah.sent('red');
    kermanshah.sent('red');
    sync();
    expect(ilam.call(ilam.sent('red')).number).toBe(1);
    sync();
    expect(desks.map(({ state }) => responseTimes(state, 0, Infinity).all.untimed)).toEqual([2, 1, 3]);
  });

  test("another's typed warning is quiet, and its feed's rings only in the region that it strikes", () => {
    const far = centre('far', { tier: 'macro-region', macroRegion: 9 });
    const desks = [centre('ministry'), centre('ilam'), far];
    desks[0].run('warning.receive', { source: 'Police', hazard: 'flood', headline: 'Flood', ...KERMANSHAH });
    const feed = bulletin('quake', 'Alert', []);
    const content = { ...feed.content, point: KERMANSHAH, areas: [] };
    desks[0].run('warning.import', { bulletin: { ...feed, content } });
    exchange(...desks);
    expect(desks.map(({ state, now }) => confirmationsDue(state, now).length)).toEqual([2, 1, 0]);
  });

  test("another centre's staff are not called up, nor its hospitals chased", () => {
    const { desks, sync } = linked('kermanshah', 'ilam', 'ministry');
    for (const desk of desks) desk.openIncident();
    sync();
    desks[0].run('person.add', { name: 'Sara' });
    desks[0].run('person.add', { name: 'Ali', university: 'ilam' });
    const hospitalId = desks[0].run('hospital.add', { name: 'Taleghani', ...KERMANSHAH }).id;
    desks[0].run('hospital.report', { hospitalId, capacity: { red: 1, yellow: 1, green: 1 } });
    sync();
    expect(desks.map(({ state }) => ownStaff(state).map(({ name }) => name))).toEqual([
      ['Sara'],
      ['Ali'],
      [],
    ]);
    expect(desks.map(({ state }) => staleReportDeadlines(state).length)).toEqual([1, 0, 0]);
  });
});
