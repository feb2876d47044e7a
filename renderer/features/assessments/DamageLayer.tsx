import type { ReactNode } from 'react';
import { bands } from '../../../shared/assessments/damage';
import { damageOf, describeHarm, isDamaged } from '../../../shared/assessments/facility';
import { nameOf } from '../../../shared/record/fields';
import { editDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { useLayer, type Layer } from '../../map/layers';
import { LegendRow } from '../../map/LegendRow';
import { MapMarker } from '../../map/MapMarker';
import { MarkerButton } from '../../map/MarkerButton';
import { useActiveIncident } from '../incidents/active';
import { DamageSymbol, severityOf } from './DamageSymbol';
import { openAssessments } from './due';

/** The active incident's damaged facilities. */
export function DamageLayer(): ReactNode {
  const words = useWords();
  const incidentId = useActiveIncident()?.id ?? '';
  const rows = useSelect((state) => damageOf(state, incidentId));
  if (!useLayer('damage')) return null;
  return rows.filter(isDamaged).map((row) => {
    const title = `${nameOf(row)[words.language]}: ${describeHarm(row, words)}`;
    return (
      <MapMarker key={row.id} point={row} lift={row.canServe ? 0 : 200}>
        <MarkerButton
          className="damage-marker"
          aria-label={title}
          title={title}
          onClick={() => {
            editDraft(`damage-view/${incidentId}`, { editing: row.id });
            openAssessments('damage.title');
          }}
        >
          <DamageSymbol severity={severityOf(row)} />
        </MarkerButton>
      </MapMarker>
    );
  });
}

function DamageLegend(): ReactNode {
  const { t } = useWords();
  return [...bands, 'closed' as const].map((severity) => (
    <LegendRow key={severity} symbol={<DamageSymbol severity={severity} />}>
      {t(severity === 'closed' ? 'damage.closed' : `damageBand.${severity}`)}
    </LegendRow>
  ));
}

export const damageLayers: readonly Layer[] = [{ id: 'damage', label: 'damage.title', Legend: DamageLegend }];
