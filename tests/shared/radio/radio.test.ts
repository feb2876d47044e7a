import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scheme } from '../../../shared/coding/scheme';
import { unitKind } from '../../../shared/fleet/unit';
import { alarmKind } from '../../../shared/radio/alarm';
import { parseRadioLine } from '../../../shared/radio/parse-line';
import { Refusal } from '../../../shared/record/refusal';
import { memoryConsole } from '../../support/ledger';

function withUnit() {
  const desk = memoryConsole();
  desk.addUnit('M-6073');
  const unit = () => desk.state.get(unitKind, 'M-6073');
  const say = (said) => {
    desk.run('radio.log', { line: `M-6073 ${said}` });
    return unit().status;
  };
  return { desk, unit, say };
}

test.each(['M-6073 10-97', 'm6073 10 97', 'M ۶۰۷۳ ۱۰-۹۷', '\u200fM–٦٠٧٣   ١٠–٩٧'])('reads %s', (line) => {
  expect(parseRadioLine(line)).toMatchObject({ caller: { code: 'M-6073' }, code: '10-97', text: '' });
});

test('keeps what follows the code, even a number', () => {
  expect(parseRadioLine('M-6073 10-51 3 آمبولانس')).toMatchObject({ code: '10-51', text: '3 آمبولانس' });
  expect(parseRadioLine('002 350 2')).toMatchObject({ caller: { kind: 'official' }, code: '350', text: '2' });
});

test.each([
  ['M-6073 10-98', 'radio.code'],
  ['M-6073', 'radio.code'],
  ['10-97 M-6073', 'radio.caller'],
  ['M-1073 10-97', 'code.zoneCommand'],
  ['M-6074 10-97', 'unit.missing'],
])('refuses %s', (line, code) => expect(withUnit().desk.refusal('radio.log', { line })).toBe(code));

test('any text is read or refused, and never crashes the parser', () => {
  const word = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('M', '6073', '10', '97', '700', '-'),
  );
  const outcome = (words) => {
    try {
      return parseRadioLine(words.join(' ')).code in scheme.radio;
    } catch (error) {
      return error instanceof Refusal;
    }
  };
  fc.assert(fc.property(fc.array(word, { maxLength: 5 }), outcome), { seed: 1, numRuns: 400 });
});

test('all 77 codes are logged with their meaning', () => {
  const { desk, say } = withUnit();
  const codes = Object.entries(scheme.radio);
  for (const [code] of codes) say(code);
  const log = desk.log().map(({ text }) => text);
  expect(codes.filter(([code, { en }]) => log.some((text) => text.includes(`${code}: ${en}`)))).toHaveLength(
    77,
  );
});

test('"on the way" and "arrived" follow a mission leg by leg, unless the crew names the place', () => {
  const { say } = withUnit();
  const legs = ['en-route', 'on-scene', 'transporting', 'at-hospital', 'returning', 'ready'];
  expect(['10-96', '10-97', '10-96', '10-97', '10-96', '10-97'].map(say)).toEqual(legs);
  expect(say('10-96 بيمارستان امام')).toBe('transporting');
  expect(say('10-75')).toBe('transporting');
});

test('a broken vehicle stays out of service until it says that it is ready', () => {
  const { say } = withUnit();
  expect(['10-7', '10-96', '10-97', '10-8', '10-10'].map(say)).toEqual([
    ...Array(4).fill('out-of-service'),
    'ready',
  ]);
});

test("a station's 10-41 refreshes its ready units, and a unit's gives its crew", () => {
  const { desk, unit, say } = withUnit();
  const { statusSince } = unit();
  desk.run('radio.log', { line: 'M-607 10-41' });
  expect(unit()).toMatchObject({ statusSince, reportedAt: new Date(desk.now).toISOString() });
  say('10-41 ۳');
  expect(unit().crewSize).toBe(3);
});

test('an alarm waits until acknowledged, once, even from a caller who is not registered', () => {
  const { desk, say } = withUnit();
  expect(say('10-46')).toBe('out-of-service');
  const { id: alarmId } = desk.run('radio.log', { line: 'X-2013 10-51' });
  expect(desk.state.all(alarmKind).map(({ code }) => code)).toEqual(['10-46', '10-51']);
  desk.run('alarm.acknowledge', { alarmId });
  expect(desk.state.all(alarmKind).map(({ code }) => code)).toEqual(['10-46']);
  expect(desk.refusal('alarm.acknowledge', { alarmId })).toBe('alarm.missing');
});
