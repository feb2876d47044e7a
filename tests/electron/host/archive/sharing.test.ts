import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { deliver, gather } from '../../../../electron/host/bundles/carry';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { casualtiesOf } from '../../../../shared/casualties/casualty';
import { network } from '../../../support/linked';
import { noHub } from '../../../support/nats';
import { pastWork } from '../../../support/past-work';
import { eventually, settled } from '../link/waiting';
import { openStore } from '../support/records';
import { EAGER, storeWith } from './past-records';

const { room, incidentId } = pastWork();

test('a bundle carries archived work', async () => {
  const [from, to] = [await storeWith(room.events(), EAGER), await openStore()];
  deliver(to, gather(from, {}));
  expect(casualtiesOf(to.state, incidentId)).toHaveLength(5);
  expect(verifyRecord(to).sharedHash).toBe(verifyRecord(from).sharedHash);
});

test.skipIf(noHub)(
  "a hub is filled with archived work, and another centre's change brings it back",
  async () => {
    const net = network(onTestFinished);
    const hub = await net.hub();
    cpSync((await storeWith(room.events(), EAGER)).dataDir, join(net.folder, 'old'), { recursive: true });
    const [old, fresh] = [await net.open('old', { hub: hub.url }), await net.open('new', { hub: hub.url })];
    await settled(old, fresh);
    const casualtiesAt = ({ store }) => casualtiesOf(store.state, incidentId).length;
    await eventually(() => [casualtiesAt(old), casualtiesAt(fresh)]).toEqual([0, 5]);
    await fresh.run('incident.reopen', { incidentId });
    await eventually(() => casualtiesAt(old)).toBe(5);
    await eventually(() => old.verify().sharedHash === fresh.verify().sharedHash).toBe(true);
    expect(old.verify().ok).toBe(true);
  },
);
