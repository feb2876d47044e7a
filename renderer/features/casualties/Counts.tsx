import type { ReactNode } from 'react';
import { casualtyKind, type Casualty } from '../../../shared/casualties/casualty';
import { categories, countByCategory, type CategoryCount } from '../../../shared/casualties/triage';
import { perList } from '../../../shared/record/derived';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Swatch } from '../../ui/layout';

const countIn = perList<Casualty, CategoryCount>(countByCategory);

/** Who is in an area, by colour. Each count names its colour, for those who cannot tell them apart. */
export function PlaceCounts({ placeId }: { placeId: string }): ReactNode {
  const words = useWords();
  const count = useSelect((state) => countIn(state.where(casualtyKind, 'placeId', placeId)));
  return categories
    .filter((category) => count[category] > 0)
    .map((category) => (
      <Swatch key={category} colour={category}>
        {`${words.t(`category.${category}`)} ${words.number(count[category])}`}
      </Swatch>
    ));
}
