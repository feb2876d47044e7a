import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { eocFile, runEoc, serve, spawnHost } from '../../support/eoc';
import { makeScratchFolder } from '../../support/folders';

const { folder, remove } = makeScratchFolder();
afterAll(remove);

// Even a command that goes wrong must not reach the user's own record, or open a window.
const env = {
  ...process.env,
  HOME: folder,
  XDG_DATA_HOME: folder,
  XDG_CONFIG_HOME: folder,
  APPDATA: folder,
  LOCALAPPDATA: folder,
  DISPLAY: '',
  WAYLAND_DISPLAY: '',
};

function eoc(...args) {
  const result = runEoc(args, { env, cwd: folder });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  return { ...result, json: () => JSON.parse(result.stdout) };
}

test.each(
  [
    ['--help'],
    ['help'],
    ...['code', 'classify', 'sample', 'verify', 'serve'].map((name) => [name, '--help']),
  ].map((args) => args.join(' ')),
)('eoc %s', (line) => {
  const { status, stdout, stderr } = eoc(...line.split(' '));
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain(`Usage: eoc ${line.replace(/ ?-*help/, '')}`);
});

test.each([
  ['launch', /unknown command/],
  ['code', /missing required argument/],
  ['verify --fast', /unknown option/],
  ['verify --data=', /folder/],
  ['--data here verify', /after 'verify'/],
  ['serve --port 70000', /0 to 65535/],
  ['sample --events many', /whole number/],
  ['sample --until tomorrow', /Give a time/],
])('eoc %s is wrong usage', (line, cause) => {
  expect(eoc(...line.split(' '))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});

describe('eoc code', () => {
  test('reports each kind, and a warning is no failure', () => {
    const { status, json } = eoc('code', 'm۶۰۷۳', 'XX-607', '002', '1032', '700', '10-97', 'S-901', '--json');
    expect(status).toBe(0);
    expect(json()).toMatchObject([
      {
        input: 'm۶۰۷۳',
        valid: true,
        code: 'M-6073',
        kind: 'unit',
        macroRegion: 9,
        zone: 6,
        vehicle: 'ambulance',
        reason: null,
      },
      { kind: 'station', macroRegion: 10, zone: 6, vehicle: null },
      { kind: 'official', code: '002' },
      { kind: 'official-vehicle' },
      { kind: 'centre' },
      { kind: 'radio' },
      { valid: true, reason: expect.stringContaining('No university') },
    ]);
  });

  test('exits 1 if any is invalid, still printing all', () => {
    const { status, json, stderr } = eoc('code', 'M-6070', 'M-6073', '--json');
    expect([status, json().map(({ valid }) => valid)]).toEqual([1, [false, true]]);
    expect(stderr).toMatch(/^M-6070: .*never 0/);
    expect(eoc('code', 'M-6070', 'm6073').stdout).toMatch(/^M-6070\tInvalid.*\nM-6073\tAmbulance/);
  });
});

test('eoc sample fills an empty record once, and eoc verify finds it sound', () => {
  const data = join(folder, 'sample');
  const made = eoc('sample', '--data', data, '--seed', '۷', '--events', '22000', '--json');
  expect([made.status, made.json().generated]).toEqual([0, true]);
  const { events } = made.json();
  expect(Math.abs(events - 22_000)).toBeLessThan(500);
  expect(eoc('sample', '--data', data, '--json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('not empty'),
  });
  const verified = eoc('verify', '--data', data, '--json');
  expect(verified.status).toBe(0);
  expect(verified.json()).toMatchObject({
    ok: true,
    events,
    stateHash: expect.stringMatching(/^[0-9a-f]{64}$/),
    sharedHash: expect.stringMatching(/^[0-9a-f]{64}$/),
  });
});

test('a file given as the data folder is refused and left alone', () => {
  const file = join(folder, 'notes.txt');
  writeFileSync(file, 'Mine');
  expect(eoc('verify', '--data', file, '--json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('notes.txt'),
  });
  expect(readFileSync(file, 'utf8')).toBe('Mine');
});

test('eoc serve prints its address and token, owns its record and port, and stops cleanly', async () => {
  const data = join(folder, 'served');
  const host = await serve(data);
  try {
    expect(host.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    await host.must({ type: 'log.add', text: 'سلام' });
    expect(await host.get('/log?limit=5')).toMatchObject([{ text: 'سلام' }]);
    expect(eoc('verify', '--data', data)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('owns the record'),
    });
    expect(
      eoc('serve', '--data', join(folder, 'second'), '--port', String(host.port), '--json'),
    ).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(`Port ${host.port}`) });
  } finally {
    const status = await host.stop();
    if (process.platform !== 'win32') expect([status, host.stderr()]).toEqual([0, '']);
  }
  expect(eoc('verify', '--data', data).stdout).toMatch(/is sound: 1 event/);
});

describe.runIf(process.platform === 'linux')('bare eoc with no display', () => {
  test.each([
    ['says why in one line, then serves', [], /^There is no display.*browser.*\n$/],
    ['goes straight to serving with --browser', ['--browser'], /^$/],
  ])('%s', async (_, flags, said) => {
    const data = join(folder, `bare-${flags.length}`);
    const host = await spawnHost(
      process.execPath,
      [eocFile, ...flags, '--data', data, '--port', '0', '--json'],
      { env },
    );
    try {
      expect(await host.get('/units')).toEqual([]);
      expect(existsSync(data)).toBe(true);
    } finally {
      await host.stop();
    }
    expect(host.stderr()).toMatch(said);
  });
});
