import type { ReactNode } from 'react';
import { searchStates, type Zone } from '../../../shared/scene/zone';
import { useWords } from '../../app/words';
import { LegendRow } from '../../map/LegendRow';
import { shifted, type Sheet, type Spot } from '../../map/Sheet';
import { paintZoneShape } from './paint-scene';

const sample =
  (type: Zone['type'], search: Zone['search'] = 'unsearched') =>
  (sheet: Sheet, spot: Spot): void => {
    const box = [shifted(spot, -13, -9), shifted(spot, 13, -9), shifted(spot, 13, 9), shifted(spot, -13, 9)];
    paintZoneShape(sheet, box, { type, search });
  };

export function ZoneLegend(): ReactNode {
  const { t } = useWords();
  return (
    <>
      {(['hot', 'warm', 'cold'] as const).map((type) => (
        <LegendRow key={type} paint={sample(type)}>
          {t(`hazardZone.${type}`)}
        </LegendRow>
      ))}
      {searchStates.map((search) => (
        <LegendRow key={search} paint={sample('sector', search)}>
          {t(`sector.${search}`)}
        </LegendRow>
      ))}
    </>
  );
}
