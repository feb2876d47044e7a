import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { BundleReport } from '../../../shared/bundles/bundle';
import { setupOf } from '../../../shared/centre/centre';
import { wantedStreams } from '../../../shared/link/region';
import { sharingOf } from '../../../shared/link/sharing';
import type { Channel } from '../../../shared/link/status';
import { MOST_LEAD_MS } from '../../../shared/record/clock';
import { splitStream, systemActors, type RecordEvent } from '../../../shared/record/event';
import { Refusal } from '../../../shared/record/refusal';
import { controllersKinds } from '../../../shared/registry';
import { DEFAULT_TIME_ZONE, parseDate, parseDateTime, toInstant } from '../../../shared/text/dates';
import { announceCentre, needsAnnouncing } from '../../../shared/tiers/announce';
import { channelOf, holdingsOf, isBlank, mayLeave, outgoing, regionOf, type Policy } from '../link/exchange';
import { commandOf, screen } from '../link/screen';
import { settingsSchema } from '../link/settings';
import { JsonFile } from '../storage/json-file';
import type { RecordStore } from '../storage/record-store';
import type { Contents } from './contents';

/** Even in a sample these are real, or secret: sign-ins, repairs of this disk, and scenarios. */
const NEVER_CARRIED = ['access', 'notice', ...controllersKinds];

function isSampleSetting({ stream }: Pick<RecordEvent, 'stream'>): boolean {
  const { kind } = splitStream(stream);
  return sharingOf(kind) === 'local' && !NEVER_CARRIED.includes(kind);
}

function sampleSettings({ events }: RecordStore): RecordEvent[] {
  const settings = events.arrivedAfter(0, events.arrivals()).filter(isSampleSetting);
  return events.atRows(settings.map(({ row }) => row));
}

function requireChannel(store: RecordStore): Channel {
  const channel = channelOf(store);
  if (!channel) throw new Refusal('bundle.exercise');
  return channel;
}

/** A date, perhaps with a time, in either calendar and in the centre's time zone. */
function readSince(store: RecordStore, typed: string): number {
  const zone = setupOf(store.state).centre?.timeZone ?? DEFAULT_TIME_ZONE;
  const now = store.clock.now();
  const time = parseDateTime(parseDate(typed) ? `${typed} 00:00` : typed, zone, now);
  if (time === undefined || time > now) throw new Refusal('bundle.since', { typed: typed.slice(0, 40) });
  return time;
}

/** By the clock, so that a report back-dated to before the day still goes. A command goes whole. */
function enteredSince(events: RecordEvent[], time: number): RecordEvent[] {
  const commands = new Set(events.filter(({ clock }) => clock[0] >= time).map(commandOf));
  return events.filter((event) => commands.has(commandOf(event)));
}

/** Whoever receives the bundle must know whose it is. */
function announce(store: RecordStore): void {
  const command = { id: randomUUID(), type: announceCentre.type };
  store.withLedger((ledger) => ledger.execute(command, store.clock.now(), systemActors.console));
}

export interface Scope {
  since?: string;
  identities?: boolean;
}

export function gather(store: RecordStore, scope: Scope): Contents {
  const mode = requireChannel(store);
  const since = scope.since === undefined ? null : readSince(store, scope.since);
  if (needsAnnouncing(store.state)) announce(store);
  const policy = { sharePersonal: scope.identities };
  // A generated caller is nobody, so a sample arrives whole. What a person typed into it is held back as usual.
  const shared =
    mode === 'sample'
      ? outgoing(store, { sharePersonal: true }).filter(
          (event) => event.actor === systemActors.sample || mayLeave(store, event, policy),
        )
      : outgoing(store, policy);
  return {
    mode,
    madeAt: toInstant(store.clock.now()),
    since: since === null ? null : toInstant(since),
    events: [
      ...(mode === 'sample' ? sampleSettings(store) : []),
      ...(since === null ? shared : enteredSince(shared, since)),
    ],
  };
}

function savedPolicy({ dataDir }: RecordStore): Policy {
  return settingsSchema.parse(Object.fromEntries(new JsonFile(join(dataDir, 'link.json')).values));
}

/** What the link would take of these. Unlike the link, one bad event refuses them all. */
function admit(store: RecordStore, inputs: RecordEvent[], policy: Policy): RecordEvent[] {
  const { events, refused } = screen(store, inputs);
  if (refused > 0) throw new Refusal('bundle.contents');
  const macroRegion = regionOf(store, policy);
  if (macroRegion === null) return events;
  const wanted = wantedStreams(events, holdingsOf(store, macroRegion));
  return events.filter(({ stream }) => wanted.has(stream));
}

/** All or none, even across a crash: it is one entry of the journal. */
export function deliver(
  store: RecordStore,
  { events, mode, madeAt, since }: Contents,
  policy = savedPolicy(store),
): BundleReport {
  const channel = requireChannel(store);
  if (channel === 'sample' && mode === 'live') throw new Refusal('bundle.liveIntoSample');
  if (channel === 'live' && mode === 'sample' && !isBlank(store)) throw new Refusal('bundle.sampleIntoLive');
  const before = store.events.arrivals();
  const horizon = store.clock.now() + MOST_LEAD_MS;
  const offered = store.withLedger((ledger) => {
    // These go first: they mark a blank record, and only a sample admits generated events.
    const settings = mode === 'sample' ? events.filter(isSampleSetting) : [];
    if (screen(store, settings).refused > 0) throw new Refusal('bundle.contents');
    ledger.receive(settings, horizon);
    if (channelOf(store) !== mode) throw new Refusal('bundle.contents');
    const admitted = admit(store, events, policy);
    ledger.receive(admitted, horizon);
    return settings.length + admitted.length;
  });
  const added = store.events.arrivals() - before;
  return {
    events: events.length,
    added,
    alreadyHeld: offered - added,
    leftOut: events.length - offered,
    madeAt,
    since,
    mode,
  };
}
