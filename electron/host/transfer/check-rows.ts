import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pointSchema } from '../../../shared/geography/point';
import { Refusal } from '../../../shared/record/refusal';
import type { TextKey } from '../../../shared/text/catalogue';
import type { FileScope } from '../../../shared/transfer/kinds';
import { importLimits, type Outcome, type PreviewRow } from '../../../shared/transfer/report';
import type { RecordStore } from '../storage/record-store';
import { plainNumber, type Problem } from '../tables/problems';
import type { TableRow } from '../tables/read-table';
import type { Importer, Reading } from './kind';

// Between batches the host answers the room's other desks.
const BATCH_ROWS = 250;

export interface Checked {
  counts: Record<Outcome, number>;
  /** Those of the good rows, each tried against the record. */
  commands: object[];
  problems: Problem[];
  preview: PreviewRow[];
  noticed: Map<TextKey, { row: number }[]>;
}

function changesAnything(command: object, execute: (command: unknown) => unknown): boolean {
  try {
    execute(command);
    return true;
  } catch (error) {
    if (error instanceof Refusal && error.code === 'command.noChange') return false;
    throw error;
  }
}

/** Tries every row's commands without keeping them. No row may depend on another. */
export async function checkRows(
  store: RecordStore,
  importer: Importer,
  { rows, headers = {} }: Reading<unknown>,
  { actor, scope, onProgress }: { actor?: string; scope: FileScope; onProgress(done: number): void },
): Promise<Checked> {
  const checked: Checked = {
    counts: { added: 0, updated: 0, unchanged: 0 },
    commands: [],
    problems: [],
    preview: [],
    noticed: new Map(),
  };
  const plan = importer.planner(store.state, rows, scope);
  const firstRows = new Map<string, number>();

  const blamed = ({ code, values }: Refusal): string | null => {
    const { blame = {} } = importer;
    const key = blame[code] ?? blame[code.split('.')[0] ?? ''] ?? values.field;
    if (typeof key !== 'string') return null;
    return importer.columns ? (headers[key] ?? headers.code ?? null) : key;
  };

  const check = ({ row, values }: TableRow<unknown>, execute: (command: unknown) => unknown): void => {
    const { key, label, isNew, commands, notices = [] } = plan(values);
    const first = firstRows.get(key);
    if (first !== undefined) {
      const column =
        headers.tag ?? ((values as { code?: unknown }).code ? headers.code : headers.name) ?? null;
      checked.problems.push({
        row,
        column,
        key: 'import.repeated',
        values: { label, first: plainNumber(first) },
      });
      return;
    }
    firstRows.set(key, row);
    const effective = commands
      .map((command) => ({ id: randomUUID(), ...withoutUndefined(command), actor }))
      .filter((command) => changesAnything(command, execute));
    const outcome = effective.length === 0 ? 'unchanged' : isNew ? 'added' : 'updated';
    checked.counts[outcome]++;
    checked.commands.push(...effective);
    for (const notice of notices) {
      if (!checked.noticed.get(notice)?.push({ row })) checked.noticed.set(notice, [{ row }]);
    }
    if (outcome !== 'unchanged' && checked.preview.length < importLimits.previewRows) {
      checked.preview.push({ row, label, outcome, position: pointSchema.strip().safeParse(values).data });
    }
  };

  for (let done = 0; done < rows.length; done += BATCH_ROWS) {
    onProgress(done);
    await nextTurn();
    store.rehearse((execute) => {
      for (const row of rows.slice(done, done + BATCH_ROWS)) {
        try {
          check(row, execute);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          checked.problems.push({
            row: row.row,
            column: blamed(error),
            key: `refusal.${error.code}`,
            values: error.values,
          });
        }
      }
    });
  }
  return checked;
}

/** As it would arrive in JSON. */
function withoutUndefined(command: object): object {
  return Object.fromEntries(Object.entries(command).filter(([, value]) => value !== undefined));
}
