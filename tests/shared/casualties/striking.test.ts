import { expect, test } from 'vitest';
import { crash } from '../distribution/crash';

function tagged() {
  const desk = crash();
  const { id, entry } = desk.run('casualty.tag', { incidentId: desk.incidentId, category: 'red' });
  return { desk, id, strike: () => desk.refusal('log.correct', { entry, reason: 'Slip' }) };
}

test('nobody vanishes from a vehicle or a hospital by having their tag struck out', () => {
  const { desk, id, strike } = tagged();
  const loadId = desk.send([id], desk.hospital(5, { red: 1 }));
  expect(strike()).toBe('casualty.carried');
  desk.run('load.handOver', { loadId });
  expect(strike()).toBe('casualty.carried');
  desk.run('casualty.setWhereabouts', { casualtyId: id, status: 'at-scene' });
  expect([strike(), desk.casualty(id)]).toEqual([undefined, undefined]);
});

test('striking out the kept tag cannot take a merged duplicate with it', () => {
  const { desk, id, strike } = tagged();
  const { entry } = desk.run('casualty.merge', { keepId: id, duplicateId: desk.tag('red')[0] });
  expect(strike()).toBe('casualty.hasDuplicate');
  desk.run('log.correct', { entry, reason: 'Slip' });
  expect(strike()).toBeUndefined();
});
