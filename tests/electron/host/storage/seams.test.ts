import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { restoreFolder } from '../../../../electron/host/backup/restore';
import { Outbox } from '../../../../electron/host/link/outbox';
import { listSegments } from '../../../../electron/host/storage/journal';
import { checksumOf, decodeSegment } from '../../../../electron/host/storage/journal-format';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { backUp } from '../backup/support';
import { addNotes, contentsOf, copyOf, editFile, note, openStore, scratch, zeroed } from '../support/records';

const SMALL = { eventsPerArchive: 20 };
const someNotes = (length) => Array.from({ length }, (_, index) => note(`n${index}`));

test('a folder zeroed after its one snapshot is refused untouched', async () => {
  const store = await openStore();
  await addNotes(store, 'only');
  await store.save();
  const folder = copyOf(store.dataDir);
  for (const file of [join(folder, 'record.sqlite'), ...listSegments(folder).map(({ file }) => file)])
    editFile(file, zeroed);
  const before = contentsOf(folder);
  await expect(openStore(folder)).rejects.toMatchObject({ code: 'record.unrecoverable' });
  expect(contentsOf(folder)).toEqual(before);
});

test.each([
  '{"format":',
  'null',
  '{"format":1}',
  '{"format":1,"console":"a","number":"2","events":[]}',
  '{"format":1,"console":"a","number":2,"events":[null]}',
  '{"format":1,"console":"a","number":2,"events":[{"origin":"a","seq":1}]}',
])('the journal line %s is damage, though its checksum is right', (json) => {
  const line = Buffer.from(`${checksumOf(json)} ${json}\n`);
  expect(decodeSegment(line)).toEqual({ entries: [], goodLength: 0, fault: 'damaged' });
});

test('an archived record comes back from a backup whole, and does no old command twice', async () => {
  const store = await openStore(scratch(), SMALL);
  const notes = someNotes(70);
  const answers = store.submitAll(notes);
  await store.save();
  await addNotes(store, 'in the journal alone');
  const folder = scratch();
  await restoreFolder(await backUp(store.dataDir), folder);
  expect(fs.readdirSync(join(folder, 'archive'))).toHaveLength(3);
  const restored = await openStore(folder, SMALL);
  expect(await restored.submit(notes[3])).toEqual(answers[3]);
  expect(verifyRecord(restored)).toEqual({ ...verifyRecord(store), ok: true, events: 71 });
});

test("the link's mark outlasts archiving, and a fall back to the journal past stray archives", async () => {
  const store = await openStore(scratch(), SMALL);
  store.submitAll(someNotes(70));
  const outbox = new Outbox(store, { sharePersonal: true });
  await outbox.refresh();
  const [mark, batch] = [outbox.mark(), outbox.next('any')];
  expect(batch.events).toHaveLength(70);
  await store.save();
  const fallen = copyOf(store.dataDir);
  editFile(join(fallen, 'record.sqlite'), zeroed);
  for (const name of fs.readdirSync(join(fallen, 'archive')))
    fs.truncateSync(join(fallen, 'archive', name), 9);
  for (const folder of [copyOf(store.dataDir), fallen]) {
    const resumed = new Outbox(await openStore(folder, SMALL), { sharePersonal: true });
    expect(await resumed.resume(mark)).toBe(true);
    await resumed.refresh();
    expect(resumed.next('any')).toEqual(batch);
  }
});
