import type { KeyboardEvent } from 'react';

export function focusPanel(): void {
  document.getElementById('panel')?.focus({ preventScroll: true });
}

/** For when what had the focus is gone, and Tab would start again from an end of the page. */
export function rescueFocus(): void {
  if (document.activeElement === document.body) focusPanel();
}

const steps: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

/** A list's key handler. A long list is one stop for Tab, and the arrows move between its `items`. */
export function moveByArrows(event: KeyboardEvent<HTMLElement>, items = 'button'): void {
  const step = steps[event.key];
  if (!step) return;
  const all = [...event.currentTarget.querySelectorAll<HTMLElement>(items)];
  const index = all.findIndex((item) => item === event.target);
  if (index < 0) return;
  event.preventDefault();
  all[index + step]?.focus();
}
