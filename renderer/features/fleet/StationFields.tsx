import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { macroRegionTitle } from '../../../shared/coding/explain-code';
import { zoneOf } from '../../../shared/coding/scheme';
import { locate } from '../../../shared/geography/areas';
import type { Point } from '../../../shared/geography/point';
import type { Named } from '../../../shared/record/fields';
import type { Words } from '../../../shared/text/words';
import type { Draft } from '../../app/draft';
import { useWords } from '../../app/words';
import { LocationField, readLocation, type TypedLocation } from '../../map/LocationField';
import { Note } from '../../ui/Note';

export type TypedStation = Named & TypedLocation;

export function readStation(typed: TypedStation, words: Words): (Named & Point) | undefined {
  const point = readLocation(typed, words);
  return point && typed.name.trim() ? { name: typed.name, nameEn: typed.nameEn, ...point } : undefined;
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
  const [actual, expected] = [point && locate(point)?.macroRegion, zoneOf(code)?.macroRegion];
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
