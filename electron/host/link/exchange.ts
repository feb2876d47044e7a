import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { markedAsSample, SETUP_ID, setupOf } from '../../../shared/centre/centre';
import { wantedStreams, type Holdings } from '../../../shared/link/region';
import { isKnownKind, sharingOf } from '../../../shared/link/sharing';
import type { Channel } from '../../../shared/link/status';
import { consoleOf, splitStream, systemActors, type RecordEvent } from '../../../shared/record/event';
import { Refusal } from '../../../shared/record/refusal';
import { announcementOf } from '../../../shared/tiers/directory';
import { mapInTurns } from '../turns';
import type { RecordStore } from '../storage/record-store';
import { commandOf, screen } from './screen';

/** The one gate for what leaves a record and what enters it, by hub or by bundle. */
export interface Policy {
  sharePersonal?: boolean;
  ownRegionOnly?: boolean;
}

export interface Intake {
  /** New to this record. */
  taken: number;
  /** Held already. */
  known: number;
  /** Of kinds that belong to one centre, or of another macro-region. */
  dropped: number;
  /** Not valid, or of a command that has such an event. */
  refused: number;
}

const EVENTS_PER_TURN = 400;
const MOST_WHILE_BLANK = 50;

/** Null for an exercise, which exchanges nothing. */
export function channelOf(store: RecordStore): Channel | null {
  const { mode } = setupOf(store.state);
  return mode === 'exercise' ? null : mode;
}

/** Nobody has worked in it: it holds at most the console's own notices and sign-ins. */
export function isBlank({ events }: RecordStore): boolean {
  return (
    events.arrivals() <= MOST_WHILE_BLANK &&
    events.arrivedAfter(0, MOST_WHILE_BLANK).every(({ stream }) => /^(notice|access)\//.test(stream))
  );
}

/** Makes a blank record a sample, so that it can take the sample that begins with these events. */
export function becomeSample(store: RecordStore, events: readonly unknown[]): void {
  if (!isBlank(store)) throw new Refusal('record.notEmpty', { folder: store.dataDir });
  const seed = Number(/^sample\.(\d{1,15})-/.exec(commandOf(events[0]))?.[1] ?? 0);
  const stamp = { commandId: randomUUID(), now: store.clock.now(), actor: systemActors.console };
  store.withLedger((ledger) => ledger.write([markedAsSample.on(SETUP_ID, { seed })], stamp));
}

export function regionOf(store: RecordStore, { ownRegionOnly }: Policy): number | null {
  return (ownRegionOnly && setupOf(store.state).centre?.macroRegion) || null;
}

export function holdingsOf(
  store: RecordStore,
  macroRegion: number,
  wasPassedOver: Holdings['wasPassedOver'] = () => false,
): Holdings {
  return {
    macroRegion,
    wasPassedOver,
    isHeld: (stream) => store.events.headOf(stream).clock[0] > 0,
    regionOfConsole: (id) =>
      id === store.consoleId
        ? macroRegion
        : (announcementOf(store.state, id)?.centre.macroRegion ?? undefined),
  };
}

export function mayLeave(
  store: RecordStore,
  event: Pick<RecordEvent, 'origin' | 'stream'>,
  policy: Policy,
): boolean {
  const { kind } = splitStream(event.stream);
  // What a newer release wrote on this console may be personal, for all that this one knows.
  if (!isKnownKind(kind)) return consoleOf(event) !== store.consoleId;
  const sharing = sharingOf(kind);
  return sharing === 'shared' || (sharing === 'personal' && policy.sharePersonal === true);
}

/** Everything that may leave, whoever wrote it, in the order in which it arrived. */
export function outgoing(store: RecordStore, policy: Policy): RecordEvent[] {
  if (!channelOf(store)) return [];
  const arrivals = store.events.arrivedAfter(0, store.events.arrivals());
  return store.events.atRows(
    arrivals.filter((event) => mayLeave(store, event, policy)).map(({ row }) => row),
  );
}

/** Runs of about `size` that never part the events of a command. */
function* slices<Item>(events: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0, end; start < events.length; start = end) {
    end = Math.min(start + size, events.length);
    const last = commandOf(events[end - 1]);
    while (end < events.length && commandOf(events[end]) === last) end++;
    yield events.slice(start, end);
  }
}

function tryToKeep(store: RecordStore, events: readonly RecordEvent[]): boolean {
  try {
    store.receiveScreened(events);
    return true;
  } catch (error) {
    // That is this console's own trouble, and the same events will be offered again.
    if (error instanceof Refusal && error.code.startsWith('storage.')) throw error;
    console.error(error);
    return false;
  }
}

/** Stores screened events, letting commands in between. Those that break the fold are left out and returned. */
export async function keep(
  store: RecordStore,
  events: readonly RecordEvent[],
): Promise<{ taken: number; failed: RecordEvent[] }> {
  const failed: RecordEvent[] = [];
  let taken = 0;
  for (const slice of slices(events, EVENTS_PER_TURN)) {
    await nextTurn();
    if (store.isClosed) throw new Refusal('request.unanswered');
    const before = store.events.arrivals();
    if (!tryToKeep(store, slice))
      for (const command of slices(slice, 1)) if (!tryToKeep(store, command)) failed.push(...command);
    taken += store.events.arrivals() - before;
  }
  return { taken, failed };
}

/** Takes what it can, and may be repeated. Rejects if the disk fails, having kept only whole commands. */
export async function takeIn(
  store: RecordStore,
  inputs: readonly unknown[],
  policy: Policy,
): Promise<Intake> {
  if (!channelOf(store)) throw new Refusal('link.exercise');
  const screened = await mapInTurns(slices(inputs, EVENTS_PER_TURN), (slice) => screen(store, slice));
  const valid = screened.flatMap(({ events }) => events);
  const macroRegion = regionOf(store, policy);
  const wanted = macroRegion === null ? undefined : wantedStreams(valid, holdingsOf(store, macroRegion));
  const events = wanted ? valid.filter(({ stream }) => wanted.has(stream)) : valid;
  const { taken, failed } = await keep(store, events);
  const invalid = screened.reduce((sum, { refused }) => sum + refused, 0);
  return {
    taken,
    known: events.length - taken - failed.length,
    dropped: inputs.length - invalid - events.length,
    refused: invalid + failed.length,
  };
}
