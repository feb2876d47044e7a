import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runEoc } from '../../support/eoc';
import { hurt, scenarioWith } from '../../support/exercise-world';
import { makeScratchFolder } from '../../support/folders';

const run = (args, env) =>
  JSON.parse(runEoc(['exercise', ...args, '--json'], { env: { ...process.env, ...env } }).stdout);

test('plays the first scenario listed to the same state for the same seed, in any time zone', () => {
  const [first] = run(['list']);
  expect(first).toEqual({ id: 'road-crash', title: expect.any(String) });
  const played = run(['run', first.id, '--seed', '7', '--policy', 'nearest'], { TZ: 'UTC' });
  expect(played.delivered).toBeGreaterThan(played.casualties / 2);
  expect(played.milestones.declared.minutes).toBeGreaterThan(0);
  expect(run(['run', first.id, '--seed', '7', '--policy', 'nearest'], { TZ: 'Pacific/Auckland' })).toEqual(
    played,
  );
});

test('plays a file, and says what is wrong with a bad request', () => {
  const { folder, remove } = makeScratchFolder();
  onTestFinished(remove);
  const file = join(folder, 'drill.json');
  writeFileSync(file, JSON.stringify(scenarioWith([hurt(5, { yellow: 1 })], 90)));
  expect(runEoc(['exercise', 'run', file]).stdout).toMatch(/Delivered to a hospital +5\n/);
  expect(runEoc(['exercise', 'run', 'crash'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('road-crash'),
  });
  expect(runEoc(['exercise', 'run', file, '--policy', 'best']).status).toBe(2);
});
