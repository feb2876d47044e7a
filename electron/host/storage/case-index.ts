import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { EXTENT_ID, type ArchiveExtent } from '../../../shared/archive/extent';
import { streamName } from '../../../shared/record/event';
import { incidentKind } from '../../../shared/incidents/incident';
import { isMissing } from './archive-file';
import { digestOf, mayHold, readIndex } from './archive-index';
import { CASE_FOLDER, CaseFile, type CaseSummary, type IndexedCases } from './case-file';
import type { Database, Row } from './database';
import { FORMAT_WITH_ARCHIVES } from './format';

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS case_files (file TEXT NOT NULL UNIQUE, summary TEXT NOT NULL, digests BLOB NOT NULL);
  CREATE TABLE IF NOT EXISTS cases_taken_out (file TEXT, id TEXT, at INTEGER NOT NULL, PRIMARY KEY (file, id)) WITHOUT ROWID;
  PRAGMA user_version = ${FORMAT_WITH_ARCHIVES};`;

/** Each open file holds a descriptor and a cache. */
const MOST_OPEN = 8;

/** The snapshot's list of case files, and of the cases that have been taken back out of them. */
export class CaseIndex {
  /** Oldest first. */
  files: CaseFile[] = [];
  private lastRead: CaseFile[] = [];
  /** Kept from the database until a snapshot, since a command that rolls back must not undo them. */
  private unsaved: [sql: string, values: Row][] = [];

  constructor(
    private readonly dataDir: string,
    private readonly database: Database,
  ) {
    for (const summary of readIndex<CaseSummary>(database, 'case_files')) this.adopt(summary);
    const byName = new Map(this.files.map((file) => [file.summary.file, file]));
    for (const [file, id, at] of byName.size > 0
      ? database.each('SELECT file, id, at FROM cases_taken_out')
      : [])
      byName.get(String(file))?.takenOut.set(String(id), Number(at));
  }

  nextNumber(): number {
    return Number(/\d+/.exec(this.files.at(-1)?.summary.file ?? '')?.[0] ?? 0) + 1;
  }

  add({ digests, ...summary }: IndexedCases): CaseFile {
    this.database.transaction(() => {
      this.database.script(SCHEMA);
      // A file that was dropped may be made again under the same name.
      this.save();
      this.database.run('INSERT INTO case_files VALUES (?,?,?)', [
        summary.file,
        JSON.stringify(summary),
        digests,
      ]);
    });
    return this.adopt({ digests, ...summary });
  }

  /** Never wrong when it says no, and opens no file. */
  mayName(name: string): boolean {
    const digest = digestOf(name);
    return this.files.some(({ summary }) => mayHold(summary, digest));
  }

  /** The archived cases that have a member of this name. */
  casesNamed(name: string): [CaseFile, string][] {
    const digest = digestOf(name);
    return this.files
      .filter(({ summary }) => mayHold(summary, digest))
      .flatMap((file) => file.casesNamed(name).map((id): [CaseFile, string] => [file, id]));
  }

  takeOut(file: CaseFile, id: string, at: number): void {
    file.takenOut.set(id, at);
    this.unsaved.push(['REPLACE INTO cases_taken_out VALUES (?,?,?)', [file.summary.file, id, at]]);
  }

  /** The entities that came back must be stored too, before the snapshot is exported. */
  save(): void {
    for (const [sql, values] of this.unsaved) this.database.run(sql, values);
    this.unsaved = [];
  }

  /** The streams whose entities are rightly absent from the state. It reads every file, and marks the damaged. */
  soundlyArchivedStreams(): Set<string> {
    const streams = new Set<string>();
    for (const file of this.files.filter(({ isDamaged }) => !isDamaged)) {
      try {
        for (const stream of file.streams()) streams.add(stream);
      } catch {
        // Its cases are not soundly archived.
      }
    }
    for (const id of this.cited()) streams.delete(streamName(incidentKind.name, id));
    return streams;
  }

  extent(): ArchiveExtent | null {
    if (this.files.length === 0) return null;
    const lastNumbers: Record<string, number> = {};
    for (const [day, number] of this.files.flatMap(({ summary }) => Object.entries(summary.lastNumbers)))
      lastNumbers[day] = Math.max(lastNumbers[day] ?? 0, number);
    const calls = this.files.flatMap(({ summary }) => summary.spans.call?.lastOpened ?? []);
    return {
      id: EXTENT_ID,
      latestCallAt: calls.sort().at(-1) ?? null,
      lastNumbers,
      cited: this.cited(),
    };
  }

  /** Once their cases are back in the state. Returns their names. */
  dropDamaged(): string[] {
    const names = this.files.flatMap(({ isDamaged, summary }) => (isDamaged ? summary.file : []));
    for (const table of ['case_files', 'cases_taken_out'])
      for (const name of names) this.unsaved.push([`DELETE FROM ${table} WHERE file = ?`, [name]]);
    this.files = this.files.filter(({ isDamaged }) => !isDamaged);
    return names;
  }

  /** A kill can leave a file that no snapshot lists. All that it holds is still in the state. */
  removeStrays(): void {
    const listed = new Set(this.files.map(({ summary }) => summary.file));
    try {
      for (const name of readdirSync(join(this.dataDir, CASE_FOLDER))) {
        const file = `${CASE_FOLDER}/${name}`;
        if (/^\d+-[\da-f]{8}\.sqlite(\.tmp)?$/.test(name) && !listed.has(file))
          rmSync(join(this.dataDir, file));
      }
    } catch {
      // There is no such folder, or it cannot be written. A stray only takes room.
    }
  }

  close(): void {
    for (const file of this.lastRead) file.close();
  }

  private cited(): string[] {
    return this.files.flatMap(({ summary, takenOut }) => summary.cited.filter((id) => !takenOut.has(id)));
  }

  private adopt(summary: IndexedCases): CaseFile {
    const file = new CaseFile(this.database, this.dataDir, summary, (read) => {
      this.lastRead = [read, ...this.lastRead.filter((other) => other !== read)];
      for (const idle of this.lastRead.splice(MOST_OPEN)) idle.close();
    });
    file.isDamaged = isMissing(this.dataDir, summary);
    this.files.push(file);
    return file;
  }
}
