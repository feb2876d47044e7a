import { expect, test } from 'vitest';
import { bandOf, describeDamage, formB } from '../../../shared/assessments/damage';
import { damageOf, facilityTypes } from '../../../shared/assessments/facility';
import { staleReportDeadlines } from '../../../shared/distribution/deadlines';
import { planInputs } from '../../../shared/distribution/plan-inputs';
import { seededRandom } from '../../../shared/sample/random';
import { MINUTE } from '../../../shared/text/dates';
import { english } from '../../../shared/text/words';
import { memoryConsole } from '../../support/ledger';
import { crash, north } from '../distribution/crash';

const rowsOf = (desk) => damageOf(desk.state, desk.incidentId);
const record = (desk, fields) =>
  desk.run('damage.record', { incidentId: desk.incidentId, canServe: true, ...fields });

test('35 and 70 belong to the band below', () => {
  expect([0, 35, 35.1, 70, 70.1, 100].map(bandOf).join()).toBe('light,light,moderate,moderate,heavy,heavy');
});

test('form B reconciles: bands with the damaged, and types with the total', () => {
  const desk = crash();
  const { pick, whole } = seededRandom(5);
  const percent = () => pick([null, 0, 0, 35, 36, 70, 71]);
  for (let row = 0; row < 80; row += 1)
    record(desk, {
      facility: { type: pick([...facilityTypes]), name: `No. ${row}`, ...north(1) },
      ...{ structural: percent(), nonStructural: percent(), staffDead: whole(0, 2), canServe: row % 4 > 0 },
    });
  const { byType, total } = formB(rowsOf(desk));
  const add = (numbers) => numbers.reduce((sum, each) => sum + each, 0);
  expect(total).toMatchObject({ listed: 80, notServing: 20, notServingShare: 25 });
  expect(total.damaged).toBeLessThan(80);
  expect(total.structural.moderate).toBe(
    rowsOf(desk).filter((row) => [36, 70].includes(row.structural)).length,
  );
  for (const sum of [...byType, total])
    for (const kind of ['structural', 'nonStructural'])
      expect(add(Object.values(sum[kind]))).toBe(sum.damaged);
  for (const name of ['listed', 'damaged', 'staffDead', 'notServing'])
    expect(add(byType.map((sum) => sum[name]))).toBe(total[name]);
});

test('the SitRep is told only what is recorded', () => {
  const desk = crash();
  const told = () => describeDamage(desk.state, desk.incidentId, english);
  expect(told()).toEqual({ facilities: '', hospitals: '', staff: '' });
  desk.addUnit('H-2013');
  record(desk, { hospitalId: desk.hospital(5), structural: 40, staffInjured: 2 });
  record(desk, { station: 'H-201', canServe: false });
  expect(told()).toEqual({
    facilities: 'EMS station: 1 damaged of 1 assessed, 1 unable to serve',
    hospitals: '5 km: structural damage 40%, able to serve',
    staff: 'Staff injured: 2',
  });
});

test('a facility has one row, even when two cut-off consoles list it', () => {
  const desk = crash();
  const { incidentId } = desk;
  const hospitalId = desk.hospital(5);
  const other = Object.assign(memoryConsole({ origin: 'other', now: desk.now }), { incidentId });
  other.receive(desk.events());
  for (const each of [desk, other]) record(each, { hospitalId, structural: 10 });
  desk.receive(other.events());
  expect(rowsOf(desk)).toHaveLength(1);
  const refusal = (fields) => desk.refusal('damage.record', { incidentId, canServe: true, ...fields });
  expect(refusal({ hospitalId })).toBe('damage.listed');
  expect(refusal({})).toBe('damage.oneFacility');
  record(desk, { facility: { type: 'health-house', name: 'علی آباد', ...north(1) } });
  expect(refusal({ facility: { type: 'health-house', name: 'علي‌آباد', ...north(2) } })).toBe(
    'damage.listed',
  );
});

test('a hospital that cannot serve is left out, and takes a load only by a recorded override', () => {
  const desk = crash();
  const [hospitalId, farther] = [5, 9].map((km) => desk.hospital(km, { red: 5 }));
  const [promised, next] = desk.tag('red', 3);
  const loadId = desk.make([promised], hospitalId);
  record(desk, { hospitalId, canServe: false });
  const inputs = () => planInputs(desk.state, desk.incidentId, 120, desk.now);
  expect(inputs().excluded.damaged).toEqual([hospitalId]);
  expect(inputs().destinations.map(({ id }) => id)).toEqual([farther]);
  expect(desk.refusal('load.make', { casualtyIds: [next], hospitalId, vehicleName: 'Van' })).toBe(
    'load.damaged',
  );
  expect(desk.refusal('load.depart', { loadId })).toBe('load.damaged');
  desk.run('load.depart', { loadId, reason: 'Tents in the yard' });
  expect(desk.load(loadId).overrides).toEqual([
    { hospitalId, concerns: ['damaged'], reason: 'Tents in the yard' },
  ]);
  desk.run('damage.edit', { damageId: rowsOf(desk)[0].id, structural: 30, canServe: true });
  expect(inputs().destinations).toHaveLength(2);
});

test('damage outlasts its incident, and a toll added to an old row does not reopen a hospital', () => {
  const desk = crash();
  const hospitalId = desk.hospital(5);
  record(desk, { hospitalId, structural: 10 });
  const incidentId = desk.openIncident();
  record(desk, { incidentId, hospitalId, canServe: false });
  desk.run('incident.end', { incidentId });
  desk.run('damage.edit', { damageId: rowsOf(desk)[0].id, structural: 10, staffInjured: 1, canServe: true });
  expect(desk.room(hospitalId).damage.canServe).toBe(false);
});

test('a report is due again only from a receiving hospital that reported during an open incident', () => {
  const desk = crash();
  const due = () => staleReportDeadlines(desk.state).map(({ hospitalId, dueAt }) => [hospitalId, dueAt]);
  record(desk, { hospitalId: desk.hospital(3, { red: 1 }), canServe: false });
  desk.hospital(4);
  const hospitalId = desk.hospital(5, { red: 1 });
  const expected = [[hospitalId, desk.now + 30 * MINUTE]];
  desk.openIncident();
  expect(due()).toEqual(expected);
  desk.run('incident.end', { incidentId: desk.incidentId });
  expect(due()).toEqual([]);
});
