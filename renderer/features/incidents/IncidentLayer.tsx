import { useCallback, type ReactNode } from 'react';
import { describeDistance } from '../../../shared/geography/describe';
import { levelColours, standingLevel } from '../../../shared/incidents/alert';
import { incidentTitle } from '../../../shared/incidents/incident';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { useLayer } from '../../map/layers';
import { MapMarker } from '../../map/MapMarker';
import { MarkerButton } from '../../map/MarkerButton';
import { shifted, type Sheet } from '../../map/Sheet';
import { paintOrder, usePainter } from '../../map/symbol-layer';
import { goToIncident, incidentsByUrgency, useActiveIncident } from './active';
import { KM_PER_DEGREE } from '../../../shared/geography/point';

const RING_METRES = [100, 250, 500, 1000, 2500, 5000, 10_000, 25_000, 50_000];

/** Open incidents, and range rings around the active one, which give scale where there are no streets. */
export function IncidentLayer(): ReactNode {
  const words = useWords();
  const active = useActiveIncident();
  const shown = useSelect(incidentsByUrgency).filter((incident) => !incident.endedAt || incident === active);

  const paintRings = useCallback(
    (sheet: Sheet) => {
      if (!active) return;
      const centre = sheet.spotOf(active);
      sheet.take(centre, 16);
      for (const metres of sheet.zoom < 8 ? [] : RING_METRES) {
        const radius =
          centre.y - sheet.spotOf({ lat: active.lat + metres / 1000 / KM_PER_DEGREE, lon: active.lon }).y;
        if (radius < 45 || radius > 520) continue;
        sheet.pen.setLineDash([2, 5]);
        sheet.circle(centre, radius, { stroke: sheet.palette.border });
        sheet.pen.setLineDash([]);
        sheet.label(describeDistance(metres, words), [shifted(centre, radius * 0.707, -radius * 0.707)], {
          size: 10,
        });
      }
    },
    [active, words],
  );
  const isShown = useLayer('incidents');
  usePainter(paintOrder.incidents, paintRings, isShown);

  if (!isShown) return null;
  return shown.map((incident) => {
    const level = standingLevel(incident);
    return (
      <MapMarker key={incident.id} point={incident} lift={1000}>
        <MarkerButton
          className="incident-marker"
          data-colour={level && !incident.endedAt ? levelColours[level] : 'none'}
          aria-label={incidentTitle(incident, words)}
          title={incidentTitle(incident, words)}
          onClick={() => goToIncident(incident)}
        >
          <span>{level ?? '!'}</span>
        </MarkerButton>
      </MapMarker>
    );
  });
}
