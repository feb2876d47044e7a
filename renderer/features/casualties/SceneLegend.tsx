import type { ReactNode } from 'react';
import { placeTypes } from '../../../shared/casualties/place';
import { useWords } from '../../app/words';
import { LegendRow } from '../../map/LegendRow';
import { PlaceIcon } from '../scene/PlaceIcon';
import { ZoneLegend } from '../scene/ZoneLegend';

export function SceneLegend(): ReactNode {
  const { t } = useWords();
  return (
    <>
      {placeTypes.map((type) => (
        <LegendRow key={type} symbol={<PlaceIcon type={type} />}>
          {t(`place.${type}`)}
        </LegendRow>
      ))}
      <ZoneLegend />
    </>
  );
}
