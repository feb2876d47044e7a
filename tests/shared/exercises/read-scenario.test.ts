import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readScenario, readScenarioFile } from '../../../shared/exercises/read-scenario';
import { injectKinds } from '../../../shared/exercises/scenario';
import { problemsOf } from '../../../shared/exercises/scenario-problems';
import { shippedScenarios } from '../../../shared/exercises/shipped';
import { ownScenarios } from '../../../shared/exercises/stored-scenarios';
import { inTimeOrder } from '../../../shared/exercises/timeline';
import { Refusal } from '../../../shared/record/refusal';
import { createWords } from '../../../shared/text/words';
import { memoryConsole } from '../../support/ledger';

const bytes = readFileSync(new URL('../../fixtures/scenario-v1.json', import.meta.url));
const changed = (change) => {
  const file = JSON.parse(String(bytes));
  change(file, Object.fromEntries(file.injects.map((inject) => [inject.id, inject])));
  return file;
};
function refusalOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

test('a saved scenario of format 1 opens, with every kind of inject', () => {
  const scenario = readScenarioFile(bytes);
  expect(scenario).toMatchObject(JSON.parse(String(bytes)));
  expect(scenario.injects.map(({ kind }) => kind).sort()).toEqual(injectKinds.toSorted());
  expect(readScenario(scenario)).toEqual(scenario);
});

test('the shipped scenarios pass the same checks', () => {
  for (const scenario of shippedScenarios()) expect(problemsOf(scenario), scenario.id).toEqual([]);
});

test('injects are ordered by when they come, and those that wait on people are last', () => {
  const entries = inTimeOrder(readScenarioFile(bytes).injects.toReversed());
  expect(entries.map(({ inject, earliest, isKnown }) => (isKnown ? earliest : inject.id))).toEqual([
    0,
    1,
    10,
    20,
    40,
    150,
    'press',
    'breakdown',
  ]);
});

const after = (inject, minutes = 0) => ({ type: 'after-inject', inject, minutes });
test.each([
  [(file) => (file.format = 2), /format 2, from a newer release/],
  [(file) => delete file.injects, /not a scenario/],
  [(file) => (file.place = { lat: 47.25, lon: 34.36 }), /^Place: .*swapped/],
  [(file) => (file.title = { en: ' ' }), /^Title: Write this/],
  [(file) => (file.minuets = 5), /no field "minuets"/],
  [(file) => file.objectives.push(file.objectives[0]), /^Objective 2 \("Take command early"\): .*same id/],
  [(file) => (file.injects = Array(100_000).fill(null)), /^Injects: .*at most 500/],
  [(file) => (file.injects[1] = null), /^Inject 2: /],
  [(_, { press }) => (press.id = 'call'), /^Inject 8 \("A reporter asks for names"\): .*same id, "call"/],
  [(_, { press }) => (press.kind = 'rumour'), /^Inject 8 .*one of: message, call/],
  [(file) => (file.format = '1'), /^format: .*a number/],
  [(_, { press }) => (press.objective = 'constructor'), /^Inject 8 .*objective is not in/],
  [(_, { press }) => (press.trigger = after('gone')), /^Inject 8 .*inject that is not in/],
  [(_, { press }) => (press.trigger = after('press')), /^Inject 8 .*waits for itself/],
  [(_, { call }) => (call.trigger = after('injured')), /^Inject 1 .*waits for itself/],
  [(_, { links }) => (links.trigger.minute = 181), /^Inject 6 .*minute 181.*ends at minute 180/],
  [(_, { press }) => (press.trigger = after('links', 31)), /^Inject 8 .*minute 181/],
  [(_, { injured }) => (injured.point = { lat: 48.8, lon: 2.3 }), /^Inject 2 .*outside Iran/],
  [(_, { injured }) => (injured.count = 2.5), /^Inject 2 .*Number of casualties: .*whole/],
  [(_, { injured }) => (injured.mix = { red: 0, yellow: 0, green: 0, black: 0 }), /^Inject 2 .*one colour/],
  [(file, { injured }) => file.injects.push({ ...injured, id: 'more', count: 4981 }), /^Inject 9 .*5,001/],
])('a bad scenario is refused with the place and the cause (%#)', (change, said) => {
  expect(refusalOf(() => readScenario(changed(change)))?.message).toMatch(said);
});

test('the limits themselves are allowed', () => {
  const file = changed((_, { press, injured }) => {
    press.trigger = after('links', 30);
    injured.count = 5000;
  });
  expect(problemsOf(file)).toEqual([]);
});

test('a refusal that crosses the wire is wholly Persian for a Persian reader', () => {
  const { code, values } = refusalOf(() =>
    readScenario(changed((_, { call }) => (call.trigger.minute = 200))),
  );
  const said = new Refusal(code, JSON.parse(JSON.stringify(values))).inWords(createWords('fa'));
  expect(said).toMatch(/^رویداد ۱ \(«اتوبوسی واژگون شده است»\).*۲۰۰/);
  expect(said).not.toMatch(/[a-z]/i);
});

test('a half-written field hides no other problem', () => {
  const file = changed((_, { links }) =>
    Object.assign(links, { text: {}, trigger: { type: 'timed', minute: 999 } }),
  );
  expect(problemsOf(file).map(({ path }) => path.join('.'))).toEqual([
    'injects.5.text',
    'injects.5.trigger.minute',
  ]);
});

test('a file is read as editors save it, or refused with the cause', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const marked = `\ufeff${bytes}`;
  for (const file of [Buffer.from(marked), utf16(marked), utf16(marked).swap16(), utf16(String(bytes))])
    expect(readScenarioFile(file)).toEqual(readScenarioFile(bytes));
  const bad = [
    Buffer.from(' '),
    bytes.subarray(0, 40),
    Buffer.from([0x7b, 0xc7, 0xe1]),
    Buffer.from('[]'),
    Buffer.alloc(2 ** 23 + 1),
  ];
  expect(bad.map((file) => refusalOf(() => readScenarioFile(file))?.code)).toEqual(
    ['empty', 'notJson', 'encoding', 'notOne', 'tooLarge'].map((cause) => `scenario.${cause}`),
  );
});

test('a stored scenario is replaced only when asked, and a shipped one never', () => {
  const desk = memoryConsole();
  const scenario = readScenarioFile(bytes);
  const longer = { ...scenario, minutes: 200 };
  const [shipped] = shippedScenarios();
  desk.run('scenario.save', { scenario });
  expect(desk.refusal('scenario.save', { scenario: longer })).toBe('scenario.exists');
  expect(desk.refusal('scenario.save', { scenario: { ...scenario, minutes: 9 }, replace: true })).toBe(
    'scenario.problem',
  );
  expect(desk.refusal('scenario.save', { scenario: shipped, replace: true })).toBe('scenario.shipped');
  expect(desk.refusal('scenario.remove', { scenarioId: shipped.id })).toBe('scenario.shipped');
  expect(ownScenarios(desk.state)).toEqual([scenario]);
  desk.run('scenario.save', { scenario: longer, replace: true });
  expect(ownScenarios(desk.state)).toEqual([longer]);
  desk.run('scenario.remove', { scenarioId: scenario.id });
  expect(ownScenarios(desk.state)).toEqual([]);
  expect(desk.refusal('scenario.remove', { scenarioId: scenario.id })).toBe('scenario.missing');
});
