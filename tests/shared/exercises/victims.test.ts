import fc from 'fast-check';
import { expect, test } from 'vitest';
import { triageBySigns } from '../../../shared/casualties/start';
import { countByCategory } from '../../../shared/casualties/triage';
import { conditionAt, victimsOf } from '../../../shared/exercises/victims';
import { hurt, scenarioWith } from '../../support/exercise-world';

const crowd = scenarioWith([
  hurt(600, { red: 2, yellow: 3, green: 4, black: 1 }, { need: 'burn' }),
  hurt(400, { red: 50, yellow: 50 }, { id: 'more' }),
]);
const victims = victimsOf(crowd, 1);

test('the mix is met exactly, and every tag is a different number', () => {
  expect(countByCategory(victims)).toEqual({ red: 320, yellow: 380, green: 240, black: 60 });
  expect(new Set(victims.map(({ tag }) => Number(tag))).size).toBe(1000);
  expect(new Set(victims.slice(0, 30).map(({ category }) => category)).size).toBeGreaterThan(2);
  expect(victims.filter(({ need }) => need === 'burn')).toHaveLength(300);
});

test('any count and mix adds up, each colour within one of its share', () => {
  const share = fc.integer({ min: 0, max: 100 });
  const mixes = fc.record({ red: share, yellow: share, green: share, black: fc.integer({ min: 1, max: 9 }) });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 60 }), mixes, (count, mix) => {
      const made = victimsOf(scenarioWith([hurt(count, mix)]), count);
      const total = mix.red + mix.yellow + mix.green + mix.black;
      expect(made).toHaveLength(count);
      for (const [colour, got] of Object.entries(countByCategory(made)))
        expect(Math.abs(got - (count * mix[colour]) / total)).toBeLessThan(1);
    }),
    { seed: 115, numRuns: 60 },
  );
});

test('START or JumpSTART gives the intended colour at every step of the course', () => {
  const conditions = victims.flatMap((victim) => [victim, ...victim.course]);
  const results = conditions.map(({ signs }) => triageBySigns(signs));
  expect(results.map(({ category }) => category)).toEqual(conditions.map(({ category }) => category));
  expect(new Set(results.map(({ method, category }) => method + category)).size).toBe(8);
});

test('the untreated only ever worsen, and not all of them', () => {
  const order = ['green', 'yellow', 'red', 'black'];
  const at = (minutes) => victims.map((victim) => order.indexOf(conditionAt(victim, minutes).category));
  expect(at(44)).toEqual(at(0));
  const [early, late] = [at(120), at(5000)];
  expect(late.every((rank, index) => rank >= early[index])).toBe(true);
  const reds = victims.filter(({ category }) => category === 'red');
  const died = reds.filter((victim) => conditionAt(victim, 360).category === 'black');
  expect(died.length / reds.length).toBeCloseTo(0.6, 1);
});

test('the seed alone decides who they are', () => {
  expect(victimsOf(crowd, 1)).toEqual(victims);
  expect(victimsOf(crowd, 2)).not.toEqual(victims);
});
