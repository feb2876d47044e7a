import { setupOf } from '../../shared/centre/centre';
import { markedFileName } from '../../shared/centre/marks';
import { currentState } from '../app/record';

const LONGEST_SAVE_MS = 600_000;

/** Hands a file to the browser's or the desktop's own download. */
export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  const download = markedFileName(name, setupOf(currentState()).mode);
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), LONGEST_SAVE_MS);
}
