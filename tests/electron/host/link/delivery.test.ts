import { randomBytes } from 'node:crypto';
import fs, { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { setupOf } from '../../../../shared/centre/centre';
import { unitKind } from '../../../../shared/fleet/unit';
import { peerKind } from '../../../../shared/link/status';
import { DAY } from '../../../../shared/text/dates';
import { foreignEvent, network } from '../../../support/linked';
import { noHub } from '../../../support/nats';
import { eventually, settled } from './waiting';

async function linked(...names) {
  const net = network(onTestFinished);
  const hub = await net.hub();
  const open = (name) => net.open(name, { hub: hub.url });
  const consoles = await Promise.all(names.map(open));
  await settled(...consoles);
  return { net, hub, open, consoles };
}

const note = (text, fields = {}) => foreignEvent({ data: { text }, ...fields });

function replaceFolder(from, to) {
  rmSync(to, { recursive: true });
  cpSync(from, to, { recursive: true });
}

describe.skipIf(noHub)('delivery', () => {
  test('what comes twice is applied once, and a restart sends nothing again', async () => {
    const { hub, open, consoles } = await linked('a');
    const [a] = consoles;
    const twice = note('twice');
    await hub.publish([twice], [twice, twice]);
    await a.note('own');
    await eventually(a.notes).toEqual(['own', 'twice']);
    await settled(a);
    await a.close();
    const again = await open('a');
    await again.note('later');
    await settled(again);
    expect((await hub.messages()).map((events) => events.length)).toEqual([1, 2, 1, 1]);
  });

  test('a 1 MB event and a long command cross a hub with a small payload, each in one piece', async () => {
    const net = network(onTestFinished);
    const config = join(net.folder, 'small.conf');
    writeFileSync(config, 'max_payload: 16384\njetstream { store_dir: "." }');
    const hub = await net.hub({ config });
    const [a, b] = [await net.open('a', { hub: hub.url }), await net.open('b', { hub: hub.url })];
    const arrivals = [];
    b.store.on('events', (events) =>
      arrivals.push(events.filter(({ commandId }) => commandId === 'long').length),
    );
    const huge = foreignEvent({ stream: 'scan/1', data: randomBytes(2 ** 20).toString('base64') });
    const long = Array.from({ length: 700 }, () => foreignEvent({ commandId: 'long' }));
    a.store.receive([huge, foreignEvent(), ...long, foreignEvent()]);
    await eventually(() => b.store.events.count()).toBe(703);
    expect(b.store.events.ofStream('scan/1')[0].data === huge.data).toBe(true);
    expect(arrivals.filter(Boolean)).toEqual([700]);
  });

  test.each(['wiped', 'purged'])(
    'a %s hub is refilled, with the events of a console that is gone',
    async (how) => {
      const { hub, open, consoles } = await linked('gone', 'b');
      const [gone, b] = consoles;
      await gone.note('last words');
      await eventually(b.notes).toEqual(['last words']);
      await gone.close();
      if (how === 'wiped') await hub.wipe().then(hub.restart);
      else await hub.manage(({ streams }) => streams.purge('EOC_LIVE'));
      await eventually((await open('new')).notes).toEqual(['last words']);
    },
  );

  test('a hub restored to an older state is noticed, even once it has grown past the old place', async () => {
    const { net, hub, open, consoles } = await linked('a');
    const [a] = consoles;
    await a.note('1');
    await settled(a);
    await hub.kill('SIGINT');
    cpSync(hub.folder, join(net.folder, 'older'), { recursive: true });
    await hub.restart();
    await a.note('2');
    await settled(a);
    await a.close();
    await hub.kill();
    replaceFolder(join(net.folder, 'older'), hub.folder);
    await hub.restart();
    await hub.publish([note('3')], [note('4')]);
    for (const each of [await open('a'), await open('new')])
      await eventually(each.notes).toEqual(['1', '2', '3', '4']);
  });

  test('a restored record gets its own later events back, whatever its progress file says', async () => {
    const { net, open, consoles } = await linked('a');
    const [a] = consoles;
    await a.note('1');
    const backup = join(net.folder, 'backup');
    cpSync(a.folder, backup, { recursive: true });
    await a.note('2');
    await settled(a);
    await a.close();
    cpSync(join(a.folder, 'link-progress.json'), join(backup, 'link-progress.json'));
    // It is as long as the record that the progress file was made of.
    const restored = await net.open('backup');
    await restored.note('3');
    await restored.close();
    for (const each of [await open('backup'), await open('new')])
      await eventually(each.notes).toEqual(['1', '2', '3']);
  });

  test('two consoles from one copied folder lose nothing, and are told', async () => {
    const { net, open, consoles } = await linked('a');
    const [a] = consoles;
    await a.note('before');
    cpSync(a.folder, join(net.folder, 'copy'), { recursive: true });
    const copy = await open('copy');
    await Promise.all([a.note('original'), copy.note('copy')]);
    for (const each of [a, copy]) {
      await eventually(each.notes).toEqual(['before', 'copy', 'original']);
      await eventually(each.status).toMatchObject({ hasTwin: true });
      expect(each.store.state.all(peerKind)).toEqual([]);
    }
  });

  test('a clock years ahead is reported, is not followed, and does not freeze what it touched', async () => {
    const { net, hub, open, consoles } = await linked('a');
    let [a] = consoles;
    const fast = await net.open('fast');
    fast.store.clock = { now: () => Date.now() + 3000 * DAY, rate: 1 };
    await fast.addUnit('M-6073');
    await fast.run('unit.setStatus', { code: 'M-6073', status: 'on-break' });
    await fast.link.change({ hub: hub.url });
    const statusAt = ({ store }) => store.state.get(unitKind, 'M-6073')?.status;
    await eventually(() => statusAt(a)).toBe('on-break');
    await eventually(() => Math.round(a.status().skewMs / DAY)).toBe(3000);
    await eventually(() => Math.round(fast.status().skewMs / DAY)).toBe(-3000);
    for (const status of ['out-of-service', 'ready']) {
      await a.run('unit.setStatus', { code: 'M-6073', status });
      await eventually(() => [statusAt(a), statusAt(fast)]).toEqual([status, status]);
      const [{ clock }] = a.store.events.ofCommand(await a.note(status));
      expect(clock[0]).toBeLessThan(Date.now() + DAY);
      expect(a.verify().ok).toBe(true);
      await a.close();
      a = await open('a');
    }
  });

  test('bad messages are set aside and counted, local kinds are dropped, and the stream goes on', async () => {
    const { hub, consoles } = await linked('a');
    const [a] = consoles;
    await a.run('centre.configure', { tier: 'national' });
    const [setup] = a.ids('setup/record');
    const strike = { type: 'entry.corrected', data: { target: setup, reason: 'x', replacement: null } };
    const bad = [
      'not JSON',
      Buffer.from([0x1f, 0x8b, 1, 2]),
      JSON.stringify({ format: 2, events: [note('unreadable')] }),
      JSON.stringify({ format: 1, parts: [1, 999], sha256: '' }),
      [null, 7],
      [foreignEvent({ data: JSON.parse(`${'['.repeat(500)}${']'.repeat(500)}`) })],
      [note('half', { commandId: 'c' }), note('broken', { commandId: 'c', seq: -1 })],
      [note('endless', { clock: [1, Number.MAX_SAFE_INTEGER] })],
      [note('cut', { stream: 'note/a\0b' })],
      [note('taken name', { origin: a.store.origin, seq: 50 })],
      [note('pretend', { actor: '@exercise' })],
      [note('made up', { actor: '@sample' })],
      [foreignEvent(strike), note('beside a bad one')],
    ];
    const local = [
      foreignEvent({ stream: 'setup/record', type: 'record.markedAsSample', data: { seed: 1 } }),
      foreignEvent({ stream: 'setup/record', ...strike }),
      foreignEvent({ stream: 'peer/far' }),
    ];
    await hub.publish(...bad, local, [note('good')]);
    await eventually(a.notes).toEqual(['beside a bad one', 'good']);
    await eventually(a.status).toMatchObject({ state: 'linked', setAside: bad.length });
    expect(readdirSync(join(a.folder, 'damaged'))).toHaveLength(bad.length);
    expect([a.ids('setup/record'), setupOf(a.store.state).mode, a.verify().ok]).toEqual([
      [setup],
      'live',
      true,
    ]);
  });

  test('events of a newer release are kept and relayed as they came', async () => {
    const { hub, open, consoles } = await linked('a');
    const newer = [
      foreignEvent({ stream: 'drone/1', type: 'drone.flown', signature: 'x' }),
      note('v9', { version: 9 }),
    ];
    await hub.publish(newer);
    await eventually(() => consoles[0].store.events.count()).toBe(2);
    await hub.wipe().then(hub.restart);
    const b = await open('b');
    await eventually(() => b.store.events.newest({ limit: 9 })).toEqual(newer);
  });

  test('a full disk passes over nothing, and what it refused arrives once there is room', async () => {
    const { hub, consoles } = await linked('a');
    const [a] = consoles;
    const full = vi.spyOn(fs, 'fdatasyncSync').mockImplementation(() => {
      throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
    });
    onTestFinished(() => full.mockRestore());
    await hub.publish([note('1')], [note('2')]);
    await eventually(a.status).toMatchObject({ state: 'down', cause: 'diskFull' });
    await hub.restart();
    expect(a.notes()).toEqual([]);
    full.mockRestore();
    await eventually(a.notes).toEqual(['1', '2']);
    await settled(a);
  });

  test('commands are answered in the middle of a long catch-up', async () => {
    const { net, hub, consoles } = await linked('a');
    consoles[0].store.receive(Array.from({ length: 2000 }, () => foreignEvent()));
    await settled(consoles[0]);
    const b = await net.open('b', { hub: hub.url });
    await new Promise((resolve) => b.store.once('events', resolve));
    await b.note('meanwhile');
    expect(b.store.events.count()).toBeLessThan(2000);
    await eventually(() => b.store.events.count()).toBe(2001);
  });
});
