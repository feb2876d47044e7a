import '../response/response.css';
import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Person } from '../../../shared/fleet/person';
import { showDay } from '../../../shared/preparedness/years';
import { noonOf } from '../../../shared/text/dates';
import type { TextKey } from '../../../shared/text/catalogue';
import type { Words } from '../../../shared/text/words';
import { useSender, type Sender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useTimeZone, useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { readDay, typedNumber, type Typed } from '../../ui/typed-values';
import { FieldInput, readField, type Field } from '../response/form-fields';
import { PeoplePicker } from './PeoplePicker';

/** "dayAsInstant" is a day that its command takes as a time. */
type DayField = {
  name: string;
  label: TextKey;
  isRequired?: boolean;
  isHalf?: boolean;
  type: 'day' | 'dayAsInstant';
};
type PeopleField = {
  name: string;
  isHalf?: false;
  type: 'people';
  staff: readonly Person[];
  offered?: readonly string[];
};
export type EditorField = Field | DayField | PeopleField;
export type Values = Record<string, unknown>;

const isDay = (field: EditorField): field is DayField =>
  field.type === 'day' || field.type === 'dayAsInstant';
const idsIn = (text: string): string[] => text.split(',').filter(Boolean);

function read(field: EditorField, text: string, words: Words, timeZone: string): Typed<unknown> {
  if (field.type === 'people') return { value: idsIn(text) };
  if (!isDay(field)) return readField(field, text, words, timeZone);
  if (field.isRequired && text.trim() === '') return { error: words.t('field.required') };
  const day = readDay(text, words);
  return day.value && field.type === 'dayAsInstant' ? { value: noonOf(day.value) } : day;
}

/** A stored value as it stands in its box. */
function textOf(field: EditorField, value: unknown, words: Words): string {
  if (Array.isArray(value)) return value.join(',');
  if (typeof value === 'boolean') return value ? 'yes' : '';
  if (typeof value === 'number') return field.type === 'choice' ? String(value) : typedNumber(value, words);
  if (typeof value !== 'string') return field.type === 'choice' ? (field.options[0]?.[0] ?? '') : '';
  if (field.type === 'dayAsInstant') return words.date(value);
  return field.type === 'day' ? showDay(value, words) : value;
}

export interface EditorProps {
  title: string;
  /** Names the draft. */
  form: string;
  fields: readonly EditorField[];
  initial?: object | undefined;
  /** For commands that the caller sends itself: its refusal is shown too. */
  sender?: Sender;
  /** Resolves as `send` does. `touched` holds only what the operator changed. */
  save(values: Values, touched: Values, send: Sender['send']): Promise<string | undefined>;
  onClose(): void;
  actions?: ReactNode;
  /** Shown under the fields, given what they hold now. */
  footer?(values: Values): ReactNode;
}

/** A form in a dialog, made from a list of fields, which keeps its draft. */
export function Editor(props: EditorProps): ReactNode {
  const { title, form, fields, initial = {}, onClose, actions } = props;
  const words = useWords();
  const timeZone = useTimeZone();
  const [isTried, setIsTried] = useState(false);
  const draft = useDraft<Record<string, string>>(
    form,
    Object.fromEntries(
      fields.map((field) => [field.name, textOf(field, Reflect.get(initial, field.name), words)]),
    ),
  );
  const { send, refusal } = useSender(draft);
  const boxes = fields.map((field) => {
    const text = draft.values[field.name] ?? '';
    return { field, text, typed: read(field, text, words, timeZone) };
  });
  const values = Object.fromEntries(boxes.map(({ field, typed }) => [field.name, typed.value]));

  async function submit(): Promise<void> {
    setIsTried(true);
    if (boxes.some(({ typed }) => typed.error)) return;
    const touched = Object.fromEntries(Object.entries(values).filter(([name]) => name in draft.edits));
    if (!(await props.save(values, touched, send))) return;
    draft.clear();
    onClose();
  }

  function input({ field, text, typed }: (typeof boxes)[number], isFirst: boolean): ReactNode {
    const set = (changed: string): void => draft.set({ [field.name]: changed });
    if (field.type === 'people')
      return (
        <PeoplePicker
          staff={field.staff}
          offered={field.offered ?? []}
          ticked={idsIn(text)}
          onChange={(ids) => set(ids.join(','))}
        />
      );
    if (!isDay(field))
      return (
        <FieldInput
          field={field}
          text={text}
          read={typed}
          showsError={isTried}
          isFirst={isFirst}
          onChange={set}
        />
      );
    return (
      <TextInput
        label={words.t(field.label)}
        placeholder={words.t('prep.dayHint')}
        aria-required={field.isRequired}
        data-autofocus={isFirst || undefined}
        error={isTried && typed.error}
        {...draft.field(field.name)}
      />
    );
  }

  return (
    <Dialog title={title} size={560} onClose={onClose}>
      <Form
        submitLabel={words.t('action.save')}
        refusal={refusal ?? props.sender?.refusal ?? null}
        actions={actions}
        onSubmit={submit}
        onCancel={onClose}
      >
        <div className="response-fields">
          {boxes.map((box, index) => (
            <div key={box.field.name} data-half={box.field.isHalf}>
              {input(box, index === 0)}
            </div>
          ))}
        </div>
        {props.footer?.(values)}
      </Form>
    </Dialog>
  );
}
