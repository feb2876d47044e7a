import { Autocomplete, Checkbox, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { textLimits } from '../../../shared/record/fields';
import type { TextKey } from '../../../shared/text/catalogue';
import { parseDateTime, parseDeadline, toInstant } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { hostNow } from '../../app/clock';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { readNumber, type Typed } from '../../ui/typed-values';

export type Option = readonly [value: string, title: string];

export type Field<Name extends string = string> = {
  name: Name;
  label: TextKey;
  hint?: TextKey;
  initial?: string;
  isRequired?: boolean;
  /** Shares its line with the next. */
  isHalf?: boolean;
} & (
  | { type?: 'line'; suggestions?: readonly string[] }
  | { type: 'paragraph' | 'tick' | 'past' | 'future' }
  | { type: 'number'; min: number; max: number; isWhole?: boolean }
  | { type: 'choice'; options: readonly Option[] }
);

export const optionsOf = <Value extends string>(
  values: readonly Value[],
  titleOf: (value: Value) => string,
): Option[] => values.map((value) => [value, titleOf(value)]);

/** A box's text as the command takes it. */
export function readField(field: Field, text: string, words: Words, timeZone: string): Typed<unknown> {
  const isEmpty = text.trim() === '';
  if (isEmpty && field.isRequired) return { error: words.t('field.required') };
  switch (field.type) {
    case 'tick':
      return { value: !isEmpty };
    case 'choice':
      return { value: text || null };
    case 'number':
      return isEmpty ? { value: null } : readNumber(text, field, words);
    case 'past':
    case 'future': {
      if (isEmpty) return { value: field.type === 'past' ? undefined : null };
      const [parse, error] =
        field.type === 'past'
          ? [parseDateTime, 'field.dateTime' as const]
          : [parseDeadline, 'field.deadline' as const];
      const time = parse(text, timeZone, hostNow());
      if (time === undefined) return { error: words.t(error, { example: words.dateTime(hostNow()) }) };
      return { value: toInstant(time) };
    }
    default:
      return { value: text };
  }
}

interface FieldInputProps {
  field: Field;
  text: string;
  read: Typed<unknown>;
  showsError: boolean;
  isFirst: boolean;
  onChange(text: string): void;
}

export function FieldInput({ field, text, read, showsError, isFirst, onChange }: FieldInputProps): ReactNode {
  const words = useWords();
  const label = words.t(field.label);
  const box = {
    label,
    value: text,
    placeholder: field.hint && words.t(field.hint),
    error: showsError && read.error,
    'aria-required': field.isRequired,
    'data-autofocus': isFirst || undefined,
  };
  const onType = (event: { currentTarget: { value: string } }): void => onChange(event.currentTarget.value);
  switch (field.type) {
    case 'tick':
      return <Checkbox label={label} checked={text !== ''} onChange={() => onChange(text ? '' : 'yes')} />;
    case 'choice': {
      const titles = new Map(field.options);
      return (
        <Choice
          label={label}
          value={text}
          options={[...titles.keys()]}
          titleOf={(value) => titles.get(value) ?? ''}
          onChange={onChange}
        />
      );
    }
    case 'paragraph':
      return <Textarea {...box} autosize minRows={3} maxRows={12} onChange={onType} />;
    case 'number':
      return <TextInput {...box} inputMode="decimal" onChange={onType} />;
    case 'past':
    case 'future':
      return (
        <TextInput
          {...box}
          placeholder={box.placeholder ?? words.t('response.timeHint')}
          description={typeof read.value === 'string' && words.dateTime(read.value)}
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          onChange={onType}
        />
      );
    default:
      return field.suggestions ? (
        <Autocomplete
          {...box}
          data={[...new Set(field.suggestions)]}
          limit={6}
          openOnFocus={false}
          maxLength={textLimits.line}
          onChange={onChange}
        />
      ) : (
        <TextInput {...box} maxLength={textLimits.line} onChange={onType} />
      );
  }
}
