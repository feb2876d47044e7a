import { expect, test } from 'vitest';
import { dataArgument, failureText, profileName } from '../../../electron/shell/launch';
import { Refusal, type RefusalCode } from '../../../shared/record/refusal';
import { catalogue } from '../../../shared/text/catalogue';
import { createWords } from '../../../shared/text/words';

test.each([
  [['.', '--data', 'مرکز تهران'], 'مرکز تهران'],
  [['--inspect=0', '--enable-logging', '--data=C:\\eoc data'], 'C:\\eoc data'],
  [['--user-data-dir=elsewhere'], undefined],
  [['--data'], undefined],
  [['--data='], undefined],
])('the data folder in %j is %s', (args, expected) => {
  expect(dataArgument(args)).toBe(expected);
});

test('each record has a profile of its own', () => {
  expect(profileName('/records/a')).toBe(profileName('/records/a'));
  expect(profileName('/records/a')).not.toBe(profileName('/records/b'));
});

test('a refusal is shown in both languages', () => {
  const key = Object.keys(catalogue).find((name) => name.startsWith('refusal.')) ?? '';
  const refusal = new Refusal(key.replace('refusal.', '') as RefusalCode);
  const text = failureText('shell.cannotStart', refusal);
  expect(text).toContain(refusal.message);
  expect(text).toContain(refusal.inWords(createWords('fa')));
});

test('any other error is shown without its stack', () => {
  const { fa, en } = catalogue['shell.cannotStart'];
  expect(failureText('shell.cannotStart', new Error('Disk full'))).toBe(`${fa}\n\n${en}\n\nDisk full`);
});
