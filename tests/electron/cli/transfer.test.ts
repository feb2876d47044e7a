import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runEoc, serve } from '../../support/eoc';
import { makeScratchFolder } from '../../support/folders';

const scratch = makeScratchFolder();
afterAll(() => scratch.remove());
const [data, csv, xlsx] = ['record', 'in.csv', 'out.xlsx'].map((name) => join(scratch.folder, name));
const eoc = (...args) => runEoc([...args, '--data', data, '--json']);

test('import and export, with the exit statuses that scripts rely on', { timeout: 60_000 }, async () => {
  writeFileSync(csv, 'code,Site,lat,lon\nM-601,Good,36.21,57.68\nM-602,Swapped,57.68,36.21\n');
  const refused = eoc('import', 'stations', csv, '--map', 'Site=name');
  expect(refused.status).toBe(1);
  expect(JSON.parse(refused.stdout)).toMatchObject({
    added: 0,
    problems: [{ row: 3, column: 'lat', message: expect.stringMatching(/swap/) }],
  });
  expect(eoc('import', 'stations', csv, '--map', 'Site=name', '--skip-bad-rows').status).toBe(0);
  expect(eoc('export', 'stations', '--out', xlsx).status).toBe(0);
  expect(JSON.parse(eoc('import', 'stations', xlsx).stdout)).toMatchObject({
    added: 0,
    updated: 0,
    unchanged: 1,
  });

  const host = await serve(data);
  const locked = eoc('import', 'stations', xlsx);
  await host.kill();
  expect(locked).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('on its screen') });
});
