import { Input, NativeSelect, SegmentedControl } from '@mantine/core';
import { useId, type ReactNode } from 'react';

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly Value[];
  titleOf(value: Value): string;
  onChange(value: Value): void;
  hideLabel?: boolean;
}

const dataOf = <Value extends string>({
  options,
  titleOf,
}: ChoiceProps<Value>): { value: string; label: string }[] =>
  options.map((value) => ({ value, label: titleOf(value) }));

/** One of many, in a drop-down list. */
export function Choice<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, onChange, hideLabel } = props;
  return (
    <NativeSelect
      {...(hideLabel ? { 'aria-label': label } : { label })}
      value={value}
      data={dataOf(props)}
      onChange={(event) => onChange(event.currentTarget.value as Value)}
    />
  );
}

/** One of a few, all in view. */
export function Segments<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, onChange, hideLabel } = props;
  const id = useId();
  return (
    <Input.Wrapper id={id} size="xs" label={hideLabel ? undefined : label} labelElement="div">
      <SegmentedControl
        aria-label={label}
        value={value}
        data={dataOf(props)}
        onChange={(chosen) => onChange(chosen as Value)}
      />
    </Input.Wrapper>
  );
}
