import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { addDays, quarterAfter } from '../../../shared/callout/days';
import { ownStaff } from '../../../shared/callout/progress';
import { MOST_PER_DAY, onCallOn, rotateRoster, setRosterDay } from '../../../shared/callout/roster';
import { noonOf, parseDate } from '../../../shared/text/dates';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { readNumber } from '../../ui/typed-values';
import { StaffPicker } from './StaffPicker';

interface DayProps {
  day: string;
  onClose(): void;
}

export function DayDialog({ day, onClose }: DayProps): ReactNode {
  const { t, date } = useWords();
  const draft = useDraft(`roster/${day}`, {
    personIds: useSelect((state) => onCallOn(state, day).map(({ id }) => id)),
  });
  const { send, refusal } = useSender(draft);
  async function save(): Promise<void> {
    if (!(await send(setRosterDay, { day, ...draft.values }))) return;
    draft.clear();
    onClose();
  }
  return (
    <Dialog title={`${t('roster.title')}: ${date(noonOf(day))}`} onClose={onClose}>
      <Form submitLabel={t('ics.save')} refusal={refusal} onCancel={onClose} onSubmit={save}>
        <StaffPicker ids={draft.values.personIds} onChange={(personIds) => draft.set({ personIds })} />
      </Form>
    </Dialog>
  );
}

/** Offers the three months from `day`. */
export function RotationDialog({ day, onClose }: DayProps): ReactNode {
  const words = useWords();
  const { t, date } = words;
  const [isTried, setIsTried] = useState(false);
  const staff = useSelect(ownStaff);
  const draft = useDraft('roster/rotation', {
    from: date(noonOf(day)),
    to: date(noonOf(addDays(quarterAfter(day), -1))),
    perDay: words.number(1),
    personIds: [] as string[],
  });
  const { send, refusal } = useSender(draft);
  const { personIds } = draft.values;
  const [from, to] = [draft.values.from, draft.values.to].map((typed) => parseDate(typed)?.toString());
  const badDate = isTried && t('roster.badDate', { example: date(noonOf(day)) });
  const perDay = readNumber(draft.values.perDay, { min: 1, max: MOST_PER_DAY, isWhole: true }, words);

  async function fill(): Promise<void> {
    setIsTried(true);
    if (!from || !to || perDay.error) return;
    if (!(await send(rotateRoster, { from, to, personIds, perDay: perDay.value }))) return;
    draft.clear();
    onClose();
  }

  return (
    <Dialog title={t('roster.rotate')} onClose={onClose}>
      <Form
        submitLabel={t('roster.fill')}
        refusal={refusal}
        onCancel={onClose}
        onSubmit={fill}
        actions={
          <Button
            variant="default"
            onClick={() =>
              draft.set({ personIds: [...new Set([...personIds, ...staff.map(({ id }) => id)])] })
            }
          >
            {t('roster.addEveryone')}
          </Button>
        }
      >
        <div className="columns">
          <TextInput
            label={t('roster.firstDay')}
            dir="ltr"
            error={!from && badDate}
            {...draft.field('from')}
          />
          <TextInput label={t('roster.lastDay')} dir="ltr" error={!to && badDate} {...draft.field('to')} />
          <TextInput
            label={t('roster.perDay')}
            inputMode="numeric"
            error={perDay.error}
            {...draft.field('perDay')}
          />
        </div>
        <StaffPicker ids={personIds} onChange={(ids) => draft.set({ personIds: ids })} />
        <p className="dim">{t('roster.rotateHint')}</p>
      </Form>
    </Dialog>
  );
}
