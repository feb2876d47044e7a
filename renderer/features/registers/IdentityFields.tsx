import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Registered } from '../../../shared/fleet/register';
import { toLatinDigits } from '../../../shared/text/normalize';
import type { Draft } from '../../app/draft';
import { useWords } from '../../app/words';

export type Identity = Pick<Registered, 'name' | 'nameEn' | 'code' | 'phone'>;

export function identityOf({
  name = '',
  nameEn = '',
  code = '',
  phone = '',
}: Partial<Identity> = {}): Identity {
  return { name, nameEn, code: toLatinDigits(code), phone: toLatinDigits(phone) };
}

export function IdentityFields({
  draft,
  hasTried,
}: {
  draft: Draft<Identity>;
  hasTried: boolean;
}): ReactNode {
  const { t } = useWords();
  return (
    <>
      <div className="columns">
        <TextInput
          autoFocus
          label={t('register.name')}
          error={hasTried && !draft.values.name.trim() && t('field.required')}
          {...draft.field('name')}
        />
        <TextInput label={t('register.nameEn')} dir="ltr" {...draft.field('nameEn')} />
      </div>
      <div className="columns">
        <TextInput label={t('register.phone')} dir="ltr" inputMode="tel" {...draft.field('phone')} />
        <TextInput label={t('register.code')} dir="ltr" {...draft.field('code')} />
      </div>
    </>
  );
}
