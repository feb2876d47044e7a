import { z } from 'zod';
import { dayAt } from '../callout/days';
import { setupOf } from '../centre/centre';
import { requireChange } from '../record/changed-fields';
import {
  defineChange,
  defineCommand,
  defineOpening,
  type CommandType,
  type Domain,
  type EventType,
  type Situation,
} from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { TextKey } from '../text/catalogue';
import { FIRST_GREGORIAN_YEAR } from '../text/dates';
import type { TextValue, Words } from '../text/words';

/** A Gregorian yyyy-mm-dd. */
export const daySchema = z.iso
  .date()
  .refine((day) => parseInt(day) >= FIRST_GREGORIAN_YEAR, 'The year must be Gregorian');
export const optionalDay = daySchema.nullable().default(null);

export interface Listed {
  id: string;
  /** When it was entered. */
  at: string;
  removedAt: string | null;
}

/** What is entered in an exercise's record goes when that is deleted, so preparedness is never kept there. */
export const defineLiveCommand: typeof defineCommand = (type, shape, decide) =>
  defineCommand(type, shape, (command, situation) => {
    if (setupOf(situation.state).mode === 'exercise') throw new Refusal('prep.liveOnly');
    return decide(command, situation);
  });

export function requireHeld(day: string, { state, at }: Situation): void {
  if (day > dayAt(state, Date.parse(at))) throw new Refusal('prep.notYetHeld');
}

interface ListRules<Shape extends z.ZodRawShape> {
  /** What one of them is called in the log. */
  noun: TextKey;
  shape: Shape;
  titleOf(fields: z.output<z.ZodObject<Shape>>, words: Words): TextValue;
  /** Throws a Refusal if the item, as it would be, breaks a rule. */
  check?(
    fields: z.output<z.ZodObject<Shape>>,
    situation: Situation,
    before?: z.output<z.ZodObject<Shape>> & Listed,
  ): void;
}

interface List<Shape extends z.ZodRawShape, Fields = z.output<z.ZodObject<Shape>>> extends Domain {
  kind: EntityKind<Fields & Listed>;
  added: EventType<Fields & Listed, Fields>;
  edited: EventType<Fields & Listed, object>;
  add: CommandType<z.ZodObject<Shape, z.core.$strict>>;
  edit: CommandType;
  remove: CommandType;
  find(state: State, id: string): (Fields & Listed) | undefined;
  /** As `find`, but refuses what is missing or removed. */
  need(state: State, id: string): Fields & Listed;
  /** In the order of entry. */
  all(state: State): (Fields & Listed)[];
}

/** A list that the centre keeps, with the commands `name.add`, `name.edit` and `name.remove`. */
export function defineList<Shape extends z.ZodRawShape>(name: string, rules: ListRules<Shape>): List<Shape> {
  type Fields = z.output<z.ZodObject<Shape>>;
  type Item = Fields & Listed;
  const kind: EntityKind<Item> = { name, revision: 1, isLocal: true };
  // An edit leaves alone what it does not name, so defaults must not fill it.
  const changes = z
    .object(
      Object.fromEntries(
        Object.entries(rules.shape).map(([field, type]) => [
          field,
          type instanceof z.ZodDefault ? type.unwrap() : type,
        ]),
      ),
    )
    .partial();
  const tell = (key: TextKey, fields: Fields | undefined, words: Words): string =>
    words.t(key, { noun: words.t(rules.noun), title: fields ? rules.titleOf(fields, words) : '—' });

  const added = defineOpening<Item, Fields>(kind, {
    type: `${name}.added`,
    data: z.object(rules.shape) as z.ZodType<Fields>,
    apply: (_, fields, { entityId, at }) => ({ ...fields, id: entityId, at, removedAt: null }),
    describe: (fields, { words }) => tell('log.prepAdded', fields, words),
  });
  const edited = defineChange<Item, object>(kind, {
    type: `${name}.edited`,
    data: changes,
    correctable: 'strike',
    apply: (item, changed) => ({ ...item, ...changed }),
    describe: (changed, { words, entity }) =>
      tell('log.prepEdited', entity && { ...entity, ...changed }, words),
  });
  const removed = defineChange<Item, object>(kind, {
    type: `${name}.removed`,
    data: z.object({}),
    correctable: 'strike',
    apply: (item, _, { at }) => ({ ...item, removedAt: at }),
    describe: (_, { words, entity }) => tell('log.prepRemoved', entity, words),
  });

  function find(state: State, id: string): Item | undefined {
    const item = state.get(kind, id);
    return item?.removedAt ? undefined : item;
  }
  function need(state: State, id: string): Item {
    const item = find(state, id);
    if (!item) throw new Refusal('prep.missing');
    return item;
  }

  const add = defineLiveCommand(`${name}.add`, rules.shape, (given, situation) => {
    rules.check?.(given as Fields, situation);
    return [added.on(situation.id, given as Fields)];
  });
  const edit: CommandType = defineLiveCommand(
    `${name}.edit`,
    { ...changes.shape, itemId: reference },
    ({ itemId, ...given }, situation) => {
      const item = need(situation.state, itemId);
      const changed = requireChange<object>(item, given);
      rules.check?.({ ...item, ...changed }, situation, item);
      return [edited.on(itemId, changed)];
    },
  );
  const remove = defineLiveCommand(`${name}.remove`, { itemId: reference }, ({ itemId }, { state }) => [
    removed.on(need(state, itemId).id, {}),
  ]);

  return {
    kind,
    added,
    edited,
    add,
    edit,
    remove,
    find,
    need,
    all: (state: State): Item[] =>
      state
        .all(kind)
        .filter(({ removedAt }) => !removedAt)
        .sort((a, b) => a.at.localeCompare(b.at) || byId(a, b)),
    events: [added, edited, removed],
    commands: [add, edit, remove],
  };
}

export type ItemOf<Kept extends { all(state: State): unknown[] }> = ReturnType<Kept['all']>[number];

export const newestFirst = <Held extends { day: string }>(held: readonly Held[]): Held[] =>
  held.toSorted((a, b) => b.day.localeCompare(a.day));
