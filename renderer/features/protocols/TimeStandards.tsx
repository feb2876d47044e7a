import { Button, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { callSetupOf, configureCalls } from '../../../shared/calls/call-setup';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { readNumber, typedNumber } from '../../ui/typed-values';

export function TimeStandards(): ReactNode {
  const words = useWords();
  const { t } = words;
  const setup = useSelect(callSetupOf);
  const draft = useDraft('packs/times', {
    minutes: typedNumber(setup.standardMinutes, words),
    limitFrom: setup.limitFrom,
  });
  const { send, refusal } = useSender(draft);
  const { limitFrom } = draft.values;
  const { value: standardMinutes, error } = readNumber(
    draft.values.minutes,
    { min: 1, max: 240, isWhole: true },
    words,
  );
  const submit = async (): Promise<void> => {
    if (standardMinutes && (await send(configureCalls, { standardMinutes, limitFrom }))) draft.clearSaved();
  };
  return (
    <Section title={t('packs.times')}>
      <form
        className="pack-times"
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        <TextInput
          label={t('packs.standardMinutes')}
          inputMode="numeric"
          error={standardMinutes ? undefined : (error ?? t('field.required'))}
          {...draft.field('minutes')}
        />
        <Choice
          label={t('packs.limitFrom')}
          value={limitFrom}
          options={['received', 'sent']}
          titleOf={(option) => t(`packs.limitFrom.${option}`)}
          onChange={(option) => draft.set({ limitFrom: option })}
        />
        <Button
          type="submit"
          disabled={standardMinutes === setup.standardMinutes && limitFrom === setup.limitFrom}
        >
          {t('action.save')}
        </Button>
      </form>
      <RefusalNote refusal={refusal} />
    </Section>
  );
}
