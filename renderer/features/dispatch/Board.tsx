import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { focusList, useDispatchView } from './view';

const moves: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

/** The neighbour that an arrow key asks for, among the elements that match. */
export function neighbourFor(event: KeyboardEvent<HTMLElement>, selector: string): HTMLElement | undefined {
  const all = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const [place, move] = [all.indexOf(event.target as HTMLElement), moves[event.key]];
  if (place < 0 || !move) return undefined;
  event.preventDefault();
  return all[place + move];
}

/** A bare letter, told by its place so that it works on a Persian layout too. */
function letterOf(event: KeyboardEvent): string | undefined {
  const isTyping = (event.target as HTMLElement).matches('input, textarea, select');
  if (isTyping || event.repeat || event.ctrlKey || event.altKey || event.metaKey) return undefined;
  return /^Key([A-Z])$/.exec(event.code)?.[1];
}

interface BoardProps {
  /** Holds `BoardRow`s. */
  list: ReactNode;
  foot?: ReactNode;
  hint: string;
  /** Enter on a row goes to its `data-first` control. A letter goes to the control that names it in `aria-keyshortcuts`. */
  children: ReactNode;
}

/** A list beside the details of its chosen row, worked from the keyboard. */
export function Board({ list, foot, hint, children }: BoardProps): ReactNode {
  const board = useRef<HTMLDivElement>(null);
  const find = (selector: string): HTMLElement | undefined =>
    board.current?.querySelector<HTMLElement>(selector) ?? undefined;
  const wantsFocus = useDispatchView((view) => view.wantsFocus);
  useEffect(() => {
    if (!wantsFocus) return;
    (board.current?.querySelector<HTMLElement>('.board-row[aria-current=true]') ?? board.current)?.focus();
    // The hazards are at the top.
    board.current?.querySelector('.board-detail')?.scrollTo(0, 0);
    useDispatchView.setState({ wantsFocus: false });
  }, [wantsFocus]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const target = event.target as HTMLElement;
    // A dialog's keys reach here through React, although it lies elsewhere in the page.
    if (!event.currentTarget.contains(target)) return;
    neighbourFor(event, '.board-row')?.click();
    if (event.key === 'Escape' && target.ariaExpanded !== 'true') focusList();
    // A key held down must not send one unit after another.
    if (event.key === 'Enter' && event.repeat) event.preventDefault();
    else if (event.key === 'Enter' && target.matches('.board-row[aria-current=true]')) {
      event.preventDefault();
      (find('[data-first]') ?? find('.board-detail button'))?.focus();
    }
    const letter = letterOf(event);
    const control = letter && find(`[aria-keyshortcuts='${letter}']`);
    if (!control) return;
    event.preventDefault();
    control.focus();
    if (control.hasAttribute('data-acts')) control.click();
  }

  return (
    <div ref={board} className="dispatch-board" tabIndex={-1} onKeyDown={onKeyDown}>
      <div className="board-list">{list}</div>
      <div className="board-detail">{children}</div>
      <footer className="row">
        <span className="dim grow">{hint}</span>
        {foot}
      </footer>
    </div>
  );
}

export function BoardGroup({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

interface BoardRowProps {
  isChosen: boolean;
  onChoose(): void;
  children: ReactNode;
}

export function BoardRow({ isChosen, onChoose, children }: BoardRowProps): ReactNode {
  return (
    <button
      className="list-row board-row"
      aria-current={isChosen}
      tabIndex={isChosen ? 0 : -1}
      onClick={onChoose}
    >
      {children}
    </button>
  );
}
