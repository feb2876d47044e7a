import { z } from 'zod';
import { namesIn, namesOfEvent } from '../archive/names';
import { witnessed } from '../conflicts/writes';
import { commandTypes, eventTypeOf } from '../registry';
import { MINUTE, toInstant } from '../text/dates';
import { CLOCK_ZERO, compareClocks, tick, type Clock } from './clock';
import { collisionRefusal } from './collision-refusal';
import { findCollisions } from './collisions';
import { CORRECTION } from './corrections';
import type { Draft } from './define';
import { Entities, type Change, type Entity } from './entities';
import { eventId, splitStream, systemActors, type RecordEvent } from './event';
import type { EventStore, Head } from './event-store';
import { line, typedInstant } from './fields';
import { applyEvent, foldStream } from './fold';
import { Refusal } from './refusal';
import { validate } from './validate';

const envelopeSchema = z.looseObject({
  id: z.guid().toLowerCase(),
  type: line,
  at: typedInstant.optional(),
  actor: line.regex(/^[^@]/, 'A name cannot start with "@"').optional(),
  /** The record's position when the sender began the form. */
  seen: z.int().nonnegative().optional(),
});

// Another desk's clock may run a little ahead of this one.
export const FUTURE_TOLERANCE = 2 * MINUTE;

const MOST_HEADS = 50_000;

export interface Answer {
  id: string;
  events: { id: string; type: string; stream: string }[];
}

export interface Stamp {
  commandId: string;
  now: number;
  actor: string;
  at?: string;
}

function answerOf(id: string, events: readonly RecordEvent[]): Answer {
  return {
    id,
    events: events.map((event) => ({ id: eventId(event), type: event.type, stream: event.stream })),
  };
}

/**
 * Turns commands into events and events into state. Work stays provisional until `commit`,
 * so that the owner can first make it durable, and `rollBack` if it cannot.
 */
export class Ledger {
  private seq = 0;
  private pending: RecordEvent[] = [];
  private before = new Map<string, Change>();
  /** A cache of the store's heads. */
  private readonly heads = new Map<string, Head>();

  constructor(
    private readonly origin: string,
    private readonly store: EventStore,
    readonly state: Entities = new Entities(),
    private clock: Clock = CLOCK_ZERO,
    /** Puts back into the state whatever archived case has one of these names. */
    private readonly bringBack?: (names: Iterable<string>) => void,
  ) {}

  get uncommitted(): readonly RecordEvent[] {
    return this.pending;
  }

  /** Throws a Refusal, having changed nothing, if the command is malformed or breaks a rule. */
  execute(input: unknown, now: number, defaultActor: string = systemActors.script): Answer {
    const { id, type, at, seen, actor = defaultActor, ...fields } = validate(envelopeSchema, input);
    const earlier = this.store.ofCommand(id);
    if (earlier.length > 0) return answerOf(id, earlier);

    const commandType = commandTypes.get(type);
    if (!commandType) throw new Refusal('command.unknown', { type });
    if (at && Date.parse(at) > now + FUTURE_TOLERANCE) throw new Refusal('time.future');
    const stamp = { commandId: id, now, actor, at };
    const command = validate(commandType.fields, fields);
    this.bringBack?.(namesIn(command));
    const drafts = commandType.decide(command, {
      state: this.state,
      id,
      at: at ?? toInstant(now),
      isBackDated: at !== undefined,
      findEvent: (target) => {
        const event = this.store.find(target);
        // A radio message names no mission, but what followed from it does.
        for (const each of event ? this.store.ofCommand(event.commandId) : [])
          this.bringBack?.(namesOfEvent(each));
        return event;
      },
      typeOf: eventTypeOf,
      history: (stream) => this.store.ofStream(stream),
      preview: (stream, more) => foldStream([...this.store.ofStream(stream), ...this.stamped(more, stamp)]),
    });
    const collisions =
      seen === undefined ? [] : findCollisions(this.store, this.stamped(drafts, stamp), seen);
    if (collisions.length > 0) throw collisionRefusal(collisions, this.state, this.store.arrivals());
    return this.write(drafts, stamp);
  }

