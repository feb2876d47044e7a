import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { withRecord } from '../../../../electron/host/storage/record-store';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { seededRandom } from '../../../../shared/sample/random';
import { eocFile, runEoc, spawnHost } from '../../../support/eoc';
import { KERMANSHAH } from '../../../support/ledger';
import { network } from '../../../support/linked';
import { noHub } from '../../../support/nats';
import { eventually } from './waiting';

const SEED = Number(process.env.CHAOS_SEED ?? 1);
const UNITS = ['M-6073', 'M-6074'];

test.skipIf(noHub)(
  'three consoles and a hub, killed at random while all write, lose nothing and agree',
  async () => {
    const random = seededRandom(SEED);
    const net = network(onTestFinished);
    const hub = await net.hub();
    const folders = ['a', 'b', 'c'].map((name) => join(net.folder, name));
    const start = (folder) =>
      spawnHost(process.execPath, [
        eocFile,
        'serve',
        '--data',
        folder,
        '--port',
        '0',
        '--json',
        '--hub',
        hub.url,
      ]);
    const hosts = await Promise.all(folders.map(start));
    let isWriting = true;
    onTestFinished(async () => {
      isWriting = false;
      await Promise.all(hosts.map((host) => host.kill()));
    });
    await hosts[0].must({ type: 'station.add', code: 'M-607', name: 'پایگاه', ...KERMANSHAH });
    for (const code of UNITS) await hosts[0].must({ type: 'unit.add', code });

    const acknowledged = folders.map(() => []);
    async function write(index) {
      const own = seededRandom(SEED * 10 + index);
      while (isWriting) {
        const command = own.pick([
          { type: 'log.add', text: randomUUID() },
          {
            type: 'unit.setStatus',
            code: own.pick(UNITS),
            status: own.pick(['ready', 'on-break', 'returning']),
          },
          { type: 'incident.open', hazard: 'flood', ...KERMANSHAH, figures: { injured: own.whole(1, 9) } },
        ]);
        const answer = await hosts[index].command(command).catch(() => undefined);
        if (answer?.status === 200) acknowledged[index].push(answer.body);
        await sleep(15);
      }
    }
    const writers = folders.map((_, index) => write(index));

    const victims = [0, 1, 2, 'hub', 'hub', 'wipe', random.whole(0, 2), random.whole(0, 2)];
    while (victims.length > 0) {
      const [victim] = victims.splice(random.whole(0, victims.length - 1), 1);
      await sleep(random.whole(100, 600));
      if (typeof victim === 'number') {
        await hosts[victim].kill();
        hosts[victim] = await start(folders[victim]);
      } else {
        await (victim === 'wipe' ? hub.wipe() : hub.kill());
        await sleep(random.whole(0, 300));
        await hub.restart();
      }
    }
    isWriting = false;
    await Promise.all(writers);

    // A console sends in order, so its last word follows all that it holds.
    const lastWords = await Promise.all(hosts.map((host) => host.must({ type: 'log.add', text: 'done' })));
    const streams = lastWords.map((id) => `note/${id}`).join();
    for (const host of hosts) await eventually(() => host.get(`/log?stream=${streams}`)).toHaveLength(3);
    expect(await Promise.all(hosts.map((host) => host.stop()))).toEqual([0, 0, 0]);

    for (const answers of acknowledged) expect(answers.length).toBeGreaterThan(20);
    const { sharedHash } = JSON.parse(runEoc(['verify', '--data', folders[0], '--json']).stdout);
    expect(sharedHash).toMatch(/^[\da-f]{64}$/);
    for (const folder of folders) {
      await withRecord(folder, (store) => {
        const lost = acknowledged
          .flat()
          .filter(({ id, events }) => store.events.ofCommand(id).length !== events.length);
        expect(lost).toEqual([]);
        expect(verifyRecord(store)).toMatchObject({ ok: true, sharedHash });
      });
    }
  },
);
