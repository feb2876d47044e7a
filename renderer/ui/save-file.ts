const LONGEST_SAVE_MS = 600_000;

/** Hands a file to the browser's or the desktop's own download. */
export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LONGEST_SAVE_MS);
}