  /** Records what is already decided. */
  write(drafts: readonly Draft[], stamp: Stamp): Answer {
    for (const draft of drafts) this.bringBack?.(namesOfEvent(draft));
    const events = this.stamped(drafts, stamp);
    for (const event of events) {
      this.seq = event.seq;
      this.clock = tick(this.clock, stamp.now);
      this.keep(event);
      if (event.type === CORRECTION) this.refold(event.stream);
      else this.update(event.stream, (entity) => applyEvent(entity, event));
    }
    return answerOf(stamp.commandId, events);
  }

  /**
   * Takes events that were written elsewhere or earlier, in any order and any number of times.
   * This ledger's clock follows theirs, but not beyond `horizon`.
   */
  receive(events: Iterable<RecordEvent>, horizon = Infinity): void {
    const disturbed = new Set<string>();
    for (const event of events) {
      if (this.store.find(eventId(event))) continue;
      this.bringBack?.(namesOfEvent(event));
      const { stream, clock, type } = event;
      const head = this.headOf(stream);
      if (type === CORRECTION || head.isCorrected || compareClocks(clock, head.clock) <= 0)
        disturbed.add(stream);
      this.keep(event);
      if (!disturbed.has(stream)) this.update(stream, (entity) => applyEvent(entity, event));
      if (clock[0] <= horizon) this.advanceTo(clock);
    }
    for (const stream of disturbed) this.refold(stream);
  }

  advanceTo(clock: Clock): void {
    if (compareClocks(clock, this.clock) > 0) this.clock = clock;
  }

  /** Returns the entities that changed. */
  commit(): Change[] {
    const changes = [...this.before.values()].map(([kind, id]): Change => [
      kind,
      id,
      this.state.find(kind, id) ?? null,
    ]);
    this.forget();
    return changes;
  }

  /** Restores the state. The owner rolls its event store back. Numbers already given are not used again. */
  rollBack(): void {
    for (const change of this.before.values()) this.state.put(change);
    for (const { stream } of this.pending) this.heads.delete(stream);
    this.forget();
  }

  /** Runs `work` with nothing uncommitted before it, and leaves no trace. The owner rolls its event store back. */
  rehearse<Result>(work: () => Result): Result {
    const { seq, clock } = this;
    try {
      return work();
    } finally {
      this.rollBack();
      this.seq = seq;
      this.clock = clock;
    }
  }

  private stamped(drafts: readonly Draft[], { commandId, now, actor, at }: Stamp): RecordEvent[] {
    const times = at ? { at, enteredAt: toInstant(now) } : { at: toInstant(now) };
    let { seq, clock } = this;
    const latest = new Map<string, Clock>();
    return drafts.map((draft) => {
      clock = tick(clock, now);
      // A clock too far ahead to follow is still passed within its own stream, or this event would have no effect.
      const head = latest.get(draft.stream) ?? this.headOf(draft.stream).clock;
      const passing = compareClocks(clock, head) > 0 ? clock : tick(head, now);
      latest.set(draft.stream, passing);
      // As it will read back from disk, so that state is the same before and after a restart.
      const data: unknown = JSON.parse(JSON.stringify(draft.data));
      return {
        origin: this.origin,
        seq: ++seq,
        clock: passing,
        ...times,
        actor,
        commandId,
        ...witnessed(this.state, draft),
        data,
      };
    });
  }

  private forget(): void {
    this.pending = [];
    this.before = new Map();
  }

  private headOf(stream: string): Head {
    let head = this.heads.get(stream);
    if (head) return head;
    if (this.heads.size >= MOST_HEADS) this.heads.clear();
    this.heads.set(stream, (head = this.store.headOf(stream)));
    return head;
  }

  private keep(event: RecordEvent): void {
    const { clock, isCorrected } = this.headOf(event.stream);
    this.store.add(event);
    this.heads.set(event.stream, {
      clock: compareClocks(event.clock, clock) > 0 ? event.clock : clock,
      isCorrected: isCorrected || event.type === CORRECTION,
    });
    this.pending.push(event);
  }

  private refold(stream: string): void {
    this.update(stream, () => foldStream(this.store.ofStream(stream)));
  }

  private update(stream: string, next: (entity: Entity | undefined) => Entity | undefined): void {
    const { kind, id } = splitStream(stream);
    const entity = this.state.find(kind, id);
    if (!this.before.has(stream)) this.before.set(stream, [kind, id, entity ?? null]);
    this.state.put([kind, id, next(entity) ?? null]);
  }
}
