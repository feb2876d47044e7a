import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { opensWindow } from '../../scripts/setup/electron.js';
import { findChromium } from '../../scripts/setup/find-chromium.js';
import { halves, recordBuild, staleHalves } from '../../scripts/setup/freshness.js';
import { isRecentEnough } from '../../scripts/setup/node-version.js';
import { packagesMatchLock } from '../../scripts/setup/packages.js';

let project: string;

beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), 'eoc-setup-'));
});

afterEach(() => rmSync(project, { recursive: true }));

function write(name: string, content: object = {}): string {
  const file = join(project, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(content));
  return file;
}

test('Node versions compare as numbers', () => {
  const accepted = ['18.20.0', '20.9.0', '20.19.0', '22.0.0'].filter((v) => isRecentEnough(v, '>=20.19'));
  expect(accepted).toEqual(['20.19.0', '22.0.0']);
});

test('packages match only when the install finished with the locked versions', () => {
  const packages = {
    '': {},
    'node_modules/a': { version: '2.0.0' },
    'node_modules/b': { version: '1.0.0', optional: true },
  };
  write('package-lock.json', { packages });
  write('node_modules/a/package.json', { version: '2.0.0' });
  expect(packagesMatchLock(project)).toBe(false);
  write('node_modules/.package-lock.json');
  expect(packagesMatchLock(project)).toBe(true);
  write('node_modules/a/package.json', { version: '1.0.0' });
  expect(packagesMatchLock(project)).toBe(false);
  rmSync(join(project, 'node_modules/a'), { recursive: true });
  expect(packagesMatchLock(project)).toBe(false);
});

test('a half is rebuilt when its sources change or its last build failed', async () => {
  expect(staleHalves(project)).toEqual(['node', 'renderer']);
  for (const half of halves) await recordBuild(half, async () => undefined, project);
  expect(staleHalves(project)).toEqual([]);

  const later = new Date(Date.now() + 1000);
  utimesSync(write('renderer/app/frame.tsx'), later, later);
  expect(staleHalves(project)).toEqual(['renderer']);

  await expect(recordBuild('node', () => Promise.reject(new Error('Broken')), project)).rejects.toThrow();
  expect(staleHalves(project)).toEqual(['node', 'renderer']);
});

test.each([
  [[], true],
  [['--data', 'serve'], true],
  [['--data=here'], true],
  [['--browser'], false],
  [['--help'], false],
  [['--data', 'here', 'serve'], false],
])('eoc %j needs Electron: %s', (args, expected) => {
  expect(opensWindow(args)).toBe(expected);
});

test('Chromium comes from the setting, then PATH, then the usual places', () => {
  const chosen = write('my-browser');
  const onPath = write('bin/chrome.exe');
  const installed = write('Microsoft/Edge/Application/msedge.exe');
  const env = { EOC_CHROMIUM: chosen, PATH: dirname(onPath), PROGRAMFILES: project };
  expect(findChromium(env, 'win32')).toBe(chosen);
  expect(findChromium({ ...env, EOC_CHROMIUM: '' }, 'win32')).toBe(onPath);
  expect(findChromium({ PROGRAMFILES: project }, 'win32')).toBe(installed);
  expect(findChromium({}, 'win32')).toBeUndefined();
  expect(() => findChromium({ EOC_CHROMIUM: project })).toThrow('not a file');
});
