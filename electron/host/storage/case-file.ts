import {
  caseCardOf,
  searchTermsOf,
  type CaseCard,
  type IncidentCaseCard,
  type Term,
} from '../../../shared/archive/cards';
import type { WholeCase } from '../../../shared/archive/cases';
import { nameIn } from '../../../shared/archive/names';
import { timingOf, type CallTiming } from '../../../shared/dispatch/response-times';
import type { State } from '../../../shared/record/entities';
import { streamName } from '../../../shared/record/event';
import { isOurs } from '../../../shared/tiers/relations';
import { slicesInTurns } from '../turns';
import { ArchiveFile, writeSealed, type SealedFile } from './archive-file';
import { digestOf, packDigests } from './archive-index';
import type { Database, Row } from './database';
import { FORMAT_WITH_ARCHIVES } from './format';
import { createDatabase } from './snapshot';
import { READABLE_SCHEMA, storeReadable } from './state-tables';

export const CASE_FOLDER = 'cases';

const SCHEMA = `
  PRAGMA user_version = ${FORMAT_WITH_ARCHIVES};
  CREATE TABLE cases (
    id TEXT PRIMARY KEY, kind TEXT NOT NULL, opened_at TEXT NOT NULL, closed_at TEXT NOT NULL,
    card TEXT NOT NULL, timing TEXT, terms TEXT NOT NULL
  );
  CREATE TABLE members (case_id TEXT, stream TEXT, name TEXT NOT NULL, PRIMARY KEY (case_id, stream)) WITHOUT ROWID;
  CREATE INDEX members_by_name ON members (name);
  ${READABLE_SCHEMA}`;

/** What the snapshot knows of a file of cases: enough to leave it shut unless it holds part of an answer. */
export interface CaseSummary extends SealedFile {
  /** By kind of case: the earliest opening, the latest opening and the latest closing. */
  spans: Partial<Record<CaseCard['kind'], { from: string; lastOpened: string; to: string }>>;
  lastNumbers: Record<string, number>;
  /** Incidents that stayed in the state without their parts. */
  cited: string[];
}

/** `digests` are those of its members' names. */
export type IndexedCases = CaseSummary & { digests: Buffer };

export interface CaseFilter {
  kind: CaseCard['kind'];
  /** Opened from this instant, and before that one. */
  from: string;
  until: string;
  wanted: readonly string[];
}

function summarize(state: State, cases: readonly WholeCase[]): Pick<CaseSummary, 'spans' | 'lastNumbers'> {
  const spans: CaseSummary['spans'] = {};
  const lastNumbers: Record<string, number> = {};
  for (const each of cases) {
    const { kind, openedAt, closedAt } = each;
    const span = (spans[kind] ??= { from: openedAt, lastOpened: openedAt, to: closedAt });
    if (openedAt < span.from) span.from = openedAt;
    if (openedAt > span.lastOpened) span.lastOpened = openedAt;
    if (closedAt > span.to) span.to = closedAt;
    if (kind === 'call' && isOurs(state, each.call.console))
      lastNumbers[each.call.day] = Math.max(lastNumbers[each.call.day] ?? 0, each.call.number);
  }
  return { spans, lastNumbers };
}

function rowOf(state: State, each: WholeCase): Row {
  const card = caseCardOf(state, each);
  const timing = each.kind === 'call' && timingOf(state, each.call);
  return [
    ...[each.id, each.kind, each.openedAt, each.closedAt, JSON.stringify(card)],
    ...[timing ? JSON.stringify(timing) : null, JSON.stringify(searchTermsOf(state, card))],
  ];
}

