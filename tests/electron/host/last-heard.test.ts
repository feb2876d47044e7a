import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { gather } from '../../../electron/host/bundles/carry';
import { takeIn } from '../../../electron/host/link/exchange';
import { followLastHeard } from '../../../electron/host/link/last-heard';
import { RecordStore } from '../../../electron/host/storage/record-store';
import { toInstant } from '../../../shared/text/dates';
import { heardPeerKind } from '../../../shared/tiers/overview';
import { centre, places } from '../../shared/tiers/country';
import { makeScratchFolder } from '../../support/folders';

async function withIlam() {
  const { folder, remove } = makeScratchFolder();
  onTestFinished(remove);
  const ilam = centre('ilam');
  ilam.openIncident();
  const store = await RecordStore.open(folder);
  await takeIn(store, ilam.events(), {});
  return { folder, store, ilam };
}

test('after a restart, a centre is as old as its newest event', async () => {
  const { folder, store, ilam } = await withIlam();
  await store.close();
  const reopened = await RecordStore.open(folder);
  followLastHeard(reopened);
  expect(reopened.state.get(heardPeerKind, 'ilam').heardAt).toBe(toInstant(ilam.now));
  await reopened.close();
});

test('the first bundle announces its centre, and later ones add nothing', async () => {
  const { store } = await withIlam();
  await store.submit({ id: randomUUID(), type: 'centre.configure', ...places.west });
  const { events } = gather(store, {});
  expect(events.at(-1)).toMatchObject({ type: 'centre.announced', data: { isShared: true } });
  expect(gather(store, {}).events).toHaveLength(events.length);
  await store.close();
});
