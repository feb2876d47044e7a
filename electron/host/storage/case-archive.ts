import { caseKinds, type WholeCase } from '../../../shared/archive/cases';
import { casesDue, citedIncidents, fullBatches } from '../../../shared/archive/due';
import { EXTENT_ID, extentKind } from '../../../shared/archive/extent';
import { nameIn } from '../../../shared/archive/names';
import { incidentKind } from '../../../shared/incidents/incident';
import {
  Entities,
  type Change,
  type Entity,
  type EntityKind,
  type State,
} from '../../../shared/record/entities';
import { splitStream, streamName } from '../../../shared/record/event';
import { foldStream } from '../../../shared/record/fold';
import { Refusal } from '../../../shared/record/refusal';
import { DAY } from '../../../shared/text/dates';
import { mapInTurns } from '../turns';
import { writeCaseFile, type CaseFile } from './case-file';
import type { CaseIndex } from './case-index';
import type { EventHistory } from './event-history';

/** A case that was asked back stays this long, unless so many others have been asked back since. */
const HELD = { ms: DAY, most: 200 };

/** A flood of late events can keep cases moving for long, and a nearly whole answer is better than none. */
const MOST_TRIES = 4;

interface Surroundings {
  dataDir: string;
  state: Entities;
  events: EventHistory;
  now(): number;
  /** Told of entities that have left the state or come back, with no event. */
  onMoved(changes: Change[]): void;
  onMended(file: string): void;
}

/**
 * Moves closed calls and ended incidents out of the state, and back when anything names them.
 * The files only say which cases are out and how to find them: a case comes back by folding its events.
 */
export class CaseArchive {
  /** What commands and events name while files are being written. */
  private named: Set<string> | undefined;
  /** When a route last asked for each of the latest cases, archived or not. */
  private readonly opened = new Map<string, number>();
  private moves = 0;

  constructor(
    readonly index: CaseIndex,
    private readonly record: Surroundings,
  ) {
    record.state.put([extentKind.name, EXTENT_ID, index.extent()]);
  }

  /** Resolves with the number of files written. */
  async archiveDue(entitiesPerFile: number): Promise<number> {
    const { dataDir, state, now } = this.record;
    const batches = fullBatches(casesDue(state, now(), this.held()), entitiesPerFile);
    const named = (this.named = new Set());
    try {
      for (const cases of batches) {
        const written = await writeCaseFile(dataDir, this.index.nextNumber(), state, cases);
        const isCited = citedIncidents(state);
        const cited = cases.flatMap(({ id }) => (isCited.has(id) ? id : []));
        this.handOver(this.index.add({ ...written, cited }), cases, named);
      }
    } finally {
      this.named = undefined;
    }
    return batches.length;
  }

  readonly bringBack = (names: Iterable<string>): void => {
    if (this.index.files.length === 0 && !this.named) return;
    for (const name of names) {
      this.named?.add(name);
      for (const { file, id, streams } of this.casesNamed(name))
        this.takeOut(
          file,
          id,
          streams.map((stream) => this.fold(stream)),
        );
    }
  };

  /** The same for one case that a person wants to see, with commands answered meanwhile. */
  async bringBackInTurns(name: string): Promise<void> {
    this.named?.add(name);
    this.opened.delete(name);
    this.opened.set(name, this.record.now());
    for (const stale of [...this.opened.keys()].slice(0, -HELD.most)) this.opened.delete(stale);
    for (const { file, id, streams } of this.casesNamed(name)) {
      const members = await mapInTurns(streams, (stream) => this.fold(stream));
      // Whatever could have changed it meanwhile would have brought it back first.
      if (!file.takenOut.has(id) && !file.isDamaged) this.takeOut(file, id, members);
    }
  }

  /** An archived case's entities, which stay archived. */
  read(name: string): Change[] {
    return this.casesNamed(name).flatMap(({ streams }) => streams.map((stream) => this.fold(stream)));
  }

