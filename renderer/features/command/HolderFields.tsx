import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { personKind } from '../../../shared/fleet/person';
import { toLatinDigits } from '../../../shared/text/normalize';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Finder } from '../../ui/Finder';
import { staffOptions } from '../callout/staff-options';

export const noHolder = { name: '', phone: '', personId: '' };
export type TypedHolder = typeof noHolder;

export function holderFields({ name, phone, personId }: TypedHolder): {
  name: string;
  phone: string;
  personId: string | undefined;
} {
  return { name, phone: toLatinDigits(phone), personId: personId || undefined };
}

interface HolderFieldsProps {
  label: string;
  value: TypedHolder;
  onChange(value: TypedHolder): void;
}

/** Someone from the staff register, or any name. */
export function HolderFields({
  label,
  value: { name, phone, personId },
  onChange,
}: HolderFieldsProps): ReactNode {
  const words = useWords();
  const staff = useSelect((state) => state.all(personKind));
  return (
    <div className="columns">
      <Finder
        data-autofocus
        isFreeText
        label={label}
        placeholder={staff.length > 0 ? words.t('ics.holderHint') : undefined}
        listWidth={420}
        typed={name}
        onType={(typed) => onChange({ name: typed, personId: '', phone: personId ? '' : phone })}
        options={staffOptions(name, staff, words)}
        onChoose={(person) => onChange({ name: person.title, phone: person.phone, personId: person.id })}
      />
      <TextInput
        label={words.t('ics.phone')}
        dir="ltr"
        inputMode="tel"
        value={phone}
        onChange={(event) => onChange({ name, personId, phone: event.currentTarget.value })}
      />
    </div>
  );
}
