import type { KeyboardEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useWords } from '../../app/words';
import { stepFrom } from './panes';

const DIGIT_KEYS = 9;

interface KeyChoiceProps<Value> {
  label: string;
  /** Its name as a stop. */
  stop?: string;
  value: Value | null;
  options: readonly Value[];
  titleOf(value: Value): ReactNode;
  onChange(value: Value): void;
}

/** One of a few, by its digit. Radio buttons would answer with every option that an arrow key passed. */
export function KeyChoice<Value extends string>(props: KeyChoiceProps<Value>): ReactNode {
  const { label, stop = '', value, options, titleOf, onChange } = props;
  const { number } = useWords();
  const choose = (option: Value, from: Element): void => {
    flushSync(() => onChange(option));
    stepFrom(from);
  };
  // Keys are told by their place, so that they work on a Persian layout too.
  const onKeyDown = (event: KeyboardEvent): void => {
    const option = options[Number(/^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1]) - 1];
    if (!option || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!event.repeat) choose(option, event.currentTarget);
  };
  return (
    <div
      className="key-choice"
      role="group"
      aria-label={label}
      tabIndex={0}
      data-stop={stop}
      onKeyDown={onKeyDown}
    >
      {options.map((option, index) => (
        <button
          key={option}
          type="button"
          tabIndex={index < DIGIT_KEYS ? -1 : 0}
          aria-pressed={option === value}
          onClick={(event) => choose(option, event.currentTarget)}
        >
          {index < DIGIT_KEYS && <kbd aria-hidden>{number(index + 1)}</kbd>}
          {titleOf(option)}
        </button>
      ))}
    </div>
  );
}
