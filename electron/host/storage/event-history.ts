import { CLOCK_ZERO, compareClocks, MOST_LEAD_MS, type Clock } from '../../../shared/record/clock';
import { compareEvents, type RecordEvent } from '../../../shared/record/event';
import type { EventStore, Head } from '../../../shared/record/event-store';
import { FUTURE_TOLERANCE } from '../../../shared/record/ledger';
import { mapInTurns } from '../turns';
import { ArchiveFile, isMissing } from './archive-file';
import { digestOf, mayHold, readIndex, type ArchiveSummary, type IndexedArchive } from './archive-index';
import { ArchivedHeads, laterHead, NO_HEAD } from './archived-heads';
import { deleteRows, indexArchive, writeArchive } from './archiving';
import type { Database } from './database';
import { EventTable, type Arrival, type EventFilter, type Moment } from './event-table';

type Archive = IndexedArchive & { reader: ArchiveFile };
type Choice = (archive: Archive) => boolean;

const ask = <Result>({ reader }: Archive, query: (table: EventTable) => Result): Result =>
  reader.read((database) => query(new EventTable(database)));
const beginsBy = ({ earliestAt = '' }: Archive, at: string): boolean => earliestAt <= at;
const every: Choice = () => true;
const distinct = (names: string[]): string[] => [...new Set(names)];
const latestOf = (clocks: Clock[]): Clock => clocks.sort(compareClocks).at(-1) ?? CLOCK_ZERO;
const byTime = (a: { at: string }, b: { at: string }): number => (a.at < b.at ? -1 : Number(a.at > b.at));

/** With no key, any archive may matter. */
function holding(key: string | undefined): Choice {
  if (key === undefined) return every;
  const digest = digestOf(key);
  return (archive) => mayHold(archive, digest);
}

/** Every event of a record: the latest arrivals in the snapshot's table, and the rest in archives. */
export class EventHistory implements EventStore {
  readonly heads: ArchivedHeads;
  private readonly hot: EventTable;
  /** In the order of arrival. */
  private readonly archives: Archive[] = [];

  constructor(
    private readonly dataDir: string,
    private readonly database: Database,
  ) {
    this.hot = new EventTable(database, () => this.archived());
    this.heads = new ArchivedHeads(database);
    for (const archive of readIndex<ArchiveSummary>(database, 'archives')) this.adopt(archive);
  }

  /** Some events always stay, since the table numbers on from its last row. */
  private isArchiveDue(size: number, arrivals: number): boolean {
    return arrivals - this.archived() >= size + Math.ceil(size / 5);
  }

  /** Moves the oldest arrivals out, `size` to a file. Resolves with the number of files. */
  async archive(size: number, isCurrent: (stream: string) => boolean): Promise<number> {
    const before = this.archives.length;
    const isNew = (stream: string): boolean => !this.archives.some(holding(stream));
    // What arrives meanwhile waits for the next time, so that a flood cannot put the snapshot off for ever.
    for (const arrivals = this.arrivals(); this.isArchiveDue(size, arrivals);) {
      const done = this.archived();
      const { archive, heads } = await writeArchive(this.dataDir, this.database, done + 1, done + size);
      await this.heads.note(heads, (stream) => isCurrent(stream) && isNew(stream));
      indexArchive(this.database, archive);
      this.adopt(archive);
      await deleteRows(this.database, archive.lastRow);
    }
    return this.archives.length - before;
  }

  missingArchives(): string[] {
    return this.archives.filter((archive) => isMissing(this.dataDir, archive)).map(({ file }) => file);
  }

  close(): void {
    for (const { reader } of this.archives) reader.close();
  }

  add(event: RecordEvent): void {
    this.hot.add(event);
  }

  find(id: string): RecordEvent | undefined {
    const [origin, seq] = id.split(':');
    const spans: Choice = ({ origins }) =>
      origins.some(
        ({ firstSeq, last }) => last.origin === origin && firstSeq <= Number(seq) && Number(seq) <= last.seq,
      );
    return this.gather(spans, (table) => table.find(id) ?? [])[0];
  }

  ofStream(stream: string): RecordEvent[] {
    return this.gather(holding(stream), (table) => table.ofStream(stream)).sort(compareEvents);
  }

  /** At least those that had happened by an instant, with their corrections. */
  ofStreamBy(stream: string, at: string): RecordEvent[] {
    const holds = holding(stream);
    const early = this.gather(
      (archive) => beginsBy(archive, at) && holds(archive),
      (table) => table.ofStream(stream),
    );
    if (!early.some((event) => event.at <= at)) return [];
    return this.archivedHead(stream).isCorrected ? this.ofStream(stream) : early.sort(compareEvents);
  }

  ofStreamSince(stream: string, arrivals: number): RecordEvent[] {
    const holds = holding(stream);
    return this.gather(
      (archive) => archive.lastRow > arrivals && holds(archive),
      (table) => table.ofStreamSince(stream, arrivals),
    ).sort(compareEvents);
  }

  ofCommand(commandId: string): RecordEvent[] {
    return this.gather(holding(commandId), (table) => table.ofCommand(commandId)).sort(compareEvents);
  }

  headOf(stream: string): Head {
    return laterHead(this.hot.headOf(stream), this.archivedHead(stream));
  }

  arrivedAfter(row: number, limit: number): Arrival[] {
    return this.gather(
      ({ firstRow, lastRow }) => lastRow > row && firstRow <= row + limit,
      (table) => table.arrivedBetween(row, row + limit),
    );
  }

