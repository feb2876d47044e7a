import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';

interface TicksProps<Value extends string> {
  label: string;
  values: readonly Value[];
  options: readonly Value[];
  titleOf(value: Value): string;
  onChange(values: Value[]): void;
}

/** Any of several. */
export function Ticks<Value extends string>({
  label,
  values,
  options,
  titleOf,
  onChange,
}: TicksProps<Value>): ReactNode {
  return (
    <Checkbox.Group
      size="xs"
      label={label}
      value={[...values]}
      onChange={(ticked) => onChange(options.filter((option) => ticked.includes(option)))}
    >
      <div className="ticks">
        {options.map((option) => (
          <Checkbox key={option} value={option} label={titleOf(option)} />
        ))}
      </div>
    </Checkbox.Group>
  );
}
