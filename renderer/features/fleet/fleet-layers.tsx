import type { ReactNode } from 'react';
import { vehicleTypes } from '../../../shared/coding/scheme';
import { FIX_FRESH_FOR } from '../../../shared/fleet/position';
import { readinessClasses } from '../../../shared/fleet/readiness';
import { unitStatuses } from '../../../shared/fleet/unit';
import { MINUTE } from '../../../shared/text/dates';
import { useWords } from '../../app/words';
import type { Layer } from '../../map/layers';
import { LegendRow } from '../../map/LegendRow';
import { shifted } from '../../map/Sheet';
import { marks, paintDial, paintHospital, paintMoveUp, paintRing } from './symbols';
import { paintUnit } from './unit-symbol';

function StationsLegend(): ReactNode {
  const words = useWords();
  return (
    <>
      {readinessClasses.map((readiness) => (
        <LegendRow key={readiness} paint={(sheet, spot) => sheet.stamp(marks.nearStation[readiness], spot)}>
          {words.t(`map.key.station.${readiness}`)}
        </LegendRow>
      ))}
      <LegendRow paint={(sheet, spot) => paintRing(sheet, spot, 10)}>{words.t('map.key.picked')}</LegendRow>
      <LegendRow
        isWide
        paint={(sheet, spot) => paintDial(sheet, spot, 11, words.number(8), { ready: 3, busy: 2, out: 2 })}
      >
        {words.t('map.key.cluster')}
      </LegendRow>
    </>
  );
}

function UnitsLegend(): ReactNode {
  const { t } = useWords();
  return (
    <>
      {vehicleTypes.map((vehicle) => (
        <LegendRow
          key={vehicle}
          paint={(sheet, spot) => paintUnit(sheet, spot, { vehicle, status: 'ready' })}
        >
          {t(`vehicle.${vehicle}`)}
        </LegendRow>
      ))}
      {unitStatuses.map((status) => (
        <LegendRow
          key={status}
          paint={(sheet, spot) => paintUnit(sheet, spot, { vehicle: 'ambulance', status })}
        >
          {t(`status.${status}`)}
        </LegendRow>
      ))}
      <LegendRow
        paint={(sheet, spot) => {
          sheet.pen.scale(0.8, 0.8);
          paintUnit(
            sheet,
            { x: spot.x / 0.8, y: spot.y / 0.8 },
            { vehicle: 'ambulance', status: 'ready' },
            true,
          );
        }}
      >
        {t('map.key.old', { minutes: FIX_FRESH_FOR / MINUTE })}
      </LegendRow>
      <LegendRow paint={(sheet, spot) => paintMoveUp(sheet, shifted(spot, -13, 0), shifted(spot, 13, 0))}>
        {t('map.key.moveUp')}
      </LegendRow>
      <LegendRow
        isWide
        paint={(sheet, spot) =>
          readinessClasses.forEach((readiness, index) =>
            sheet.stamp(marks.unit[readiness], shifted(spot, 11 * (index - 1), 0)),
          )
        }
      >
        {t('map.key.small')}
      </LegendRow>
    </>
  );
}

function HospitalsLegend(): ReactNode {
  const { t } = useWords();
  return (
    <LegendRow isWide paint={paintHospital}>
      {t('map.key.hospital')}
    </LegendRow>
  );
}

export const fleetLayers: readonly Layer[] = [
  { id: 'stations', label: 'map.layer.stations', Legend: StationsLegend },
  { id: 'units', label: 'map.layer.units', Legend: UnitsLegend },
  { id: 'hospitals', label: 'map.layer.hospitals', Legend: HospitalsLegend },
];
