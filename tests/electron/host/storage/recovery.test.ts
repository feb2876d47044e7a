import fs from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { listSegments } from '../../../../electron/host/storage/journal';
import { checksumOf } from '../../../../electron/host/storage/journal-format';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { noticeKind } from '../../../../shared/log/notice';
import {
  addNotes,
  contentsOf,
  copyOf,
  editFile,
  flipAt,
  newestSegment,
  notesIn,
  openHost,
  openStore,
  zeroed,
} from '../support/records';

const SAVED = ['note-1', 'note-2'];
const ALL = [...SAVED, 'note-3', 'note-4', 'note-5'];
const current = (folder) => join(folder, 'record.sqlite');
const previous = (folder) => join(folder, 'record.previous.sqlite');
const halved = (bytes) => bytes.subarray(0, bytes.length / 2);

/** A killed console's folder: a snapshot after each of the first notes, and the rest in the journal alone. */
async function killedRecord(snapshots = 2) {
  const store = await openStore();
  for (const [index, text] of ALL.entries()) {
    await addNotes(store, text);
    if (index < snapshots) await store.save();
  }
  return copyOf(store.dataDir);
}

/** Opens the folder, checks what it holds and tells, and that the repair lasts and is told once only. */
async function expectRecovery(folder, { problems, notes = ALL, ok = true }) {
  const store = await openStore(folder);
  expect(store.recoveries.map(({ problem }) => problem)).toEqual(problems);
  expect(notesIn(store)).toEqual(notes);
  expect(verifyRecord(store)).toMatchObject({ ok, mismatches: [] });
  await addNotes(store, 'after');
  const next = await openStore(copyOf(folder));
  expect(next.recoveries).toEqual([]);
  expect(notesIn(next)).toEqual([...notes, 'after']);
  const unread = next.state.where(noticeKind, 'acknowledged', false);
  expect(unread.map(({ problem }) => problem).sort()).toEqual(problems.toSorted());
  return store;
}

async function expectKeptAndRecovered(folder, file, expected) {
  const bad = fs.readFileSync(file);
  const { recoveries } = await expectRecovery(folder, expected);
  expect(fs.readFileSync(join(folder, recoveries[0].keptAs)).equals(bad)).toBe(true);
}

async function expectRefusedUntouched(folder, code) {
  const before = contentsOf(folder);
  // Twice, because the first attempt must not clear the way for the second.
  for (let attempt = 0; attempt < 2; attempt++)
    await expect(openHost(folder)).rejects.toMatchObject({ code });
  expect(contentsOf(folder)).toEqual(before);
}

describe('a bad snapshot', () => {
  test.each([
    ['zeroed', zeroed],
    ['halved', halved],
    ['emptied', () => ''],
    ["with one bit flipped in a note's text", flipAt('note-2')],
    ['with one bit flipped in its version number', flipAt(61)],
  ])('%s: it is kept and the record rebuilt', async (_, damage) => {
    const folder = await killedRecord();
    editFile(current(folder), damage);
    await expectKeptAndRecovered(folder, current(folder), { problems: ['snapshot-damaged'] });
  });

  test.each([1, 2])('missing, after %i were written', async (snapshots) => {
    const folder = await killedRecord(snapshots);
    fs.rmSync(current(folder));
    await expectRecovery(folder, { problems: ['snapshot-missing'] });
  });

  test('both bad, with the whole journal at hand', async () => {
    const folder = await killedRecord(1);
    editFile(current(folder), halved);
    fs.writeFileSync(previous(folder), 'rubbish');
    await expectRecovery(folder, { problems: ['snapshot-damaged', 'snapshot-damaged'] });
  });

  test('the log tells the operator where the file is, in either language', async () => {
    const folder = await killedRecord();
    editFile(current(folder), zeroed);
    const host = await openHost(folder);
    const [{ keptAs }] = host.recoveries;
    for (const [language, word] of Object.entries({ en: 'damaged', fa: 'آسیب' })) {
      const [{ text }] = await host.get(`/log?limit=1&language=${language}`);
      expect(text).toContain(word);
      expect(text).toContain(keptAs);
    }
  });

  test('damage, more work and damage again lose nothing, and every bad file is kept', async () => {
    let folder = await killedRecord();
    const notes = [...ALL];
    for (const [round, damage] of [zeroed, halved, flipAt('note-1'), zeroed].entries()) {
      editFile(current(folder), damage);
      const store = await openStore(folder);
      expect(notesIn(store)).toEqual(notes);
      notes.push(`round ${round}`);
      await addNotes(store, notes.at(-1));
      if (round % 2) await store.save();
      expect(verifyRecord(store).ok).toBe(true);
      folder = copyOf(folder);
    }
    expect(fs.readdirSync(join(folder, 'damaged'))).toHaveLength(4);
  });
});

