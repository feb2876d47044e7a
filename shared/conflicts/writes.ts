import { stringify } from 'safe-stable-stringify';
import { z } from 'zod';
import { missionStatuses } from '../fleet/unit';
import { compareClocks, type Clock } from '../record/clock';
import type { Draft } from '../record/define';
import type { Entities, Entity } from '../record/entities';
import { consoleOf, eventId, splitStream, type RecordEvent } from '../record/event';
import { isLinked } from '../tiers/directory';

// Record order cannot tell "B changed what A wrote" from "A and B never saw each other". So on a linked console
// an event that could clash says, in `saw`, how far its writer had read each console's writes to that entity.

type Fields = Record<string, unknown>;

export interface Write {
  id: string;
  console: string;
  actor: string;
  at: string;
  clock: Clock;
  value: Fields;
}

export interface Written extends Entity {
  writes?: {
    seen: Record<string, Clock>;
    /** For each aspect, the writes that no later writer had seen. More than one means a split. */
    standing: Record<string, Write[]>;
  };
  /** Some aspect has standing writes that differ. It is indexed, so finding conflicts reads nothing else. */
  isContested?: boolean;
}

type Aspects = (data: Fields) => Record<string, Fields>;

const made: Aspects = () => ({ made: {} });
const eachField: Aspects = ({ lat, lon, town, ...rest }) => ({
  ...Object.fromEntries(Object.entries(rest).map(([name, value]) => [name, { [name]: value }])),
  ...(lat !== undefined && lon !== undefined && { place: { lat, lon, ...(town !== undefined && { town }) } }),
});

const editTypes = ['incident', 'station', 'unit', 'hospital', 'person'] as const;

const aspectsByType = new Map<string, Aspects>([
  ...editTypes.map((kind): [string, Aspects] => [`${kind}.edited`, eachField]),
  ['incident.levelDeclared', ({ level }) => ({ level: { level } })],
  ['ics.filled', ({ holder }) => ({ holder: { holder } })],
  ['ics.vacated', () => ({ holder: { holder: null } })],
  ['casualty.transferred', ({ loadId }) => ({ load: loadId ? { loadId } : {} })],
  [
    'unit.statusChanged',
    ({ status, incidentId }) => ({
      work: missionStatuses.some((each) => each === status) ? { incidentId } : {},
    }),
  ],
  ...[
    'incident.opened',
    'mission.assigned',
    'load.made',
    'load.vehicleSet',
    'casualty.tagged',
    'sitrep.issued',
  ].map((type): [string, Aspects] => [type, made]),
]);

/** Routine reports repeat these. That a crew says "on scene" does not decide whose it is. */
const repeatedByRoutine = ['work', 'load'];

const sawSchema = z.object({ saw: z.record(z.string(), z.tuple([z.int(), z.int()])) });

const differ = (writes: readonly Write[]): boolean =>
  new Set(writes.map(({ value }) => stringify(value))).size > 1;

/** What settles a conflict decides it, even where it repeats one side. */
export const asRuling = (draft: Draft): Draft & { isRuling: true } => ({ ...draft, isRuling: true });

/** A record that never linked writes nothing of this. */
export function witnessed(state: Entities, draft: Draft): Draft & { saw?: Record<string, Clock> } {
  if (!aspectsByType.has(draft.type) || !isLinked(state)) return draft;
  const { kind, id } = splitStream(draft.stream);
  const entity: Written | undefined = state.find(kind, id);
  return { ...draft, saw: entity?.writes?.seen ?? {} };
}

/** Adds to an entity, just changed by an event, who wrote what. */
export function withWrites(
  before: Written | undefined,
  after: Written | undefined,
  event: RecordEvent,
  data: unknown,
): Written | undefined {
  const aspectsOf = 'saw' in event && aspectsByType.get(event.type);
  const saw = aspectsOf && sawSchema.safeParse(event).data?.saw;
  if (!aspectsOf || !saw || !after || after === before) return after;
  const { clock, actor, at } = event;
  const writer = consoleOf(event);
  const read = new Map(Object.entries(saw));
  const wasSeen = (write: Write): boolean =>
    write.console === writer || compareClocks(write.clock, read.get(write.console) ?? [-1, 0]) <= 0;

  const standing = { ...before?.writes?.standing };
  for (const [aspect, value] of Object.entries(aspectsOf(data as Fields))) {
    const write = { id: eventId(event), console: writer, actor, at, clock, value };
    const earlier = standing[aspect] ?? [];
    const seen = earlier.filter(wasSeen);
    const isRepeat =
      repeatedByRoutine.includes(aspect) &&
      !('isRuling' in event) &&
      Object.keys(value).length > 0 &&
      differ(seen) &&
      seen.some((each) => !differ([each, write]));
    if (!isRepeat) standing[aspect] = [...earlier.filter((each) => !wasSeen(each)), write];
  }
  return {
    ...after,
    writes: { seen: { ...before?.writes?.seen, [writer]: clock }, standing },
    isContested: Object.values(standing).some(differ),
  };
}

export const standingWrites = (entity: Written | undefined, aspect: string): Write[] =>
  entity?.writes?.standing[aspect] ?? [];

export function contestedAspects(entity: Written): [aspect: string, writes: Write[]][] {
  return Object.entries(entity.writes?.standing ?? {}).filter(([, writes]) => differ(writes));
}
