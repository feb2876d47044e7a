import { expect, test } from 'vitest';
import { planFor } from '../../../electron/host/http/plan-routes';
import { orderOf } from '../../../shared/distribution/plan';
import { crash, north, places } from '../../shared/distribution/crash';

const planOf = (desk, within = 120) => planFor(desk.state, desk.incidentId, within, desk.now);
const placementsOf = ({ loads }) =>
  Object.fromEntries(
    loads.flatMap(({ hospitalId, casualties }) =>
      casualties.map(({ id, why }) => [id, [hospitalId, why.kind]]),
    ),
  );

test('five reds and room for two and one: three placed, the last two visibly waiting, and a reused tag queried', async () => {
  const desk = crash();
  const [near, far] = [desk.hospital(5, { red: 2 }), desk.hospital(20, { red: 1, yellow: 1 })];
  const reds = desk.tag('red', 5);
  desk.tag('black');
  const plan = await planOf(desk);
  expect(placementsOf(plan)).toEqual({
    [reds[0]]: [near, 'nearest'],
    [reds[1]]: [near, 'nearest'],
    [reds[2]]: [far, 'full'],
  });
  expect(plan.left).toMatchObject([{ why: 'full', total: 2, first: [{ id: reds[3] }, { id: reds[4] }] }]);
  expect(plan.stabilise).toMatchObject([{ casualty: { id: reds[3] }, hospitalId: far }]);
  desk.run('plan.accept', { loads: plan.loads.map(orderOf) });
  expect(await planOf(desk)).toMatchObject({ loads: [], unplaced: places({ red: 2 }) });
  expect(desk.refusal('casualty.tag', { incidentId: desk.incidentId, category: 'red', tag: '#1' })).toBe(
    'casualty.tagInUse',
  );
}, 30_000);

test('needs, queues and exclusions each give their reason', async () => {
  const desk = crash();
  const [near, burns] = [desk.hospital(5, { red: 9 }), desk.hospital(8, { red: 9 }, ['burn'])];
  const [closed, silent, remote] = [
    desk.hospital(1, { red: 9 }),
    desk.hospital(2),
    desk.hospital(200, { red: 9 }, ['toxicology']),
  ];
  desk.run('hospital.setDiversion', { hospitalId: closed, isDiverting: true });
  const [burnt] = desk.tag('red', 1, { card: { needs: ['burn'], save: 'gains' } });
  const [poisoned] = desk.tag('red', 1, { card: { needs: ['toxicology'] } });
  const others = desk.tag('red', 5);
  const plan = await planOf(desk);
  expect(placementsOf(plan)).toMatchObject({
    [burnt]: [burns, 'service'],
    [others[0]]: [near, 'nearest'],
    [others[4]]: [burns, 'queue'],
  });
  expect(plan.loads[0].casualties).toMatchObject([{ id: burnt, gains: true }]);
  expect(plan.left).toMatchObject([{ why: 'noService', first: [{ id: poisoned }] }]);
  expect(plan.excluded).toEqual({ damaged: [], diversion: [closed], unreported: [silent], far: [remote] });
  expect(placementsOf(await planOf(desk, 600))[poisoned]).toEqual([remote, 'service']);
  expect((await planOf(desk, 1)).left[0].why).toBe('noHospital');
});

test("each scene goes to its own nearest hospital, by the operator's minutes where given", async () => {
  const desk = crash();
  const { incidentId } = desk;
  const [first, second] = [desk.hospital(5, { red: 2 }), desk.hospital(35, { red: 2 })];
  const sceneId = desk.run('scene.add', { incidentId, name: 'Bridge', ...north(30) }).id;
  const [[here], [there]] = [desk.tag('red'), desk.tag('red', 1, { sceneId })];
  expect(placementsOf(await planOf(desk))).toEqual({
    [here]: [first, 'nearest'],
    [there]: [second, 'nearest'],
  });
  desk.run('hospital.setTravelTime', { incidentId, sceneId, hospitalId: second, minutes: 90 });
  expect(placementsOf(await planOf(desk))[there][0]).toBe(first);
});

