import type { Cell } from './grid';
import type { MarkRoles } from './notation';
import type { Message } from './problems';

export type CellResult<Value> = { value: Value } | { problem: Message };

/** Reads one cell, which is never empty. A problem's text can quote the cell as `{{value}}`. */
export type CellType<Value> = (
  cell: Cell,
  context: { roleOf: MarkRoles; column?: readonly Cell[] },
) => CellResult<Value>;

export interface ColumnForm<Value> {
  /** Matched whatever the case, spacing and punctuation. */
  headers: readonly string[];
  type: CellType<Value>;
}

export interface Column<Value> extends ColumnForm<Value> {
  /** The table must have the column, and every row a value in it. */
  required?: true;
  /** Vague headers, such as "station", that count only where no other header names the column. */
  weakHeaders?: readonly string[];
  /** Headers under which the same thing is written another way, such as in millions. */
  otherForms?: readonly ColumnForm<Value>[];
}

/** Each key is also accepted as its column's header. */
export type Columns = Record<string, Column<unknown>>;

/** An empty cell or an absent column gives null. */
export type ValuesOf<Declared extends Columns> = {
  [Key in keyof Declared]:
    | (Declared[Key]['type'] extends CellType<infer Value> ? Value : never)
    | (Declared[Key] extends { required: true } ? never : null);
};
