import { expect, test } from 'vitest';
import { triageBySigns } from '../../../shared/casualties/start';

const adult = { age: 30, walks: false, breathes: true, respRate: 20, pulse: true, capRefill: 1, obeys: true };
const child = { age: 5, walks: false, breathes: true, respRate: 25, pulse: true, avpu: 'A' };
const apnoeic = { breathes: false, respRate: null, breathesAfterAirway: false };

// A list is the signs that are missing.
const start = [
  [{ walks: true, respRate: 40, obeys: false }, 'green'],
  [{ ...apnoeic, breathesAfterAirway: true }, 'red'],
  [{ ...apnoeic, breathesAfterRescueBreaths: true }, 'black'],
  [{ respRate: 30 }, 'yellow'],
  [{ respRate: 31, pulse: null, capRefill: null, obeys: null }, 'red'],
  [{ respRate: 8 }, 'yellow'],
  [{ pulse: false, obeys: null }, 'red'],
  [{ pulse: false, capRefill: null }, 'red'],
  [{ capRefill: 2 }, 'yellow'],
  [{ capRefill: 2.1 }, 'red'],
  [{ pulse: null, capRefill: 3 }, 'red'],
  [{ pulse: null }, 'yellow'],
  [{ capRefill: null }, 'yellow'],
  [{ obeys: false }, 'red'],
  [{ avpu: 'U' }, 'yellow'],
  [{ age: null }, 'yellow'],
  [{ age: 8.5 }, 'yellow'],
  [{ walks: null }, ['walks']],
  [{ breathes: null, respRate: null }, ['breathes']],
  [{ ...apnoeic, breathesAfterAirway: null }, ['breathesAfterAirway']],
  [{ respRate: 0 }, ['breathesAfterAirway']],
  [{ respRate: null, pulse: false }, ['respRate']],
  [{ pulse: null, capRefill: null, obeys: false }, ['pulse', 'capRefill']],
  [{ obeys: null }, ['obeys']],
];

const jumpstart = [
  [{ walks: true, avpu: 'U' }, 'green'],
  [{ ...apnoeic, breathesAfterAirway: true, pulse: false }, 'red'],
  [{ ...apnoeic, pulse: false, breathesAfterRescueBreaths: true }, 'black'],
  [{ ...apnoeic, breathesAfterRescueBreaths: true }, 'red'],
  [{ ...apnoeic, breathesAfterRescueBreaths: false }, 'black'],
  [{ respRate: 0 }, 'red'],
  [{ respRate: 14, pulse: null }, 'red'],
  [{ respRate: 15 }, 'yellow'],
  [{ respRate: 45 }, 'yellow'],
  [{ respRate: 46 }, 'red'],
  [{ pulse: false, avpu: null }, 'red'],
  [{ avpu: 'U' }, 'red'],
  [{ avpu: 'P-inappropriate' }, 'red'],
  [{ avpu: 'P' }, 'yellow'],
  [{ avpu: 'V' }, 'yellow'],
  [{ obeys: false, capRefill: 4 }, 'yellow'],
  [{ age: 8, respRate: 40 }, 'yellow'],
  [{ age: 0 }, 'yellow'],
  [{ ...apnoeic, breathesAfterAirway: null }, ['breathesAfterAirway']],
  [{ ...apnoeic, pulse: null }, ['pulse']],
  [apnoeic, ['breathesAfterRescueBreaths']],
  [{ respRate: null }, ['respRate']],
  [{ pulse: null, capRefill: 1 }, ['pulse']],
  [{ avpu: null, obeys: true }, ['avpu']],
];

const outcome = (expected) =>
  Array.isArray(expected)
    ? { category: 'incomplete', missing: expected }
    : { category: expected, missing: [] };

test.each(start)('START: %j gives %j', (signs, expected) => {
  expect(triageBySigns({ ...adult, ...signs })).toMatchObject({ method: 'start', ...outcome(expected) });
});

test.each(jumpstart)('JumpSTART: %j gives %j', (signs, expected) => {
  expect(triageBySigns({ ...child, ...signs })).toMatchObject({ method: 'jumpstart', ...outcome(expected) });
});