describe('a kill during a save is no damage', () => {
  test('while the temporary file is half written', async () => {
    const folder = await killedRecord();
    fs.writeFileSync(`${current(folder)}.tmp`, halved(fs.readFileSync(current(folder))));
    await expectRecovery(folder, { problems: [] });
  });

  test('between the two renames', async () => {
    const before = await killedRecord();
    const store = await openStore(copyOf(before));
    await store.save();
    // The new snapshot and journal file exist, and no journal file has been deleted yet.
    const folder = copyOf(store.dataDir);
    fs.cpSync(join(before, 'journal'), join(folder, 'journal'), { recursive: true });
    fs.renameSync(current(folder), `${current(folder)}.tmp`);
    await expectRecovery(folder, { problems: [] });
  });
});

describe('a bad journal', () => {
  const without = (lost) => ALL.filter((text) => text !== lost);

  test.each([1, 30])('an end torn by %i bytes drops that entry alone', async (missing) => {
    const folder = await killedRecord();
    editFile(newestSegment(folder), (bytes) => bytes.subarray(0, -missing));
    await expectKeptAndRecovered(folder, newestSegment(folder), {
      problems: ['journal-torn'],
      notes: without('note-5'),
    });
  });

  test.each([
    ['a flipped bit in a middle entry', flipAt('note-4'), without('note-4')],
    ['a flipped bit in the last entry', flipAt('note-5'), without('note-5')],
    ['a flipped bit in the last line break', flipAt(-1), without('note-5')],
    ['a middle entry cut out', (bytes) => String(bytes).replace(/.*note-4.*\n/, ''), without('note-4')],
    ['a zeroed file', zeroed, SAVED],
  ])('%s is reported as possible loss, and the rest restored', async (_, damage, notes) => {
    const folder = await killedRecord();
    editFile(newestSegment(folder), damage);
    await expectKeptAndRecovered(folder, newestSegment(folder), {
      problems: ['journal-damaged'],
      notes,
      ok: false,
    });
  });

  test.each([
    ['the folder', (folder) => join(folder, 'journal')],
    ['only the newest file', newestSegment],
  ])('with %s missing, the snapshot opens and the loss is told', async (_, pathIn) => {
    const folder = await killedRecord();
    fs.rmSync(pathIn(folder), { recursive: true });
    await expectRecovery(folder, { problems: ['journal-missing'], notes: SAVED, ok: false });
  });

  test('a missing file between the snapshot and the newest file is told as possible loss', async () => {
    const store = await openStore();
    await addNotes(store, 'saved');
    const saving = store.save();
    // By now the snapshot is exported, and its file is being written.
    await nextTurn();
    store.receive([{ ...store.events.newest({ limit: 1 })[0], seq: 99, stream: 'note/during-the-save' }]);
    await saving;
    await addNotes(store, 'newest');
    const folder = copyOf(store.dataDir);
    fs.rmSync(listSegments(folder)[0].file);
    await expectRecovery(folder, { problems: ['journal-damaged'], notes: ['saved', 'newest'], ok: false });
  });
});

describe('a damaged record never opens as empty', () => {
  test.each([
    [
      'both snapshots are bad',
      2,
      (at) => [current(at), previous(at)].forEach((file) => editFile(file, zeroed)),
    ],
    ['both snapshots are missing', 2, (at) => [current(at), previous(at)].forEach((file) => fs.rmSync(file))],
    ['there is only a journal, and it is zeroed', 0, (at) => editFile(newestSegment(at), zeroed)],
    [
      'the only snapshot is bad and the journal gone',
      1,
      (at) => {
        editFile(current(at), halved);
        fs.rmSync(join(at, 'journal'), { recursive: true });
      },
    ],
    [
      'the only snapshot is bad and the journal emptied',
      1,
      (at) => {
        editFile(current(at), halved);
        fs.rmSync(newestSegment(at));
        fs.truncateSync(newestSegment(at));
      },
    ],
  ])('%s', async (_, snapshots, damage) => {
    const folder = await killedRecord(snapshots);
    damage(folder);
    await expectRefusedUntouched(folder, 'record.unrecoverable');
  });
});

describe('a newer format is refused with every byte untouched', () => {
  test('in the snapshot', async () => {
    const folder = await killedRecord();
    editFile(current(folder), (bytes) => {
      bytes.writeUInt32BE(999, 60);
      return Buffer.concat([bytes, Buffer.alloc(4096, 'a page of a later layout')]);
    });
    fs.writeFileSync(join(folder, 'desk.json'), '{"format":999}');
    await expectRefusedUntouched(folder, 'record.newer');
  });

  test('in the journal, even beside damage that would be repaired', async () => {
    const folder = await killedRecord();
    const json = JSON.stringify({ format: 999 });
    fs.appendFileSync(newestSegment(folder), `${checksumOf(json)} ${json}\ntorn`);
    editFile(current(folder), zeroed);
    await expectRefusedUntouched(folder, 'record.newer');
  });
});
