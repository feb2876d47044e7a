import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Unit } from '../../../shared/fleet/unit';
import { editUnit, MOST_CREW } from '../../../shared/fleet/unit-commands';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { readNumber, typedNumber } from '../../ui/typed-values';

export function CrewForm({ unit }: { unit: Unit }): ReactNode {
  const words = useWords();
  const draft = useDraft(`unit/${unit.id}`, {
    plate: unit.plate,
    crew: unit.crew,
    size: typedNumber(unit.crewSize, words),
  });
  const { send, refusal } = useSender(draft);
  const { plate, crew, size } = draft.values;
  const { value: crewSize = null, error } = readNumber(
    size,
    { min: 0, max: MOST_CREW, isWhole: true },
    words,
  );
  return (
    <Section title={words.t('fleet.editUnit')}>
      <Form
        submitLabel={words.t('action.save')}
        refusal={refusal}
        onSubmit={async () =>
          !error && (await send(editUnit, { code: unit.id, plate, crew, crewSize })) && draft.clear()
        }
      >
        <div className="columns">
          <TextInput
            label={words.t('register.crewSize')}
            inputMode="numeric"
            error={error}
            {...draft.field('size')}
          />
          <TextInput label={words.t('register.crew')} {...draft.field('crew')} />
          <TextInput label={words.t('register.plate')} dir="auto" {...draft.field('plate')} />
        </div>
      </Form>
    </Section>
  );
}