/** Resolves once the file is durable. The snapshot does not know of it yet. */
export async function writeCaseFile(
  dataDir: string,
  number: number,
  state: State,
  cases: readonly WholeCase[],
): Promise<Omit<IndexedCases, 'cited'>> {
  const database = await createDatabase(SCHEMA);
  try {
    await slicesInTurns(cases, (slice) =>
      database.transaction(() => {
        for (const each of slice)
          database.run('INSERT INTO cases VALUES (?,?,?,?,?,?,?)', rowOf(state, each));
      }),
    );
    const digests = new Set<number>();
    const members = cases.flatMap(({ id, members: own }) => own.map((member) => [id, ...member] as const));
    await slicesInTurns(members, (slice) =>
      database.transaction(() => {
        for (const [caseId, kind, entity] of slice) {
          const name = nameIn(entity.id) ?? entity.id;
          digests.add(digestOf(name));
          database.run('INSERT INTO members VALUES (?,?,?)', [caseId, streamName(kind, entity.id), name]);
          storeReadable(database, [kind, entity.id, entity]);
        }
      }),
    );
    const sealed = await writeSealed(dataDir, `${CASE_FOLDER}/${String(number).padStart(8, '0')}`, database);
    return { ...sealed, ...summarize(state, cases), digests: packDigests(digests) };
  } finally {
    database.close();
  }
}

/** One file of archived cases. It answers only for those that have not been taken back out. */
export class CaseFile {
  /** When each was, by case id. */
  readonly takenOut = new Map<string, number>();
  isDamaged = false;
  private readonly reader: ArchiveFile;

  constructor(
    hot: Database,
    dataDir: string,
    readonly summary: IndexedCases,
    private readonly onRead: (file: CaseFile) => void,
  ) {
    this.reader = new ArchiveFile(hot, dataDir, summary, 'storage.cases');
  }

  casesNamed(name: string): string[] {
    return this.ids('SELECT DISTINCT case_id FROM members WHERE name = ?', [name]);
  }

  incidents(): IncidentCaseCard[] {
    const rows = this.rows("SELECT id, card FROM cases WHERE kind = 'incident'", []);
    return rows.map(([, card]) => JSON.parse(String(card)) as IncidentCaseCard);
  }

  /** Those that closed between two instants, and had opened by a third. */
  casesClosed(from: string, to: string, openedBy: string): string[] {
    return this.ids('SELECT id FROM cases WHERE closed_at BETWEEN ? AND ? AND opened_at <= ?', [
      from,
      to,
      openedBy,
    ]);
  }

  /** Of one case, or of them all. */
  streams(caseId?: string): string[] {
    const rows = caseId
      ? this.rows('SELECT case_id, stream FROM members WHERE case_id = ?', [caseId])
      : this.rows('SELECT case_id, stream FROM members', []);
    return rows.map(([, stream]) => String(stream));
  }

  timings(from: string): CallTiming[] {
    const rows = this.rows('SELECT id, timing FROM cases WHERE opened_at >= ? AND timing IS NOT NULL', [
      from,
    ]);
    return rows.map(([, timing]) => JSON.parse(String(timing)) as CallTiming);
  }

  /** Those whose terms hold every wanted key somewhere. Whether one term holds them all is the caller's to check. */
  candidates({ kind, from, until, wanted }: CaseFilter): { card: CaseCard; terms(): Term[] }[] {
    const rows = this.rows(
      `SELECT id, card, ${wanted.length > 0 ? 'terms' : "'[]'"} FROM cases
       WHERE kind = ? AND opened_at >= ? AND opened_at < ?
       AND NOT EXISTS (SELECT 1 FROM json_each(?) WHERE instr(terms, value) = 0)`,
      [kind, from, until, JSON.stringify(wanted)],
    );
    return rows.map(([, card, terms]) => ({
      card: JSON.parse(String(card)) as CaseCard,
      terms: () => JSON.parse(String(terms)) as Term[],
    }));
  }

  close(): void {
    this.reader.close();
  }

  private ids(sql: string, values: Row): string[] {
    return this.rows(sql, values).map(([id]) => String(id));
  }

  /** The first column must be the case's id. */
  private rows(sql: string, values: Row): Row[] {
    this.onRead(this);
    try {
      const rows = this.reader.read((database) => [...database.each(sql, values)]);
      return rows.filter(([id]) => !this.takenOut.has(String(id)));
    } catch (error) {
      this.isDamaged = true;
      throw error;
    }
  }
}
