import type { Words } from '../text/words';

/** Something that must be done by a time. Deadlines are worked out from the record, never stored. */
export interface Deadline {
  /** Names the duty, such as "reassess/<incident id>". With `dueAt`, it is what an operator silences. */
  id: string;
  dueAt: number;
  incidentId: string | null;
  /** It is this centre's duty even if the incident is another's. */
  isForHere?: boolean;
  /** What is to be done, without the incident's name or the time. */
  title(words: Words): string;
}
