import { BACKUP_EXTENSION } from '../../../shared/care/api';
import { DAY, HOUR, toInstant } from '../../../shared/text/dates';

/** An instant as part of a file's name: 2026-03-01T08-00-00.000Z. */
export const stampOf = (time: number): string => toInstant(time).replaceAll(':', '-');

export function instantOf(stamp: string): string | undefined {
  const instant = stamp.replace(/T(\d\d)-(\d\d)-/, 'T$1:$2:');
  const time = Date.parse(instant);
  return Number.isFinite(time) && stampOf(time) === stamp ? instant : undefined;
}

export const automaticName = (consoleId: string, madeAt: string): string =>
  `auto-${consoleId.replace(/\W/g, '_')}-${stampOf(Date.parse(madeAt))}${BACKUP_EXTENSION}`;

/** When an automatic backup was made; undefined for any other file. */
export function madeAtOf(name: string): string | undefined {
  return instantOf(/^auto-\w+-(.+)\.eocbackup$/.exec(name)?.[1] ?? '');
}

/** The automatic backups among some names. */
export const newestFirst = (names: readonly string[]): string[] =>
  names.filter(madeAtOf).sort((a, b) => (madeAtOf(b) ?? '').localeCompare(madeAtOf(a) ?? ''));

const RETENTION = [
  { span: HOUR, count: 24 },
  { span: DAY, count: 7 },
  { span: 7 * DAY, count: 8 },
];

/**
 * Which of a folder's files to delete, now that `newest` is safely there: only this console's automatic backups.
 * Only periods that have a backup are counted, so neither a long pause nor a wrong clock empties the folder.
 */
export function surplus(names: readonly string[], consoleId: string, newest: string): string[] {
  const isOwn = (name: string): boolean => {
    const madeAt = madeAtOf(name);
    return madeAt !== undefined && name === automaticName(consoleId, madeAt);
  };
  const own = names.filter(isOwn).sort();
  // The one before the newest stays too, so that backing up a mistake leaves a way back.
  const kept = new Set([newest, ...own.slice(-2)]);
  for (const { span, count } of RETENTION) {
    const lastOfEach = new Map(
      own.map((name) => [Math.floor(Date.parse(madeAtOf(name) ?? '') / span), name]),
    );
    for (const name of [...lastOfEach.values()].slice(-count)) kept.add(name);
  }
  const isLeftover = (name: string): boolean => isOwn(/^(.+)\.[\da-f]{8}\.partial$/.exec(name)?.[1] ?? '');
  return [...own.filter((name) => !kept.has(name)), ...names.filter(isLeftover)];
}
