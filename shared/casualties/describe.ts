import { hospitalKind } from '../fleet/hospital';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import type { Words } from '../text/words';
import type { Casualty } from './casualty';
import { placeKind, placeTitle } from './place';

export function describeWhereabouts(
  { status, placeId, hospitalId }: Casualty,
  state: State,
  words: Words,
): string {
  const hospital = state.get(hospitalKind, hospitalId ?? '');
  if (hospital && status === 'at-hospital') return nameOf(hospital)[words.language];
  const where =
    status === 'at-scene'
      ? placeTitle(state.get(placeKind, placeId ?? ''), words)
      : words.t(`whereabouts.${status}`);
  return hospital ? words.t('casualty.boundFor', { where, hospital: nameOf(hospital) }) : where;
}
