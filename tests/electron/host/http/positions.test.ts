import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { JsonFile } from '../../../../electron/host/storage/json-file';
import { replaces } from '../../../../shared/fleet/posted-fix';
import { openLive } from '../support/live';
import { contentsOf, copyOf, openHost, openStore, spyOn, station } from '../support/records';

const here = { code: 'M-6073', lat: 34.4, lon: 47.1 };
const ago = (seconds) => new Date(Date.now() - 1000 * seconds).toISOString();
const post = (host, body) => host.request('/positions', { method: 'POST', body: JSON.stringify(body) });
const fixesIn = ({ changes }) => changes.filter(([kind]) => kind === 'fix').map(([, , fix]) => fix);
const fixesAt = async (host) => fixesIn((await openLive(host)).messages[0]);

async function hostWithUnit() {
  const host = await openHost();
  await host.must({ type: 'station.add', ...station });
  await host.must({ type: 'unit.add', code: here.code });
  return host;
}

test('positions reach windows and outlive a restart, but never touch the record', async () => {
  const host = await hostWithUnit();
  const live = await openLive(host);
  const before = contentsOf(host.dataDir);
  const saves = spyOn(JsonFile.prototype, 'save');
  for (let step = 1; step <= 50; step += 1)
    await post(host, { ...here, code: 'm ۶۰۷۳', lon: 47 + step / 100 });
  const last = await live.until((message) => fixesIn(message)[0]?.lon === 47.5);
  expect(last.position).toBe(live.messages[0].position);
  expect(saves.mock.calls.length).toBeLessThan(10);

  await vi.waitUntil(() => fs.existsSync(join(host.dataDir, 'positions.json')), 10_000);
  expect({ ...contentsOf(host.dataDir), 'positions.json': undefined }).toEqual(before);
  expect(await fixesAt(await openHost(copyOf(host.dataDir)))).toHaveLength(1);

  await post(host, here);
  await host.close();
  const store = await openStore(copyOf(host.dataDir));
  expect(fixesIn({ changes: [...store.state.entries()] })).toEqual([]);
  expect(await fixesAt(await openHost(host.dataDir))).toMatchObject([{ id: here.code, lon: here.lon }]);
});

test('an older position never replaces a newer', async () => {
  const host = await hostWithUnit();
  const reply = await post(host, [
    { ...here, at: ago(10) },
    { ...here, lat: 35, at: ago(60) },
  ]);
  expect(reply).toEqual({ status: 200, body: { accepted: 1, older: 1, refused: 0 } });
  expect(await fixesAt(host)).toMatchObject([{ lat: here.lat }]);
  // Unless the newer one comes from before the host's clock was set back.
  expect(replaces({ at: ago(0) }, { at: ago(-3600) }, Date.now())).toBe(true);
});

test('a bad position is refused with its cause, and does not hold back the rest', async () => {
  const host = await hostWithUnit();
  for (const [body, expected] of [
    [null, '422 position.shape'],
    [{ ...here, code: 'M-6074' }, '422 unit.missing'],
    [{ ...here, code: 'M-607' }, '422 code.notUnit'],
    [{ ...here, at: ago(-120) }, '422 position.future'],
    [{ ...here, at: '2025-01-01 10:00' }, '400 field.invalid'],
    [{ ...here, lat: 91 }, '400 field.tooBig'],
    [{ ...here, lat: 0, lon: 0 }, '422 position.zero'],
    [{ ...here, time: ago(1) }, '400 field.unknown'],
    [Array(10_001).fill(here), '422 position.tooMany'],
  ]) {
    const reply = await post(host, body);
    expect(`${reply.status} ${reply.body.error.code}`).toBe(expected);
  }
  expect((await host.request('/positions', { method: 'POST', headers: { Authorization: '' } })).status).toBe(
    401,
  );
  expect(await fixesAt(host)).toEqual([]);
  expect(await post(host, [{ ...here, code: 'M-6074' }, here])).toMatchObject({
    status: 422,
    body: { accepted: 1, refused: 1, problems: [{ index: 0, code: 'unit.missing' }] },
  });
  expect(await fixesAt(host)).toHaveLength(1);
});

test('a retired unit loses its position, and a damaged entry is ignored', async () => {
  const host = await hostWithUnit();
  await post(host, here);
  const copy = copyOf(host.dataDir);
  await host.must({ type: 'unit.retire', code: here.code });
  expect(await fixesAt(host)).toEqual([]);
  fs.writeFileSync(join(copy, 'positions.json'), JSON.stringify({ format: 1, values: { [here.code]: 7 } }));
  expect(await fixesAt(await openHost(copy))).toEqual([]);
});
