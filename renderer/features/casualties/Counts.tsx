import type { ReactNode } from 'react';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { categories, countByCategory } from '../../../shared/casualties/triage';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Swatch } from '../../ui/layout';

/** Who is in an area, by colour. Each count names its colour, for those who cannot tell them apart. */
export function PlaceCounts({ placeId }: { placeId: string }): ReactNode {
  const words = useWords();
  const count = useSelect((state) => countByCategory(state.where(casualtyKind, 'placeId', placeId)));
  return categories
    .filter((category) => count[category] > 0)
    .map((category) => (
      <Swatch key={category} colour={category}>
        {`${words.t(`category.${category}`)} ${words.number(count[category])}`}
      </Swatch>
    ));
}