  /** Runs `work`, which only reads. If it meets a damaged file, it is run again with that file's cases in the state. */
  mending<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal) || error.code !== 'storage.cases') throw error;
      this.mend();
      return this.mending(work);
    }
  }

  /**
   * For an answer that takes turns to read the state and the files, which `eachFile` gives newest first.
   * It is begun again if a case moves meanwhile, so that none is missed or met twice.
   */
  async whileStill<Result>(
    work: (eachFile: (read: (file: CaseFile) => void) => Promise<unknown>) => Promise<Result>,
  ): Promise<Result> {
    for (let tries = 1; ; tries++) {
      const { moves } = this;
      const result = await work((read) =>
        mapInTurns(this.index.files.toReversed(), (file) =>
          this.mending(() => this.index.files.includes(file) && read(file)),
        ),
      );
      if (moves === this.moves || tries === MOST_TRIES) return result;
    }
  }

  /** Returns the cases of damaged files to the state: whatever has events, and is neither there nor in a sound file. */
  mend(): void {
    const { state, events, onMended } = this.record;
    if (!this.index.files.some(({ isDamaged }) => isDamaged)) return;
    const archived = this.index.soundlyArchivedStreams();
    const lost = events.streams().filter((stream) => {
      const { kind, id } = splitStream(stream);
      return caseKinds.includes(kind) && !state.find(kind, id) && !archived.has(stream);
    });
    const members = lost.map((stream) => this.fold(stream)).filter(([, , entity]) => entity);
    const [file = ''] = this.index.dropDamaged();
    this.move(members);
    onMended(file);
  }

  /** The state, but `get` also finds what is archived. It is for one answer, as it keeps all that it has read. */
  withArchived(): State {
    const { state } = this.record;
    if (this.index.files.length === 0) return state;
    const read = new Entities();
    const archived = (kind: string, id: string): Entity | undefined => {
      if (!read.find(kind, id) && this.index.mayName(nameIn(id) ?? id))
        read.put(this.fold(streamName(kind, id)));
      return read.find(kind, id);
    };
    return {
      get: <E extends Entity>(kind: EntityKind<E>, id: string) =>
        state.get(kind, id) ?? (archived(kind.name, id) as E | undefined),
      all: (kind) => state.all(kind),
      where: (kind, field, value) => state.where(kind, field, value),
    };
  }

  private casesNamed(name: string): { file: CaseFile; id: string; streams: string[] }[] {
    return this.mending(() =>
      this.index.casesNamed(name).map(([file, id]) => ({ file, id, streams: file.streams(id) })),
    );
  }

  private held(): Set<string> {
    const since = this.record.now() - HELD.ms;
    const lately = [...this.opened, ...this.index.files.flatMap(({ takenOut }) => [...takenOut])];
    return new Set(
      lately
        .filter(([, at]) => at > since)
        .sort(([, a], [, b]) => b - a)
        .slice(0, HELD.most)
        .map(([id]) => id),
    );
  }

  private fold(stream: string): Change {
    const { kind, id } = splitStream(stream);
    return [kind, id, foldStream(this.record.events.ofStream(stream)) ?? null];
  }

  /** A case that was worked on while its file was being written stays where it is. */
  private handOver(file: CaseFile, cases: readonly WholeCase[], named: ReadonlySet<string>): void {
    const { state, now } = this.record;
    const leaving = cases.flatMap(({ id, members }): Change[] => {
      const isTouched = members.some(
        ([kind, entity]) => named.has(nameIn(entity.id) ?? '') || state.find(kind, entity.id) !== entity,
      );
      if (isTouched) this.index.takeOut(file, id, now());
      const stays = (kind: string): boolean => kind === incidentKind.name && file.summary.cited.includes(id);
      return isTouched
        ? []
        : members.flatMap(([kind, entity]) => (stays(kind) ? [] : [[kind, entity.id, null]]));
    });
    this.move(leaving);
  }

  private takeOut(file: CaseFile, id: string, members: readonly Change[]): void {
    this.index.takeOut(file, id, this.record.now());
    this.move(
      members.filter(([kind, memberId]) => !this.record.state.find(kind, memberId)),
      file.summary.cited.includes(id),
    );
  }

  private move(changes: Change[], movesExtent = true): void {
    const all: Change[] = movesExtent
      ? [...changes, [extentKind.name, EXTENT_ID, this.index.extent()]]
      : changes;
    this.moves += 1;
    for (const change of all) this.record.state.put(change);
    this.record.onMoved(all);
  }
}
