import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  LONGEST_REMINDER,
  reminderNames,
  remindersOf,
  setReminders,
  type Reminders,
} from '../../../shared/casualties/reminders';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { readNumber, typedNumber } from '../../ui/typed-values';

export function RemindersDialog({ onClose }: { onClose(): void }): ReactNode {
  const words = useWords();
  const saved = useSelect(remindersOf);
  const draft = useDraft(
    'reminders',
    Object.fromEntries(reminderNames.map((name) => [name, typedNumber(saved[name], words)])) as Record<
      keyof Reminders,
      string
    >,
  );
  const { send, refusal } = useSender(draft);
  const typed = reminderNames.map((name) => ({
    name,
    ...readNumber(draft.values[name] || '0', { min: 1, max: LONGEST_REMINDER, isWhole: true }, words),
  }));

  async function submit(): Promise<void> {
    const minutes = Object.fromEntries(typed.map(({ name, value }) => [name, value])) as Reminders;
    if (typed.some(({ error }) => error) || !(await send(setReminders, minutes))) return;
    draft.clear();
    onClose();
  }

  return (
    <Dialog title={words.t('reminders.title')} onClose={onClose}>
      <Form submitLabel={words.t('action.save')} refusal={refusal} onSubmit={submit} onCancel={onClose}>
        <p className="dim">{words.t('reminders.hint')}</p>
        {typed.map(({ name, error }) => (
          <TextInput
            key={name}
            inputMode="numeric"
            label={
              name === 'redWaits'
                ? words.t('reminders.redWaits')
                : words.t('reminders.retriage', { colour: words.t(`category.${name}`) })
            }
            error={error}
            {...draft.field(name)}
          />
        ))}
      </Form>
    </Dialog>
  );
}
