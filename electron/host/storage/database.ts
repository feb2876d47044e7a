import { readFileSync } from 'node:fs';
import initSqlJs, {
  type Database as SqlDatabase,
  type SqlJsStatic,
  type SqlValue,
  type Statement,
} from 'sql.js';
import { sqliteWasmFile } from '../paths';

let engine: Promise<SqlJsStatic> | undefined;

export type Row = SqlValue[];

/** The file is in memory anyway, but each page read or written crosses into JavaScript. */
const TUNING = 'PRAGMA cache_size = -65536; PRAGMA journal_mode = MEMORY';

/** sql.js, with its statements prepared once and never left running. */
export class Database {
  private readonly statements = new Map<string, Statement>();

  private isTuned = false;

  private constructor(
    private readonly library: SqlJsStatic,
    private readonly sqlite: SqlDatabase,
  ) {}

  static async open(bytes?: Uint8Array): Promise<Database> {
    engine ??= initSqlJs({ wasmBinary: new Uint8Array(readFileSync(sqliteWasmFile())).buffer });
    const library = await engine;
    return new Database(library, new library.Database(bytes));
  }

  /**
   * Another database, for reading only, whose bytes stay on the disk. sql.js keeps `slice()` of what it is given
   * as its file and reads that through `subarray()`. It does not promise so; archive.test.ts fails if it stops.
   */
  openPaged(length: number, read: (start: number, end: number) => Uint8Array): Database {
    const file = { length, subarray: read, slice: (): unknown => file };
    const database = new Database(this.library, new this.library.Database(file as unknown as Uint8Array));
    database.script('PRAGMA query_only = ON; PRAGMA locking_mode = EXCLUSIVE; PRAGMA cache_size = -1024');
    return database;
  }

  script(sql: string): void {
    this.sqlite.run(sql);
  }

  run(sql: string, values: Row = []): void {
    this.prepared(sql).run(values);
  }

  *each(sql: string, values: Row = []): Generator<Row> {
    const statement = this.prepared(sql);
    try {
      statement.bind(values);
      while (statement.step()) yield statement.get();
    } finally {
      statement.reset();
    }
  }

  value(sql: string, values: Row = []): SqlValue | undefined {
    const [row] = this.each(sql, values);
    return row?.[0];
  }

  hasTable(name: string): boolean {
    return this.value('SELECT 1 FROM sqlite_master WHERE name = ?', [name]) !== undefined;
  }

  transaction<Result>(work: () => Result): Result {
    if (!this.isTuned) this.script(TUNING);
    this.isTuned = true;
    this.run('BEGIN');
    try {
      const result = work();
      this.run('COMMIT');
      return result;
    } catch (error) {
      this.run('ROLLBACK');
      throw error;
    }
  }

  /** A transaction that is always rolled back. */
  rehearse<Result>(work: () => Result): Result {
    this.run('BEGIN');
    try {
      return work();
    } finally {
      this.run('ROLLBACK');
    }
  }

  export(): Uint8Array {
    // sql.js frees every prepared statement here. It also resets pragmas, so nothing may rely on one.
    this.statements.clear();
    this.isTuned = false;
    return this.sqlite.export();
  }

  close(): void {
    this.sqlite.close();
  }

  private prepared(sql: string): Statement {
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.sqlite.prepare(sql)));
    return statement;
  }
}
