import type { ReactNode } from 'react';
import { useWords } from '../../app/words';
import { LegendRow } from '../../map/LegendRow';

const marker = (colour: string, text: string): ReactNode => (
  <span className="incident-marker" data-colour={colour}>
    <span>{text}</span>
  </span>
);

export function IncidentLegend(): ReactNode {
  const { t } = useWords();
  return (
    <>
      <LegendRow symbol={marker('orange', 'E2')}>{t('map.key.incident')}</LegendRow>
      <LegendRow symbol={marker('none', '!')}>{t('map.key.noLevel')}</LegendRow>
      <LegendRow
        isWide
        paint={(sheet, spot) => {
          sheet.pen.setLineDash([2, 5]);
          sheet.circle(spot, 11, { stroke: sheet.palette.border });
        }}
      >
        {t('map.key.rings')}
      </LegendRow>
    </>
  );
}
