import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { macroRegionTitle } from '../../../shared/coding/explain-code';
import { zoneOf } from '../../../shared/coding/scheme';
import { locateIn } from '../../../shared/geography/county-lookup';
import type { Point } from '../../../shared/geography/point';
import type { Named } from '../../../shared/record/fields';
import { toLatinDigits } from '../../../shared/text/normalize';
import type { Words } from '../../../shared/text/words';
import type { Draft } from '../../app/draft';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { LocationField, readLocation, type TypedLocation } from '../../map/LocationField';
import { Note } from '../../ui/Note';

interface Contact {
  phone: string;
  address: string;
}
export type TypedStation = Named & TypedLocation & Contact;

export function readStation(typed: TypedStation, words: Words): (Named & Point & Contact) | undefined {
  const point = readLocation(typed, words);
  return point && typed.name.trim()
    ? {
        name: typed.name,
        nameEn: typed.nameEn,
        ...point,
        phone: toLatinDigits(typed.phone),
        address: typed.address,
      }
    : undefined;
}

export function StationFields({
  code,
  draft,
  hasTried,
}: {
  code: string;
  draft: Draft<TypedStation>;
  hasTried: boolean;
}): ReactNode {
  const words = useWords();
  const point = readLocation(draft.values, words);
  const [actual, expected] = [
    point && locateIn(currentState(), point)?.macroRegion,
    zoneOf(code)?.macroRegion,
  ];
  return (
    <>
      <div className="columns">
        <TextInput
          label={words.t('fleet.name')}
          error={hasTried && !draft.values.name.trim() && words.t('field.required')}
          {...draft.field('name')}
        />
        <TextInput label={words.t('fleet.nameEn')} dir="ltr" {...draft.field('nameEn')} />
      </div>
      <LocationField typed={draft.values} onChange={draft.set} isRequiredNow={hasTried} />
      <div className="columns">
        <TextInput label={words.t('register.phone')} dir="ltr" inputMode="tel" {...draft.field('phone')} />
        <TextInput label={words.t('register.address')} {...draft.field('address')} />
      </div>
      {actual && expected && actual !== expected && (
        <Note tone="warning">
          {words.t('fleet.elsewhere', {
            actual: macroRegionTitle(actual, words),
            expected: macroRegionTitle(expected, words),
          })}
        </Note>
      )}
    </>
  );
}
