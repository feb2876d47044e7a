import type { ReactNode } from 'react';
import { useWords } from '../app/words';
import type { Layer } from './layers';
import { LegendRow } from './LegendRow';
import { shifted, type Sheet, type Spot } from './Sheet';

const border =
  (width: number, dashes: number[] = []) =>
  (sheet: Sheet, spot: Spot): void => {
    sheet.pen.setLineDash(dashes);
    sheet.line(shifted(spot, -13, 0), shifted(spot, 13, 0), sheet.palette.border, width);
  };

function ZonesLegend(): ReactNode {
  const { t } = useWords();
  return (
    <>
      <LegendRow paint={border(2)}>{t('map.key.macroRegion')}</LegendRow>
      <LegendRow paint={border(0.7)}>{t('map.key.province')}</LegendRow>
      <LegendRow paint={border(1, [2, 4])}>{t('map.key.zone')}</LegendRow>
      <LegendRow
        paint={(sheet, spot) => sheet.label('M-6', [spot], { isCode: true, colour: sheet.palette.accent })}
      >
        {t('map.key.zoneCode')}
      </LegendRow>
    </>
  );
}

/** The layers of the built-in map. */
export const baseLayers: readonly Layer[] = [
  { id: 'zones', label: 'map.layer.zones', Legend: ZonesLegend },
  { id: 'towns', label: 'map.layer.towns' },
  { id: 'grid', label: 'map.layer.grid' },
];
