import { Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PackInUse } from '../../../shared/protocols/packs';
import type { TextKey } from '../../../shared/text/catalogue';
import { directionOf, type Language } from '../../../shared/text/language';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import type { FieldErrors, ItemFields } from './correction-form';

interface ItemCorrectionProps {
  pack: PackInUse;
  fields: ItemFields;
  errors: FieldErrors;
  onChange(changes: Partial<ItemFields>): void;
}

export function ItemCorrection({ pack, fields, errors, onChange }: ItemCorrectionProps): ReactNode {
  const { t, language } = useWords();
  const box = (name: keyof ItemFields, label: TextKey) => ({
    label: t(label),
    value: fields[name],
    error: errors[name],
    onChange: (event: { currentTarget: { value: string } }) =>
      onChange({ [name]: event.currentTarget.value }),
  });
  const text = (name: keyof ItemFields, label: TextKey, lang: Language): ReactNode => (
    <Textarea {...box(name, label)} lang={lang} dir={directionOf(lang)} maxLength={2000} />
  );
  const figure = (name: keyof ItemFields, label: TextKey): ReactNode =>
    fields[name] !== undefined && <TextInput {...box(name, label)} inputMode="decimal" />;
  return (
    <div className="correction-fields">
      {text('fa', 'review.textFa', 'fa')}
      {text('en', 'review.textEn', 'en')}
      {text('hintFa', 'review.hintFa', 'fa')}
      {text('hintEn', 'review.hintEn', 'en')}
      {fields.priority && (
        <Choice
          label={t('review.priority')}
          value={fields.priority}
          options={pack.priorities.map(({ id }) => id)}
          titleOf={(option) => pack.priorities.find(({ id }) => id === option)?.[language] ?? ''}
          onChange={(priority) => onChange({ priority })}
        />
      )}
      {figure('minutes', 'review.retriage')}
      {figure('under', 'review.under')}
      {figure('over', 'review.over')}
    </div>
  );
}
