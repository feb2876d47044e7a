import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { inProject } from '../../../scripts/setup/project.js';
import { runEoc } from '../../support/eoc';
import { makeScratchFolder } from '../../support/folders';

const { folder, remove } = makeScratchFolder();
afterAll(remove);

const PASSPHRASE = 'generated for the tests';
const saved = inProject('tests/fixtures/bundle-v1/centre.eocbundle');
const eoc = (args, data, passphrase = PASSPHRASE) =>
  runEoc([...args, '--data', join(folder, data), '--json'], {
    env: { ...process.env, EOC_PASSPHRASE: passphrase },
  });
const answer = (args, data) => {
  const { status, stdout, stderr } = eoc(args, data);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
};

test('a bundle in format 1 opens, and a second time changes nothing', () => {
  const { events, added } = answer(['bundle', 'import', saved], 'old');
  expect(added).toBe(events);
  const snapshot = () => readFileSync(join(folder, 'old', 'record.sqlite'));
  const before = snapshot();
  expect(answer(['bundle', 'import', saved], 'old')).toMatchObject({ added: 0, alreadyHeld: events });
  expect(snapshot().equals(before)).toBe(true);
  expect(answer(['export', 'log'], 'old').map(({ text }) => text)).toContain('جاده سرپل باز است');
});

test.each([
  ['wrong', 'The passphrase is wrong.'],
  ['', 'There is no terminal on which to ask for the passphrase. Set EOC_PASSPHRASE.'],
])('the passphrase "%s" is refused before any record is made', (passphrase, cause) => {
  expect(eoc(['bundle', 'import', saved], 'none', passphrase)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
  expect(existsSync(join(folder, 'none'))).toBe(false);
});

test('another file is never written over', () => {
  const file = join(folder, 'roster.csv');
  writeFileSync(file, 'name\n');
  expect(eoc(['bundle', 'export', file], 'from').stderr).toContain('is not a bundle');
  expect(readFileSync(file, 'utf8')).toBe('name\n');
  expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});
