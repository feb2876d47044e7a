import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { parseProblem } from '../../../shared/distribution/problem';
import { runEoc } from '../../support/eoc';
import { makeScratchFolder } from '../../support/folders';

const scratch = makeScratchFolder();
afterAll(() => scratch.remove());

function run(command, content) {
  const file = join(scratch.folder, 'input');
  writeFileSync(file, content);
  return runEoc([command, file, '--json'], { cwd: scratch.folder });
}

const hospital = { id: 'H1', minutes: 12, capacity: { red: 2 }, services: ['burn'] };
const casualties = ['red', 'yellow', 'black'].map((category) => ({
  id: category,
  category,
  needs: ['burn'],
}));
const problem = { handoverMinutes: 3, casualties, hospitals: [hospital] };

test('distribute solves from the bundle, whatever the byte-order mark, and names bad JSON', () => {
  const { status, stdout } = run('distribute', Buffer.from(`\ufeff${JSON.stringify(problem)}`, 'utf16le'));
  expect([status, JSON.parse(stdout)]).toEqual([
    0,
    { assignments: [{ casualty: 'red', hospital: 'H1' }], unplaced: ['yellow', 'black'] },
  ]);
  expect(run('distribute', '{"casualties": [')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('not valid JSON'),
  });
});

test.each([
  [{ casualties: [casualties[0], casualties[0]] }, /"red" appears more than once in "casualties"/],
  [{ hospitals: [hospital, hospital] }, /"H1" appears more than once/],
  [{ hospitals: [{ ...hospital, capacity: { red: -1 } }] }, /capacity.red" cannot be less than 0/],
  [{ hospitals: [{ ...hospital, capacity: { red: 1.5 } }] }, /capacity.red" must be a whole number/],
  [{ hospitals: [{ ...hospital, capacity: { blue: 1 } }] }, /capacity".*blue/],
  [{ hospitals: [{ id: 'H1' }] }, /minutes" is missing/],
  [{ casualties: [{ id: 'T', category: 'blue' }] }, /category" must be one of/],
  [{ handoverMinutes: -3 }, /handoverMinutes/],
])('a malformed problem is refused with its cause: %j', (fault, cause) => {
  expect(() => parseProblem({ ...problem, ...fault })).toThrow(cause);
});

test('triage reads Persian, names what is missing, and refuses what it cannot read', () => {
  const table = [
    'شماره کارت,سن,راه می‌رود,نفس می‌کشد,تعداد تنفس,نبض,پرشدگی مویرگی,Obeys,AVPU',
    '۰۰۷,۴۰,خیر,بله,۲۰,دارد,۲٫۵,Y,',
    'B,۶,no,TRUE,30,1,,,p inappropriate',
    'C,نامشخص,N,yes,18,-,?,yes,Alert',
  ].join('\n');
  expect(JSON.parse(run('triage', table).stdout)).toMatchObject([
    { tag: '007', method: 'start', category: 'red' },
    { tag: 'B', method: 'jumpstart', category: 'red' },
    { tag: 'C', method: 'start', category: 'incomplete', missing: ['pulse', 'cap_refill'] },
  ]);
  expect(run('triage', 'tag,walks\nA,maybe')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/walks.*maybe/),
  });
});
