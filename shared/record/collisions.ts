import { stringify } from 'safe-stable-stringify';
import { CORRECTION } from './corrections';
import type { Entity } from './entities';
import { consoleOf, eventId, type RecordEvent } from './event';
import type { EventStore } from './event-store';
import { foldStream } from './fold';
import { isSame, leavesOf } from './leaves';

/** A field that somebody else wrote after the sender's form was begun, and that the command would replace. */
export interface Collision {
  path: string;
  theirs: unknown;
  event: RecordEvent;
}

type Leaves = Map<string, unknown>;

const leavesOfEntity = (entity: Entity | undefined): Leaves => leavesOf(entity ?? {});

/** An entity's first event fills every field that it leaves out with one of these. */
const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || value === false || isSame(value, []);

const differ = (a: unknown, b: unknown): boolean => !isSame(a, b) && !(isBlank(a) && isBlank(b));

/** Tells what a person wrote from what folding keeps beside it, such as the time of the last change. */
function isWrittenBy(events: readonly RecordEvent[], value: unknown): boolean {
  return (
    isBlank(value) ||
    events.some(
      ({ type, data }) =>
        type === CORRECTION || [...leavesOf(data).values()].some((given) => isSame(given, value)),
    )
  );
}

/** Whether `mine` leaves their change standing: the same value, or a list with all that they added and none that they took out. */
function keeps(mine: unknown, theirs: unknown, base: unknown = []): boolean {
  if (!Array.isArray(mine) || !Array.isArray(theirs)) return !differ(mine, theirs);
  const members = (list: unknown): Set<unknown> =>
    new Set(Array.isArray(list) ? list.map((member) => stringify(member)) : []);
  const [inMine, inTheirs, inBase] = [members(mine), members(theirs), members(base)];
  return [...inTheirs, ...inBase].every(
    (member) => inTheirs.has(member) === inBase.has(member) || inTheirs.has(member) === inMine.has(member),
  );
}

function inStream(history: RecordEvent[], unseen: RecordEvent[], mine: RecordEvent[]): Collision[] {
  const isMine = (event: RecordEvent): boolean =>
    mine.some((own) => own.actor === event.actor && consoleOf(own) === consoleOf(event));
  const next = foldStream([...history, ...mine]);
  if (!next || unseen.every(isMine)) return [];

  // The unseen events are added one by one, to learn who last wrote each field and what it held before.
  const withheld = new Set(unseen.map(eventId));
  const fold = (): Leaves =>
    leavesOfEntity(foldStream(history.filter((each) => !withheld.has(eventId(each)))));
  const written = new Map<string, Collision & { base: unknown }>();
  let before = fold();
  for (const event of unseen) {
    withheld.delete(eventId(event));
    const after = fold();
    for (const path of new Set([...before.keys(), ...after.keys()])) {
      const theirs = after.get(path);
      if (!differ(before.get(path), theirs)) continue;
      const { base } = written.get(path) ?? { base: before.get(path) };
      if (isMine(event)) written.delete(path);
      else written.set(path, { path, theirs, event, base });
    }
    before = after;
  }

  const wanted = leavesOfEntity(next);
  return [...written.values()].filter(
    ({ path, theirs, event, base }) =>
      path !== 'id' &&
      differ(base, theirs) &&
      !keeps(wanted.get(path), theirs, base) &&
      isWrittenBy([event], theirs) &&
      isWrittenBy(mine, wanted.get(path)),
  );
}

/** What `events` would overwrite unseen. `seen` counts the events that had reached the store when the form was begun. */
export function findCollisions(store: EventStore, events: readonly RecordEvent[], seen: number): Collision[] {
  return [...new Set(events.map(({ stream }) => stream))].flatMap((stream) => {
    const unseen = store.ofStreamSince(stream, seen);
    const mine = events.filter((event) => event.stream === stream);
    return unseen.length > 0 ? inStream(store.ofStream(stream), unseen, mine) : [];
  });
}
