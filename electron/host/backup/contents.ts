import { createHash } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode } from '../storage/files';

export interface Listed {
  /** Relative to the data folder, with forward slashes. */
  path: string;
  bytes: number;
  changedAt: number;
  inode: number;
}

export const SETTINGS_FILE = 'backup.json';

/** A backup holds everything in the data folder but these, so that a new kind of file comes along by itself. */
const LEFT_OUT = [
  /^(backups|replaced|restoring|lost\+found|sign-ins\.json|link-progress\.json)(\/|$)/i,
  /(^|\/)(damaged|lock)(\/|$)/i,
  /\.(tmp|partial|removed|eocbackup)(\/|$)/i,
];

const UNSAFE_NAME = /^$|[. ]$|[\\:*?"<>|\p{Cc}]|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;

/** Whether a backup may hold it. Such a path stays inside the folder on every system. */
export function belongsInBackup(path: string): boolean {
  return (
    !path.split('/').some((name) => UNSAFE_NAME.test(name) || Buffer.byteLength(name) > 255) &&
    !LEFT_OUT.some((pattern) => pattern.test(path))
  );
}

export const isArchive = (path: string): boolean => /^(records\/[^/]+\/)?archive\/[^/]+\.sqlite$/.test(path);

/** One that cannot be read is as good as missing, which stops no backup. */
export const maySpoil = (path: string): boolean =>
  isArchive(path) || /^(records\/[^/]+\/)?cases\//.test(path);

export function unlessMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
  return undefined;
}

export async function namesIn(folder: string): Promise<string[]> {
  return ((await readdir(folder).catch(unlessMissing)) ?? []).sort();
}

export async function listContents(folder: string, under = ''): Promise<Listed[]> {
  const listed: Listed[] = [];
  for (const name of await namesIn(join(folder, under))) {
    const path = under + name;
    if (!belongsInBackup(path)) continue;
    const found = await stat(join(folder, path)).catch(maySpoil(path) ? () => undefined : unlessMissing);
    if (found?.isDirectory()) listed.push(...(await listContents(folder, `${path}/`)));
    else if (found?.isFile())
      listed.push({ path, bytes: found.size, changedAt: found.mtimeMs, inode: found.ino });
  }
  return listed;
}

export const totalBytes = (files: readonly { bytes: number }[]): number =>
  files.reduce((sum, { bytes }) => sum + bytes, 0);

const JOURNAL_FILE = /^((?:records\/[^/]+\/)?)journal\/\d+\.log$/;

/** The newest journal file that holds anything, by its record's folder: '' or `records/NAME/`. */
export function journalEnds(files: readonly Listed[]): Map<string, Listed> {
  const ends = new Map<string, Listed>();
  for (const file of files) {
    const record = JOURNAL_FILE.exec(file.path)?.[1];
    if (record !== undefined && file.bytes > 0) ends.set(record, file);
  }
  return ends;
}

/** These change without any new work, or hold only drafts and positions. */
const RESTLESS = /\.(sqlite|log)$|(^|\/)(positions|clock|desk|desk-[\w-]+)\.json$|\.pem$/;

/** The same for as long as there is nothing new to back up. */
export function fingerprintOf(files: readonly Listed[]): string {
  const marks = [
    ...Array.from(journalEnds(files).values(), ({ path, bytes }) => [path, bytes]),
    ...files
      .filter(({ path }) => isArchive(path) || !RESTLESS.test(path))
      .map(({ path, changedAt }) => [path, changedAt]),
  ];
  return createHash('sha256').update(JSON.stringify(marks)).digest('hex');
}
