import { Refusal } from '../../../shared/record/refusal';

/** The version of the data folder's layout, journal and snapshot. See docs/record.md before changing any. */
export const FORMAT_VERSION = 3;

/** Each file carries the oldest version that can read it, so a record stays at 1 until something is archived. */
export const FIRST_FORMAT = 1;
export const FORMAT_WITH_ARCHIVES = 3;

export function requireKnownFormat(version: number): void {
  if (version > FORMAT_VERSION) throw new Refusal('record.newer', { version, known: FORMAT_VERSION });
}
