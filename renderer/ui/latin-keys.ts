import type { KeyboardEvent } from 'react';

/** For a box that takes codes: on a Persian layout, a letter key types the Latin letter printed on it. */
export function typeLatinLetters(
  onChange: (text: string) => void,
): (event: KeyboardEvent<HTMLInputElement>) => void {
  return (event) => {
    const letter = /^Key([A-Z])$/.exec(event.code)?.[1];
    if (!letter || !/^[\u0600-\u06ff]$/.test(event.key) || event.ctrlKey || event.metaKey || event.altKey)
      return;
    event.preventDefault();
    const input = event.currentTarget;
    input.setRangeText(letter, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    onChange(input.value);
  };
}
