import { describeCause, NOTABLE_SKEW_MS, type LinkStatus } from '../link/status';
import type { SaveHealth } from '../record/live';
import { Refusal } from '../record/refusal';
import type { TextKey } from '../text/catalogue';
import { describeSpan } from '../text/durations';
import type { Words } from '../text/words';
import type { ArchiveDamage, Health, PlaceStatus } from './api';

export interface Check {
  title: TextKey;
  /** "advice" is shown on the page only; "wrong" in the status bar too. */
  state: 'good' | 'advice' | 'wrong';
  found: string;
  todo?: string;
}

export interface Readings {
  health: Health;
  save: SaveHealth;
  /** Null while the window is on a record that has no link. */
  link: LinkStatus | null;
  /** How far this desk's clock is ahead of the host's. */
  deskSkewMs: number;
}

type Finding = Omit<Check, 'title'>;

const [MEGABYTE, GIGABYTE] = [2 ** 20, 2 ** 30];
/** A backup and a snapshot together need several times the record's size. */
const ROOM_FACTOR = 6;
const MOST_NAMED = 5;

export function describeBytes(bytes: number, { t }: Words): string {
  const inUnits = (unit: number): number => Math.ceil((bytes / unit) * 10) / 10;
  return bytes < GIGABYTE
    ? t('care.megabytes', { value: inUnits(MEGABYTE) })
    : t('care.gigabytes', { value: inUnits(GIGABYTE) });
}

const when = (instant: string | null, words: Words): string =>
  instant ? words.dateTime(instant) : words.t('care.never');

function written(at: string | null, part: keyof SaveHealth, save: SaveHealth, words: Words): Finding {
  const found = when(at, words);
  const fault = save[part];
  if (!fault) return { state: 'good', found };
  return {
    state: 'wrong',
    found,
    todo: `${words.t(`care.stopped.${part}`)} ${words.t(`care.disk.${fault}`)}`,
  };
}

function backedUp({ lastAt, fault }: PlaceStatus, isOn: boolean, words: Words): Finding {
  const found = when(lastAt, words);
  if (fault) return { state: 'wrong', found, todo: new Refusal(fault.code, fault.values).inWords(words) };
  if (!isOn) return { state: 'advice', found, todo: words.t('care.backup.off') };
  return lastAt ? { state: 'good', found } : { state: 'advice', found, todo: words.t('care.backup.soon') };
}

/** What a backup found wrong with the archives, and what to do. Empty if nothing. */
export function describeDamage({ lacks, mended }: ArchiveDamage, words: Words): string[] {
  const tell = (key: TextKey, files: string[]): string[] =>
    files.length > 0 ? [words.t(key, { files: listFiles(files, words) })] : [];
  return [...tell('backup.lacks', lacks), ...tell('backup.mended', mended)];
}

function listFiles(files: string[], words: Words): string {
  return words.list(files.length > MOST_NAMED ? [...files.slice(0, MOST_NAMED), '…'] : files);
}

function archives(damage: ArchiveDamage, words: Words): Check[] {
  const total = damage.lacks.length + damage.mended.length;
  const found = words.t('care.archives.damaged', { total });
  const todo = describeDamage(damage, words).join(' ');
  return total > 0 ? [{ title: 'care.archives', state: 'wrong', found, todo }] : [];
}

function room({ freeBytes, recordBytes }: Health, words: Words): Finding {
  if (freeBytes === null) return { state: 'advice', found: words.t('care.unknown') };
  const found = describeBytes(freeBytes, words);
  return freeBytes < Math.max(GIGABYTE, ROOM_FACTOR * recordBytes)
    ? { state: 'wrong', found, todo: words.t('care.disk.full') }
    : { state: 'good', found };
}

function hub(link: LinkStatus, words: Words): Finding {
  const found = words.t(`hub.state.${link.state}`, { unsent: link.unsent });
  if (link.hasTwin) return { state: 'wrong', found, todo: words.t('hub.twin') };
  if (link.state !== 'down') return { state: 'good', found };
  // The status bar has the hub's own mark for this.
  return { state: 'advice', found, todo: `${describeCause(link, words) ?? ''} ${words.t('hub.goOn')}` };
}

function clock(skewMs: number | null, todo: TextKey, words: Words): Finding {
  if (skewMs === null) return { state: 'good', found: words.t('hub.skew.unknown') };
  if (Math.abs(skewMs) < NOTABLE_SKEW_MS) return { state: 'good', found: words.t('care.clock.agree') };
  const time = describeSpan(Math.abs(skewMs), words);
  const found = words.t(skewMs > 0 ? 'care.clock.ahead' : 'care.clock.behind', { time });
  return { state: 'wrong', found, todo: words.t(todo) };
}

export function checksOf({ health, save, link, deskSkewMs }: Readings, words: Words): Check[] {
  const { isOn, local, second } = health.backups;
  const noSecond: Finding = {
    state: 'advice',
    found: words.t('care.second.none'),
    todo: words.t('care.second.choose'),
  };
  const linked: Check[] = link
    ? [
        { title: 'care.hub', ...hub(link, words) },
        { title: 'care.peerClocks', ...clock(link.skewMs, 'hub.skew.warning', words) },
      ]
    : [];
  return [
    { title: 'care.saved', ...written(health.savedAt, 'journal', save, words) },
    { title: 'care.snapshot', ...written(health.snapshotAt, 'snapshot', save, words) },
    { title: 'care.local', ...backedUp(local, isOn, words) },
    { title: 'care.second', ...(second ? backedUp(second, isOn, words) : noSecond) },
    ...archives(health.backups.archives, words),
    { title: 'care.room', ...room(health, words) },
    { title: 'care.size', state: 'good', found: describeBytes(health.recordBytes, words) },
    ...linked,
    { title: 'care.deskClock', ...clock(deskSkewMs, 'care.deskClock.set', words) },
  ];
}
