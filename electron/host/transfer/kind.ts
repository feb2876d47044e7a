import type { Geometry } from 'geojson';
import type { Sight } from '../../../shared/access/sight';
import type { State } from '../../../shared/record/entities';
import type { TextKey } from '../../../shared/text/catalogue';
import type { Words } from '../../../shared/text/words';
import type { FileScope } from '../../../shared/transfer/kinds';
import type { RecordStore } from '../storage/record-store';
import type { Columns } from '../tables/columns';
import type { Message, Problem } from '../tables/problems';
import type { TableRow } from '../tables/read-table';

export interface Reading<Values> {
  /** The rows that have no problem. */
  rows: TableRow<Values>[];
  problems: Problem[];
  notices: Message[];
  /** What could be read of the other rows. */
  faulty?: TableRow<Partial<Values>>[];
  /** The file's own header for each column. */
  headers?: Partial<Record<string, string>>;
}

export interface RowPlan {
  /** What the row stands for, such as its code. A later row with the same key is a problem. */
  key: string;
  /** Names the row in the preview. */
  label: string;
  isNew: boolean;
  /** With an `id` only if a later one refers to it. One that is refused with `command.noChange` is dropped; if all are, the row is unchanged. */
  commands: ({ type: string } & Record<string, unknown>)[];
  /** Each is said once, with the rows that it concerns. */
  notices?: TextKey[];
}

// Typed as a method, so that importers of different values fit in one registry.
type Planner<Values> = { plan(values: Values): RowPlan }['plan'];

export interface Importer<Values = unknown> {
  /** Read from any table, or from the properties of map features. An absent column's value is undefined. */
  columns?: Columns;
  /** A reader of its own, for a kind that has no `columns`. */
  read?(bytes: Buffer): Promise<Reading<Values>>;
  /** The same, for one that needs the record, and so runs on the host's own thread. */
  readAgainst?(bytes: Buffer, state: State): Promise<Reading<Values>>;
  /** Plans each row against the record as it was before the import. A Refusal becomes that row's problem. */
  planner(state: State, rows: readonly TableRow<Values>[], scope: FileScope): Planner<Values>;
  /** The column to name when a command is refused: by a refusal's code, or the part before its dot. */
  blame?: Partial<Record<string, string>>;
  /** Gaps that stop nothing but that the operator should know of. */
  notices?(rows: readonly TableRow<Values>[], faulty: readonly TableRow<Partial<Values>>[]): Message[];
}

export interface Exporter<Item extends object = object> {
  /** JSON holds these as they are. */
  records(store: RecordStore, words: Words, scope: FileScope, sight: Sight): Item[];
  /** The fields that become a table's columns and a feature's properties, in order. */
  fields: readonly string[];
  /** Those of the fields that are written only when identities are asked for. */
  identityFields?: readonly string[];
  /** For GeoJSON; a point from `lat` and `lon` if left out. */
  geometry?(item: Item): Geometry;
}

export interface Kind {
  importer?: Importer;
  exporter: Exporter;
}
