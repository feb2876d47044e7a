import { Refusal } from '../../../shared/record/refusal';

/** The version of the data folder's layout, journal and snapshot. See docs/record.md before changing any. */
export const FORMAT_VERSION = 1;

export function requireKnownFormat(version: number): void {
  if (version > FORMAT_VERSION) throw new Refusal('record.newer', { version, known: FORMAT_VERSION });
}
