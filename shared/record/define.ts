import { z } from 'zod';
import type { Words } from '../text/words';
import type { Entity, EntityKind, State } from './entities';
import { streamName, type RecordEvent } from './event';

/** An event as a command decides it, before the ledger stamps it. */
export type Draft = Pick<RecordEvent, 'stream' | 'type' | 'version' | 'data' | 'incidentId'>;

export type Happening = RecordEvent & { entityId: string };

export interface Telling<E> {
  words: Words;
  state: State;
  entityId: string;
  /** The entity as it is now; absent if its opening entry was struck out. */
  entity: E | undefined;
}

interface EventRules<E, Data> {
  type: string;
  version?: number;
  data: z.ZodType<Data>;
  /** "strike": it can be struck out. "amend": its data can also be replaced. */
  correctable?: 'strike' | 'amend';
  /** Throws a Refusal if the entity, as correcting this entry would leave it, breaks a rule. */
  checkCorrected?(corrected: E, current: E, state: State): void;
  /** Throws a Refusal if the entity must not vanish, as it would if this entry were struck out. */
  checkRemoved?(current: E, state: State): void;
  /** Other streams in which what followed from this entry is struck out with it. */
  followedIn?(current: E, state: State): string[];
  describe(data: Data, telling: Telling<E>): string;
  /** For data too large to send with every page of the log: what goes instead. */
  inLog?(data: Data): unknown;
}

export interface EventType<E extends Entity = Entity, Data = unknown> extends EventRules<E, Data> {
  kind: EntityKind<E>;
  version: number;
  apply(entity: E | undefined, data: Data, event: Happening): E | undefined;
  on(entityId: string, data: Data, incidentId?: string): Draft;
}

/** An event that can be the first of its stream. */
export function defineOpening<E extends Entity, Data>(
  kind: EntityKind<E>,
  rules: EventRules<E, Data> & { apply(entity: E | undefined, data: Data, event: Happening): E | undefined },
): EventType<E, Data> {
  const { type, version = 1 } = rules;
  return {
    ...rules,
    kind,
    version,
    on: (entityId, data, incidentId) => ({
      stream: streamName(kind.name, entityId),
      type,
      version,
      data,
      ...(incidentId && { incidentId }),
    }),
  };
}

/** An event that changes an entity, and does nothing while the entity's opening event is missing. */
export function defineChange<E extends Entity, Data>(
  kind: EntityKind<E>,
  rules: EventRules<E, Data> & { apply(entity: E, data: Data, event: Happening): E },
): EventType<E, Data> {
  return defineOpening(kind, {
    ...rules,
    apply: (entity, data, event) => entity && rules.apply(entity, data, event),
  });
}

export interface Situation {
  state: State;
  /** The command's id, which also names an entity that the command creates. */
  id: string;
  /** When it happened: now, unless back-dated. */
  at: string;
  isBackDated: boolean;
  findEvent(id: string): RecordEvent | undefined;
  typeOf(event: RecordEvent): EventType | undefined;
  /** A stream's events, in record order. */
  history(stream: string): RecordEvent[];
  /** What a stream would fold to with these drafts at its end. */
  preview(stream: string, drafts: readonly Draft[]): Entity | undefined;
}

export interface CommandType<Fields extends z.ZodObject = z.ZodObject> {
  type: string;
  fields: Fields;
  /** Returns at least one event, or throws a Refusal. */
  decide(command: z.output<Fields>, situation: Situation): Draft[];
}

export type CommandInput<Type extends CommandType> = z.input<Type['fields']>;

export function defineCommand<Shape extends z.ZodRawShape>(
  type: string,
  shape: Shape,
  decide: (command: z.output<z.ZodObject<Shape, z.core.$strict>>, situation: Situation) => Draft[],
): CommandType<z.ZodObject<Shape, z.core.$strict>> {
  return { type, fields: z.strictObject(shape), decide };
}

export interface Domain {
  events: readonly EventType[];
  commands: readonly CommandType[];
}
