import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { CommandInput, CommandType } from '../../../shared/record/define';
import type { TextKey } from '../../../shared/text/catalogue';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useMaySend } from '../../app/me';
import { useTimeZone, useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { RefusalNote } from '../../ui/Note';
import { FieldInput, readField, type Field } from './form-fields';

interface CommandProps<Type extends CommandType> {
  label: TextKey;
  command: Type;
  /** The command's fields that the operator is not asked for. They also name the draft, if there is one. */
  given: Partial<CommandInput<Type>>;
  /** With none, the button acts at once. */
  fields?: readonly Field<(keyof CommandInput<Type> & string) | 'at'>[];
  /** What it acts on, for the dialog's title. */
  about?: string;
  /** Replaces "Save", where the form does more than keep what is typed. */
  submitLabel?: TextKey;
  /** Sends only the fields that were touched. */
  isEdit?: boolean;
  look?: 'main' | 'plain' | 'link';
  /** Shown above the fields. */
  children?: ReactNode;
}

function CommandDialog<Type extends CommandType>(props: CommandProps<Type> & { onClose(): void }): ReactNode {
  const { label, command, given, fields = [], about, isEdit, children, onClose } = props;
  const words = useWords();
  const timeZone = useTimeZone();
  const [isTried, setIsTried] = useState(false);
  const draft = useDraft<Record<string, string>>(
    [command.type, ...Object.values(given)].join('/'),
    Object.fromEntries(
      fields.map((field) => [
        field.name,
        field.initial ?? (field.type === 'choice' ? field.options[0]?.[0] : '') ?? '',
      ]),
    ),
  );
  const { send, refusal } = useSender(draft);
  const boxes = fields.map((field) => {
    const text = draft.values[field.name] ?? '';
    return { field, text, read: readField(field, text, words, timeZone) };
  });

  async function submit(): Promise<void> {
    setIsTried(true);
    if (boxes.some(({ read }) => read.error)) return;
    const sent = boxes.filter(({ field }) => !isEdit || field.name in draft.edits);
    const typed = Object.fromEntries(sent.map(({ field, read }) => [field.name, read.value]));
    if (!(await send(command, { ...given, ...typed } as CommandInput<Type>))) return;
    if (fields.length > 0) draft.clear();
    onClose();
  }

  return (
    <Dialog title={about ?? words.t(label)} onClose={onClose}>
      <Form
        submitLabel={words.t(props.submitLabel ?? (fields.length > 0 ? 'action.save' : label))}
        refusal={refusal}
        onSubmit={submit}
        onCancel={onClose}
      >
        {children}
        <div className="response-fields">
          {boxes.map((box, index) => (
            <div key={box.field.name} data-half={box.field.isHalf}>
              <FieldInput
                {...box}
                showsError={isTried}
                isFirst={index === 0}
                onChange={(text) => draft.set({ [box.field.name]: text })}
              />
            </div>
          ))}
        </div>
      </Form>
    </Dialog>
  );
}

/** A button that sends one command, first asking for its fields in a form that keeps its draft. */
export function CommandButton<Type extends CommandType>(props: CommandProps<Type>): ReactNode {
  const { label, command, given, fields, look = 'plain' } = props;
  const { t } = useWords();
  const { send, refusal, dismiss } = useSender();
  const [isOpen, setIsOpen] = useState(false);
  if (!useMaySend(command)) return null;
  return (
    <>
      <Button
        size={look === 'main' ? 'xs' : 'compact-xs'}
        variant={{ main: 'filled', plain: 'default', link: 'subtle' }[look]}
        onClick={({ detail }) => {
          if (fields) setIsOpen(true);
          else if (detail < 2) void send(command, given as CommandInput<Type>);
        }}
      >
        {t(label)}
      </Button>
      {isOpen && <CommandDialog {...props} onClose={() => setIsOpen(false)} />}
      {refusal && (
        <Dialog title={t(label)} onClose={dismiss}>
          <RefusalNote refusal={refusal} />
        </Dialog>
      )}
    </>
  );
}
