import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { openDesktop } from '../../../electron/cli/desktop';
import { findElectron, hasDisplay } from '../../../electron/cli/desktop-runtime.js';
import { SHOWN_LINE } from '../../../electron/shell/handshake';

let folder: string;

beforeEach(() => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'eoc-desktop-')));
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

test.each([
  ['linux', {}, false],
  ['linux', { DISPLAY: ':0' }, true],
  ['linux', { WAYLAND_DISPLAY: 'wayland-0' }, true],
  ['win32', {}, true],
  ['darwin', { SSH_CONNECTION: 'remote' }, false],
] as const)('%s with %j has a display: %s', (platform, env, expected) => {
  expect(hasDisplay(env, platform)).toBe(expected);
});

test('the binary is found once fully installed, without loading the package', () => {
  const from = join(folder, 'eoc.js');
  const electron = join(folder, 'node_modules/electron');
  mkdirSync(join(electron, 'dist'), { recursive: true });
  writeFileSync(join(electron, 'package.json'), '{}');
  writeFileSync(join(electron, 'index.js'), 'throw new Error("This would download.")');
  writeFileSync(join(electron, 'dist/electron'), '');
  expect(findElectron({}, from)).toBeUndefined();
  writeFileSync(join(electron, 'path.txt'), 'electron');
  expect(findElectron({}, from)).toBe(join(electron, 'dist/electron'));
});

describe.skipIf(process.platform === 'win32')('with a shell script standing in for Electron', () => {
  const fake = (script: string, mode = 0o755): void =>
    writeFileSync(join(folder, 'electron'), `#!/bin/sh\n${script}\n`, { mode });
  const open = () => openDesktop({ data: 'my record' });

  beforeEach(() => {
    vi.stubEnv('DISPLAY', ':0');
    vi.stubEnv('SSH_CONNECTION', '');
    vi.stubEnv('EOC_ELECTRON', join(folder, 'electron'));
  });

  test('passes the package and the data folder, and returns the exit status', async () => {
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
    fake(`echo "$1|$2|$ELECTRON_RUN_AS_NODE" > "$0.args"; echo "${SHOWN_LINE}"; exit 3`);
    expect(await open()).toEqual({ opened: true, exitCode: 3 });
    expect(readFileSync(join(folder, 'electron.args'), 'utf8')).toBe(
      `${resolve('.')}|--data=${resolve('my record')}|\n`,
    );
  });

  test('a crash after the window opened is a failure, not a reason to fall back', async () => {
    fake(`echo "${SHOWN_LINE}"; kill -KILL $$`);
    expect(await open()).toEqual({ opened: true, exitCode: 1 });
  });

  test.each([
    [
      'electron: error while loading shared libraries: libnss3.so: cannot open',
      /system library libnss3\.so$/,
    ],
    ['FATAL: Running as root without --no-sandbox is not supported.', /does not run as root$/],
    ['The SUID sandbox helper binary was found, but is not configured correctly.', /sandbox is not set up/],
    ['Missing X server', /could not reach the display$/],
    ['noise\nsomething new', /^Electron ended \(status 1\) before its window opened: something new$/],
  ])('explains %j', async (stderr, why) => {
    fake(`echo "${stderr}" >&2; exit 1`);
    expect(await open()).toEqual({ opened: false, why: expect.stringMatching(why) });
  });

  test('says when there is no display, no binary, or one that cannot run', async () => {
    expect(await open()).toEqual({ opened: false, why: 'Electron is not installed' });
    fake('', 0o644);
    expect(await open()).toEqual({ opened: false, why: expect.stringContaining('EACCES') });
    vi.stubEnv('DISPLAY', '').stubEnv('WAYLAND_DISPLAY', '').stubEnv('SSH_CONNECTION', 'remote');
    expect(await open()).toEqual({ opened: false, why: 'There is no display' });
  });

  test('gives up on a window that never opens', async () => {
    fake('exec sleep 60');
    const outcome = await openDesktop({ data: folder, patienceMs: 100 });
    expect(outcome).toEqual({ opened: false, why: 'Electron did not open its window in time' });
  });

  test('Ctrl+C during start-up quits instead of falling back', async () => {
    fake('touch "$0.started"; exec sleep 60');
    const listeners = process.listeners('SIGINT');
    const outcome = open();
    await vi.waitUntil(() => existsSync(join(folder, 'electron.started')), 10_000);
    process.listeners('SIGINT').at(-1)?.('SIGINT');
    expect(await outcome).toEqual({ opened: true, exitCode: 0 });
    expect(process.listeners('SIGINT')).toEqual(listeners);
  });
});
