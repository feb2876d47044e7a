import type { Point } from '../geography/point';
import type { RefusalCode } from '../record/refusal';
import type { TextKey } from '../text/catalogue';
import type { TextValues } from '../text/words';

export const importLimits = { megabytes: 20, rows: 50_000, previewRows: 100 } as const;

/** From a file's header, or its place as "#3", to the column it holds; the empty string leaves it out. */
export type Mapping = Record<string, string>;

/** A file's columns, and what each is taken for. */
export interface Layout {
  found: { place: string; title: string; sample: string; key: string | null }[];
  wanted: { key: string; required: boolean }[];
}

/** In English for scripts, and as a key for the screen to put into the operator's words. */
export interface Remark {
  message: string;
  key: TextKey;
  values?: TextValues;
}

export type Outcome = 'added' | 'updated' | 'unchanged';

export interface ImportReport extends Record<Outcome, number> {
  problems: (Remark & { row: number; column: string | null })[];
  notices: Remark[];
  /** How many rows have a problem. */
  badRows: number;
  stored: boolean;
}

export interface PreviewRow {
  row: number;
  label: string;
  outcome: Outcome;
  position?: Point;
}

export interface Progress {
  stage: 'reading' | 'checking' | 'saving';
  done: number;
  total: number;
}

/** One line of the import route's answer. The last is a report or an error. */
export interface ImportNews {
  layout?: Layout;
  progress?: Progress;
  preview?: PreviewRow[];
  report?: ImportReport;
  error?: { code: RefusalCode; message: string; values: TextValues };
}
