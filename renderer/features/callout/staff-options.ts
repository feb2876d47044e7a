import { findUniversity } from '../../../shared/coding/scheme';
import type { Person } from '../../../shared/fleet/person';
import { registeredNames } from '../../../shared/fleet/register';
import { nameOf } from '../../../shared/record/fields';
import { bestMatches } from '../../../shared/text/matching';
import { searchKey } from '../../../shared/text/normalize';
import type { Words } from '../../../shared/text/words';
import type { FinderOption } from '../../ui/Finder';

export function staffOptions(
  typed: string,
  staff: readonly Person[],
  { t, language }: Words,
): (FinderOption & { phone: string })[] {
  return bestMatches(searchKey(typed), staff, registeredNames, 8).map(({ item }) => ({
    id: item.id,
    title: nameOf(item)[language],
    detail: [t(`profession.${item.profession}`), findUniversity(item.university)?.name[language]]
      .filter(Boolean)
      .join(' · '),
    phone: item.phone,
  }));
}
