export interface Entity {
  id: string;
}

export const byId = (a: Entity, b: Entity): number => (a.id < b.id ? -1 : Number(a.id > b.id));

export type Cell = string | number | null;

export interface EntityKind<E extends Entity = Entity> {
  name: string;
  /** Raise this when the entity's shape or folding changes; stored state is then refolded from the events. */
  revision: number;
  /** It says who a patient is. The log, which is passed around, never carries its data. */
  isPersonal?: boolean;
  /** It belongs to one centre. It never leaves its console, and is never taken from another. */
  isLocal?: boolean;
  /** It gives away what an exercise holds in store. Neither players' windows nor the log are sent it. */
  isControllers?: boolean;
  /** A plain table in the SQLite file, for people with other tools. The product never reads it. */
  table?: { name: string; columns: readonly string[]; row(entity: E): Cell[] };
}

export type Change = [kind: string, id: string, entity: Entity | null];

/** The current state. Lists keep their identity until something in them changes, and have no set order. */
export interface State {
  get<E extends Entity>(kind: EntityKind<E>, id: string): E | undefined;
  all<E extends Entity>(kind: EntityKind<E>): readonly E[];
  where<E extends Entity>(kind: EntityKind<E>, field: keyof E & string, value: unknown): readonly E[];
}

const NONE: readonly never[] = [];

class Group {
  readonly members = new Map<string, Entity>();
  private cached: readonly Entity[] | undefined;

  put(id: string, entity: Entity | null): void {
    if (entity) this.members.set(id, entity);
    else this.members.delete(id);
    this.cached = undefined;
  }

  list(): readonly Entity[] {
    return (this.cached ??= [...this.members.values()]);
  }
}

function groupOf<Key>(groups: Map<Key, Group>, key: Key): Group {
  let group = groups.get(key);
  if (!group) groups.set(key, (group = new Group()));
  return group;
}

const fieldOf = (entity: Entity, field: string): unknown => Reflect.get(entity, field);

export class Entities implements State {
  private readonly kinds = new Map<string, Group>();
  /** By kind, field and value; each is built when first asked for. */
  private readonly indexes = new Map<string, Map<string, Map<unknown, Group>>>();

  constructor(changes: Iterable<Change> = []) {
    for (const change of changes) this.put(change);
  }

  get<E extends Entity>(kind: EntityKind<E>, id: string): E | undefined {
    return this.find(kind.name, id) as E | undefined;
  }

  find(kind: string, id: string): Entity | undefined {
    return this.kinds.get(kind)?.members.get(id);
  }

  all<E extends Entity>(kind: EntityKind<E>): readonly E[] {
    return (this.kinds.get(kind.name)?.list() ?? NONE) as readonly E[];
  }

  where<E extends Entity>(kind: EntityKind<E>, field: keyof E & string, value: unknown): readonly E[] {
    let byField = this.indexes.get(kind.name);
    if (!byField) this.indexes.set(kind.name, (byField = new Map()));
    let index = byField.get(field);
    if (!index) {
      byField.set(field, (index = new Map()));
      for (const entity of this.all(kind)) groupOf(index, entity[field]).put(entity.id, entity);
    }
    return (index.get(value)?.list() ?? NONE) as readonly E[];
  }

  put([kind, id, entity]: Change): void {
    const before = this.find(kind, id);
    groupOf(this.kinds, kind).put(id, entity);
    for (const [field, index] of this.indexes.get(kind) ?? []) {
      const value = before && fieldOf(before, field);
      if (before) index.get(value)?.put(id, null);
      if (entity) groupOf(index, fieldOf(entity, field)).put(id, entity);
      // Otherwise every archived call would leave an empty group behind.
      if (index.get(value)?.members.size === 0) index.delete(value);
    }
  }

  *entries(): Generator<Change> {
    for (const [kind, group] of this.kinds) {
      for (const [id, entity] of group.members) yield [kind, id, entity];
    }
  }
}
