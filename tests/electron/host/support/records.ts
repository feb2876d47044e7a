import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { startHost } from '../../../../electron/host/host';
import { listSegments } from '../../../../electron/host/storage/journal';
import { RecordStore } from '../../../../electron/host/storage/record-store';
import { client } from '../../../support/client';
import { makeScratchFolder } from '../../../support/folders';

export const pageDir = fileURLToPath(new URL('site/renderer', import.meta.url));

export function scratch() {
  const { folder, remove } = makeScratchFolder();
  onTestFinished(remove);
  return folder;
}

/** What a kill would leave if the folder's owner is still running. */
export function copyOf(folder) {
  const copy = scratch();
  fs.cpSync(folder, copy, { recursive: true });
  return copy;
}

export async function openStore(folder = scratch(), options = {}) {
  const store = await RecordStore.open(folder, options);
  const close = store.close.bind(store);
  let closing;
  store.close = () => (closing ??= close());
  onTestFinished(store.close);
  return store;
}

export async function openHost(dataDir = scratch(), options = {}) {
  const host = await startHost({ dataDir, port: 0, pageDir, ...options });
  onTestFinished(host.close);
  return { ...host, ...client(host), dataDir };
}

export const command = (type, fields = {}) => ({ id: randomUUID(), type, ...fields });
export const note = (text) => command('log.add', { text });
export const station = { code: 'M-607', name: 'پایگاه یک', lat: 34.31, lon: 47.06 };
export const quake = { hazard: 'earthquake', lat: 34.46, lon: 45.86 };

export async function addNotes(store, ...texts) {
  for (const text of texts) await store.submit(note(text));
}

export const notesIn = (store) =>
  store.events.newest({ limit: 1e6, type: 'note.added' }).map(({ data }) => data.text);

export const notesAt = async (host, base = '') =>
  (await host.get(`${base}/log?limit=10000&type=note.added`)).map(({ text }) => text);

export const newestSegment = (folder) => listSegments(folder).at(-1).file;

export function editFile(file, edit) {
  fs.writeFileSync(file, edit(fs.readFileSync(file)));
}

export const flipAt = (position) => (bytes) => {
  bytes[typeof position === 'string' ? bytes.indexOf(position) : (position + bytes.length) % bytes.length] ^=
    1;
  return bytes;
};
export const zeroed = (bytes) => Buffer.alloc(bytes.length);

/** Every file's bytes, by its path in the folder. */
export function contentsOf(folder) {
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), fs.readFileSync(path, 'base64')]));
}

export const diskError = (code) => Object.assign(new Error(`${code}: injected`), { code });

/** A spy that ends with the test. */
export function spyOn(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

export const failing = (object, method, code = 'ENOSPC') =>
  spyOn(object, method).mockImplementation(() => {
    throw diskError(code);
  });

/** The methods through which snapshots and JSON files are written. */
export async function fileHandleMethods() {
  const handle = await fs.promises.open(process.execPath);
  await handle.close();
  return Object.getPrototypeOf(handle);
}
