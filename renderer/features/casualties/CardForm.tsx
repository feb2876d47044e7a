import { Checkbox, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  cardOf,
  contaminants,
  fillCard,
  identityKind,
  identityOf,
  injuryTypes,
  saveJudgements,
  sexes,
} from '../../../shared/casualties/card';
import { services } from '../../../shared/fleet/hospital';
import { isValidNationalId } from '../../../shared/text/national-id';
import { toLatinDigits } from '../../../shared/text/normalize';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useIsWithheld } from '../../app/me';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Ticks } from '../../ui/Ticks';
import { readNumber, typedNumber } from '../../ui/typed-values';

/** Only the fields that were touched are sent, so two people can fill one card. */
export function CardForm({ casualtyId }: { casualtyId: string }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { id, vitals, ...card } = useSelect((state) => cardOf(state, casualtyId));
  const { id: sameId, ...identity } = useSelect((state) => identityOf(state, casualtyId));
  const draft = useDraft(`card/${casualtyId}`, { ...card, ...identity, age: typedNumber(card.age, words) });
  const { send, refusal } = useSender(draft);
  const { values, edits } = draft;
  const { value: age = null, error } = readNumber(values.age, { min: 0, max: 130 }, words);
  const nationalId = toLatinDigits(values.nationalId).replace(/[\s-]/g, '');
  const isWithheld = useIsWithheld(identityKind);
  /** In place of a box's own props. */
  const withheld = isWithheld && { value: t('identity.withheld'), disabled: true };
  const isEdited = Object.keys(edits).length > 0;

  async function submit(): Promise<void> {
    if (!error && (await send(fillCard, { casualtyId, ...edits, age: 'age' in edits ? age : undefined })))
      draft.clearSaved();
  }

  return (
    <Form
      submitLabel={t('card.submit')}
      refusal={refusal}
      onSubmit={submit}
      actions={isEdited && <span className="dim">{t('card.unsaved')}</span>}
    >
      <div className="card-identity">
        <TextInput label={t('ics.holder')} {...draft.field('name')} {...withheld} />
        <TextInput
          label={t('card.nationalId')}
          className="code-input"
          dir="ltr"
          inputMode="numeric"
          {...draft.field('nationalId')}
          {...withheld}
        />
        <Choice
          label={t('card.sex')}
          value={values.sex ?? ''}
          options={['', ...sexes]}
          titleOf={(sex) => sex && t(`sex.${sex}`)}
          onChange={(sex) => draft.set({ sex: sex || null })}
        />
        <TextInput label={t('card.age')} inputMode="decimal" error={error} {...draft.field('age')} />
      </div>
      {!isWithheld && nationalId !== '' && !isValidNationalId(nationalId) && (
        <p className="dim" role="status">
          ⚠ {t('card.badNationalId')}
        </p>
      )}
      <div className="columns">
        <Textarea label={t('card.description')} {...draft.field('description')} {...withheld} />
        <Textarea label={t('card.belongings')} {...draft.field('belongings')} {...withheld} />
      </div>
      <div className="columns">
        {(['account', 'findings', 'treatment'] as const).map((name) => (
          <Textarea key={name} label={t(`card.${name}`)} {...draft.field(name)} {...withheld} />
        ))}
      </div>
      <Ticks
        label={t('card.injuries')}
        values={values.injuries}
        options={injuryTypes}
        titleOf={(injury) => t(`injury.${injury}`)}
        onChange={(injuries) => draft.set({ injuries })}
      />
      <Ticks
        label={t('card.needs')}
        values={values.needs}
        options={services}
        titleOf={(service) => t(`service.${service}`)}
        onChange={(needs) => draft.set({ needs })}
      />
      <Ticks
        label={t('card.contamination')}
        values={values.contamination}
        options={contaminants}
        titleOf={(kind) => t(`contaminant.${kind}`)}
        onChange={(contamination) => draft.set({ contamination })}
      />
      {values.contamination.length > 0 && (
        <Checkbox
          label={t('card.decontaminated')}
          checked={values.decontaminated}
          onChange={(event) => draft.set({ decontaminated: event.currentTarget.checked })}
        />
      )}
      <Choice
        label={t('card.save')}
        value={values.save ?? ''}
        options={['', ...saveJudgements]}
        titleOf={(save) => save && t(`save.${save}`)}
        onChange={(save) => draft.set({ save: save || null })}
      />
    </Form>
  );
}
