import type { Language } from '../text/language';

export type Block =
  | { kind: 'heading'; text: string }
  | { kind: 'paragraph'; text: string }
  /** Labelled values, two to a line. An empty value leaves room to write, as for a signature. */
  | { kind: 'fields'; fields: readonly (readonly [label: string, value: string])[] }
  /** `widths` are the columns' shares. The first `rowHeaders` cells of each row are bold. */
  | {
      kind: 'table';
      head?: readonly string[];
      rows: readonly (readonly string[])[];
      widths: readonly number[];
      rowHeaders?: number;
    }
  /** A PNG data URL, and its size on the page in CSS pixels. */
  | { kind: 'figure'; png: string; width: number; height: number; caption: string };

/** A form as plain text in blocks, from which the printed page and the Word file are both made. */
export interface Paper {
  language: Language;
  title: string;
  subtitle?: string;
  /** Boxed warnings above the title, such as DRAFT. */
  stamps?: readonly string[];
  blocks: readonly Block[];
}
