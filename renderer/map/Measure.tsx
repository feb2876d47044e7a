import { Button } from '@mantine/core';
import type { LeafletKeyboardEvent } from 'leaflet';
import { useCallback, useEffect, type ReactNode } from 'react';
import { describeDistance } from '../../shared/geography/describe';
import { distanceKm, type Point } from '../../shared/geography/point';
import { minutesForKm } from '../../shared/geography/travel';
import type { Words } from '../../shared/text/words';
import { useWords } from '../app/words';
import { useMap, useMapRequests } from './map-store';
import { stopMeasuring, undoLeg, useMeasuring } from './measuring';
import { shifted, type Sheet } from './Sheet';
import { paintOrder, usePainter } from './symbol-layer';

const legsOf = (points: readonly Point[]): [Point, Point][] =>
  points.slice(1).map((to, index) => [points[index] as Point, to]);

function paintLegs(sheet: Sheet, points: readonly Point[], words: Words): void {
  const { text, surface } = sheet.palette;
  for (const [from, to] of legsOf(points)) {
    const [start, end] = [sheet.spotOf(from), sheet.spotOf(to)];
    sheet.line(start, end, surface, 5);
    sheet.line(start, end, text, 2);
    if (Math.hypot(end.x - start.x, end.y - start.y) < 60) continue;
    const middle = shifted(start, (end.x - start.x) / 2, (end.y - start.y) / 2 - 12);
    const length = describeDistance(1000 * distanceKm(from, to), words);
    sheet.label(length, [middle], { size: 13, weight: 650, colour: text, isForced: true });
  }
  for (const point of points) sheet.circle(sheet.spotOf(point), 4, { fill: surface, stroke: text, width: 2 });
}

function Ruler({ points }: { points: readonly Point[] }): ReactNode {
  const map = useMap();
  const words = useWords();
  const isPicking = useMapRequests(({ picking }) => picking !== null);
  const km = legsOf(points).reduce((sum, leg) => sum + distanceKm(...leg), 0);
  usePainter(
    paintOrder.measure,
    useCallback((sheet) => paintLegs(sheet, points, words), [points, words]),
  );
  useEffect(() => {
    const onKey = ({ originalEvent }: LeafletKeyboardEvent): void =>
      void (originalEvent.key === 'Backspace' && undoLeg());
    map.on('keydown', onKey).getContainer().focus();
    return () => void map.off('keydown', onKey);
  }, [map]);

  if (isPicking) return null;
  return (
    <section className="map-card map-measure" aria-label={words.t('map.measure')}>
      <div role="status">
        {km > 0 ? (
          <>
            <b>{words.t('map.measure.total', { distance: describeDistance(1000 * km, words) })}</b>
            <div>
              {words.t('map.measure.estimate', {
                road: Math.ceil(minutesForKm(km)),
                air: Math.ceil(minutesForKm(km, 'air')),
              })}
            </div>
            <small className="dim">{words.t('map.measure.caveat')}</small>
          </>
        ) : (
          <>
            <b>{words.t(points.length > 0 ? 'map.measure.next' : 'map.measure.first')}</b>
            <div className="dim">{words.t('map.measure.keys')}</div>
          </>
        )}
      </div>
      <div className="row">
        <Button variant="default" disabled={points.length === 0} onClick={undoLeg}>
          {words.t('map.measure.undo')}
        </Button>
        <Button variant="default" onClick={stopMeasuring}>
          {words.t('map.measure.done')}
        </Button>
      </div>
    </section>
  );
}

export function Measure(): ReactNode {
  const points = useMeasuring((measuring) => measuring.points);
  return points && <Ruler points={points} />;
}
