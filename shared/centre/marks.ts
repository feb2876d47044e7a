import type { Words } from '../text/words';
import type { RecordMode } from './centre';

/** What heads anything that leaves a record which is not the live one. */
export function marksOf(mode: RecordMode, { t }: Words): string[] {
  return mode === 'live' ? [] : [t(mode === 'sample' ? 'sitrep.sampleMark' : 'run.mark')];
}

export function markedFileName(name: string, mode: RecordMode): string {
  return mode === 'exercise' ? `EXERCISE-${name}` : name;
}