test('loads go red first, by seats, staged vehicles first, a bus for greens, and arrive apart', async () => {
  const desk = crash();
  desk.hospital(5, { red: 1, yellow: 5, green: 20 });
  const [ready, sent, staged] = ['H-2013', 'H-2014', 'H-2015'].map(desk.addUnit);
  const [bus] = ['H-2001', 'H-2008'].map(desk.addZoneUnit);
  desk.run('unit.send', { code: sent, incidentId: desk.incidentId });
  desk.run('staging.checkIn', { incidentId: desk.incidentId, resource: staged });
  for (const [colour, total] of Object.entries({ green: 12, yellow: 5, red: 1 })) desk.tag(colour, total);
  const { loads } = await planOf(desk);
  expect(loads.map(({ colour, casualties, vehicle }) => [colour, casualties.length, vehicle?.id])).toEqual([
    ['red', 1, staged],
    ['yellow', 2, sent],
    ['yellow', 2, ready],
    ['yellow', 1, undefined],
    ['green', 12, bus],
  ]);
  expect(loads.map(({ leavesInMinutes }) => leavesInMinutes)).toEqual([0, 2, 4, 6, 8]);
  desk.run('seats.set', { seats: { bus: places({ green: 10 }) } });
  expect((await planOf(desk)).loads.find(({ vehicle }) => vehicle?.id === bus).casualties).toHaveLength(10);
});

test('a far red flies, and the contaminated ride apart', async () => {
  const desk = crash();
  desk.hospital(80, { red: 1, yellow: 2 }, ['decontamination']);
  desk.addUnit('H-2013');
  const aircraft = desk.addZoneUnit('H-2008');
  desk.tag('red');
  desk.tag('yellow');
  desk.tag('yellow', 1, { card: { contamination: ['chemical'] } });
  const { loads } = await planOf(desk);
  expect(loads.map(({ vehicle }) => vehicle?.id)).toEqual([aircraft, 'H-2013', undefined]);
});

test('a stale plan is refused whole, and a new one leaves accepted loads alone', async () => {
  const desk = crash();
  const hospitalId = desk.hospital(20, { red: 3, yellow: 1 });
  const reds = desk.tag('red', 3);
  const loads = (await planOf(desk)).loads.map(orderOf);
  desk.report(hospitalId, { red: 2, yellow: 1 });
  expect(desk.refusal('plan.accept', { loads })).toBe('load.capacity');
  desk.run('plan.accept', { loads: loads.slice(0, 1) });
  expect(desk.refusal('plan.accept', { loads: loads.slice(0, 2) })).toBe('load.promised');
  desk.run('casualty.retriage', { casualtyId: reds[1], category: 'yellow' });
  expect(desk.refusal('plan.accept', { loads: loads.slice(1) })).toBe('plan.retriaged');
  desk.hospital(2, { red: 9, yellow: 9 });
  expect(Object.keys(placementsOf(await planOf(desk)))).toEqual([reds[2], reds[1]]);
  expect(desk.casualty(reds[0]).hospitalId).toBe(hospitalId);
});

test('with 30,000 casualties everyone is counted, and the answer stays small', async () => {
  const desk = crash();
  for (let km = 2; km < 62; km += 1) desk.hospital(km, { red: 10, yellow: 20, green: 50 });
  for (let batch = 0; batch < 15; batch += 1)
    desk.run('casualty.tagBatch', {
      incidentId: desk.incidentId,
      counts: { red: 300, yellow: 700, green: 1000 },
    });
  const plan = await planOf(desk);
  expect(plan).toMatchObject({
    placed: { red: 600, yellow: 1200, green: 3000 },
    unplaced: { red: 3900, yellow: 9300, green: 12_000 },
  });
  expect(JSON.stringify(plan).length).toBeLessThan(100_000);
  expect(desk.refusal('plan.accept', { loads: plan.loads.map(orderOf) })).toBeUndefined();
}, 60_000);

test('a red is neither held back by a yellow load, nor stabilised farther away because of planned greens', async () => {
  const desk = crash();
  const near = desk.hospital(5, { red: 1, yellow: 1, green: 2 });
  desk.hospital(30, { yellow: 9 });
  desk.tag('red', 2);
  desk.tag('green', 2);
  desk.make(desk.tag('yellow'), near);
  const { loads, stabilise } = await planOf(desk);
  expect(loads[0]).toMatchObject({ colour: 'red', leavesInMinutes: 0 });
  expect(stabilise).toMatchObject([{ hospitalId: near }]);
});