  atRows(rows: readonly number[]): RecordEvent[] {
    const within = ({ firstRow, lastRow }: Archive): number[] =>
      rows.filter((row) => row >= firstRow && row <= lastRow);
    const old = this.archives.flatMap((archive) => {
      const own = within(archive);
      return own.length > 0 ? ask(archive, (table) => table.atRows(own)) : [];
    });
    return old.concat(this.hot.atRows(rows));
  }

  lastOfEachOrigin(): RecordEvent[] {
    const lasts = [...this.archivedLasts(), ...this.hot.lastOfEachOrigin()].sort((a, b) => a.seq - b.seq);
    return [...new Map(lasts.map((event) => [event.origin, event])).values()];
  }

  origins(): string[] {
    return distinct([...this.archivedLasts().map(({ origin }) => origin), ...this.hot.origins()]);
  }

  correctionsIn(stream: string): RecordEvent[] {
    const choice = this.archivedHead(stream).isCorrected ? holding(stream) : () => false;
    return this.gather(choice, (table) => table.correctionsIn(stream)).sort(compareEvents);
  }

  /** The newest that match, oldest first. */
  newest(filter: EventFilter): RecordEvent[] {
    const { limit, before, incidentId, stream } = filter;
    const [ofIncident, ofStreams] = [
      holding(incidentId || undefined),
      stream ? stream.split(',').map(holding) : [every],
    ];
    let found = this.hot.newest(filter);
    for (const archive of this.archives.toSorted((a, b) => compareClocks(b.latestClock, a.latestClock))) {
      const [oldest] = found;
      if (found.length >= limit && (!oldest || compareClocks(archive.latestClock, oldest.clock) < 0)) break;
      if (before && archive.earliestWall > before.clock[0]) continue;
      if (!ofIncident(archive) || !ofStreams.some((holds) => holds(archive))) continue;
      const older = ask(archive, (table) => table.newest(filter));
      found = older.concat(found).sort(compareEvents).slice(-limit);
    }
    return found;
  }

  streams(): string[] {
    // In SQLite's own order, on which the hashes of `eoc verify` rest.
    return distinct(this.gather(every, (table) => table.streams()))
      .map((stream) => Buffer.from(stream))
      .sort(Buffer.compare)
      .map(String);
  }

  /** Streams in which something happened after one instant and, if another is given, by that one. */
  async streamsBetween(after: string, until = '~'): Promise<string[]> {
    const query = (table: EventTable): string[] => table.streamsBetween(after, until);
    const recent = query(this.hot);
    const chosen = this.archives.filter(
      (archive) => archive.latestClock[0] >= Date.parse(after) - FUTURE_TOLERANCE && beginsBy(archive, until),
    );
    return distinct((await mapInTurns(chosen, (archive) => ask(archive, query))).flat().concat(recent));
  }

  arrivals(): number {
    return this.hot.arrivals();
  }

  streamsSince(arrivals: number): string[] {
    const isLater: Choice = ({ lastRow }) => lastRow > arrivals;
    return distinct(this.gather(isLater, (table) => table.streamsSince(arrivals)));
  }

  /** When things happened, oldest first: in one incident, or in the whole record. */
  moments(hiddenKinds: readonly string[], incidentId?: string): Moment[] {
    return this.gather(holding(incidentId || undefined), (table) =>
      table.moments(hiddenKinds, incidentId),
    ).sort((a, b) => byTime(a, b) || compareEvents(a, b));
  }

  /** The last of those by an instant. */
  lastBy(at: string, hiddenKinds: readonly string[], incidentId?: string): RecordEvent | undefined {
    return this.gather(
      holding(incidentId || undefined),
      (table) => table.lastBy(at, hiddenKinds, incidentId) ?? [],
    )
      .sort((a, b) => byTime(a, b) || compareEvents(a, b))
      .at(-1);
  }

  count(): number {
    return this.archived() + this.hot.count();
  }

  latestClock(): Clock {
    const clocks = this.archives.map(({ latestClock }) => latestClock);
    return latestOf([...clocks, this.hot.latestClockBy(Number.MAX_SAFE_INTEGER)]);
  }

  /** The latest clock, leaving out those far ahead of both `now` and any time that this console has had. */
  believableClock(now: number, peers: readonly string[]): Clock {
    const latest = this.latestClock();
    if (latest[0] <= now + MOST_LEAD_MS) return latest;
    const horizon =
      Math.max(now, ...this.gather(every, (table) => table.latestOwnTime(peers))) + MOST_LEAD_MS;
    return latestOf(this.gather<Clock>(every, (table) => [table.latestClockBy(horizon)]));
  }

  private adopt(archive: IndexedArchive): void {
    this.archives.push({ ...archive, reader: new ArchiveFile(this.database, this.dataDir, archive) });
  }

  private archived(): number {
    return this.archives.at(-1)?.lastRow ?? 0;
  }

  private archivedLasts(): RecordEvent[] {
    return this.archives.flatMap(({ origins }) => origins.map(({ last }) => last));
  }

  private archivedHead(stream: string): Head {
    return (
      this.heads.of(stream) ??
      this.archives
        .filter(holding(stream))
        .map((archive) => ask(archive, (table) => table.headOf(stream)))
        .reduce(laterHead, NO_HEAD)
    );
  }

  /** The answers of the chosen archives and of the snapshot's table, in the order of arrival. */
  private gather<Item>(choice: Choice, query: (table: EventTable) => Item | Item[]): Item[] {
    return this.archives
      .filter(choice)
      .flatMap((archive) => ask(archive, query))
      .concat(query(this.hot));
  }
}
