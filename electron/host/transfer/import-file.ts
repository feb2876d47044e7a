import { setImmediate as nextTurn } from 'node:timers/promises';
import { namesIn } from '../../../shared/archive/names';
import { Refusal } from '../../../shared/record/refusal';
import { english } from '../../../shared/text/words';
import type { FileKind, FileScope } from '../../../shared/transfer/kinds';
import type { ImportNews, ImportReport, Mapping } from '../../../shared/transfer/report';
import { bringBackNamed } from '../archive/incidents';
import type { RecordStore } from '../storage/record-store';
import type { Message } from '../tables/problems';
import { checkRows } from './check-rows';
import { noticeOn } from './gaps';
import { kinds } from './kinds';
import { readAside } from './reader-thread';

export interface ImportOptions extends Pick<FileScope, 'incident'> {
  dryRun?: boolean;
  skipBadRows?: boolean;
  mapping?: Mapping;
  actor?: string;
  /** Throws a Refusal for a command that the sender may not give, which stops the whole import. */
  allow?(command: object): void;
  tell?(news: ImportNews): void;
}

const WORDED_PER_TURN = 500;

const inEnglish = <Said extends Message>(said: Said): Said & { message: string } => ({
  ...said,
  message: english.t(said.key, said.values),
});

/** A bad file may have a problem in every cell. Between batches the host answers other desks. */
async function allInEnglish<Said extends Message>(all: Said[]): Promise<(Said & { message: string })[]> {
  const worded: (Said & { message: string })[] = [];
  for (const said of all) if (worded.push(inEnglish(said)) % WORDED_PER_TURN === 0) await nextTurn();
  return worded;
}

async function run(
  store: RecordStore,
  kind: FileKind,
  bytes: Buffer,
  options: ImportOptions,
): Promise<ImportReport> {
  const { dryRun, skipBadRows, mapping, actor, incident, tell } = options;
  const { importer } = kinds[kind];
  if (!importer) throw new Refusal('request.notFound');
  const reading = await (importer.readAgainst?.(bytes, store.state) ??
    readAside({ kind, bytes, mapping }, (layout) => tell?.({ layout })));

  await bringBackNamed(store, incident);
  store.cases.bringBack(namesIn(reading.rows));
  const total = reading.rows.length;
  const onProgress = (done: number): void => tell?.({ progress: { stage: 'checking', done, total } });
  const checked = await checkRows(store, importer, reading, { actor, scope: { incident }, onProgress });
  const problems = [...reading.problems, ...checked.problems].sort((a, b) => a.row - b.row);
  const notices = [
    ...reading.notices,
    ...(importer.notices?.(reading.rows, reading.faulty ?? []) ?? []),
    ...[...checked.noticed].flatMap(([key, rows]) => noticeOn(key, rows)),
  ];
  const allowAll = (): void => checked.commands.forEach((command) => options.allow?.(command));
  allowAll();
  tell?.({ preview: checked.preview });

  const isAccepted = problems.length === 0 || skipBadRows === true;
  const stored = isAccepted && !dryRun;
  if (stored) {
    tell?.({ progress: { stage: 'saving', done: total, total } });
    await nextTurn();
    allowAll();
    store.submitAll(checked.commands);
  }
  return {
    ...(isAccepted ? checked.counts : { added: 0, updated: 0, unchanged: 0 }),
    problems: await allInEnglish(problems),
    notices: notices.map(inEnglish),
    badRows: new Set(problems.map(({ row }) => row)).size,
    stored,
  };
}

const underWay = new WeakMap<RecordStore, Promise<unknown>>();

/** Imports into one record take turns, so that a file sent twice finds its own rows the second time. */
export function importFile(
  store: RecordStore,
  kind: FileKind,
  bytes: Buffer,
  options: ImportOptions = {},
): Promise<ImportReport> {
  const report = Promise.resolve(underWay.get(store)).then(() => run(store, kind, bytes, options));
  underWay.set(
    store,
    Promise.allSettled([report]).then(() => undefined),
  );
  return report;
}
