import { IconCircleFilled, IconLineDashed, IconTriangleFilled } from '@tabler/icons-react';
import { useCallback, type ReactNode } from 'react';
import { create } from 'zustand';
import { townName } from '../../../shared/geography/towns';
import { kmWithin } from '../../../shared/geography/travel';
import type { Gap, ReadyUnit } from '../../../shared/readiness/coverage';
import type { MoveUp } from '../../../shared/readiness/suggest-move-ups';
import type { Words } from '../../../shared/text/words';
import { useWords } from '../../app/words';
import { useLayer } from '../../map/layers';
import { LegendRow } from '../../map/LegendRow';
import { showOnMap } from '../../map/map-store';
import type { Sheet } from '../../map/Sheet';
import { paintOrder, usePainter } from '../../map/symbol-layer';
import { KM_PER_DEGREE } from '../../../shared/geography/point';

interface Shown {
  ready: readonly ReadyUnit[];
  gaps: readonly Gap[];
  moves: readonly MoveUp[];
  minutes: number;
}

/** Set while the coverage view is open. */
export const useCoverageOnMap = create<{ shown: Shown | null }>(() => ({ shown: null }));

const GAP_COLOUR = '#f58a1f';

function paintReach(sheet: Sheet, { ready, minutes }: Shown): void {
  const { pen } = sheet;
  const degrees = kmWithin(minutes) / KM_PER_DEGREE;
  const [west, south, east, north] = sheet.extent;
  const drawn = new Set<string>();
  // One path, so that overlapping circles make one even wash.
  pen.beginPath();
  for (const { lat, lon } of ready) {
    if (
      lat < south - degrees ||
      lat > north + degrees ||
      lon < west - 2 * degrees ||
      lon > east + 2 * degrees
    )
      continue;
    const { x, y } = sheet.spotOf({ lat, lon });
    if (drawn.size === drawn.add(`${x >> 1} ${y >> 1}`).size) continue;
    const radius = Math.max(1, y - sheet.spotOf({ lat: lat + degrees, lon }).y);
    pen.moveTo(x + radius, y);
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  }
  pen.globalAlpha = 0.17;
  sheet.finish(sheet.palette.ready, undefined, 0);
  pen.globalAlpha = 1;
}

function paintGaps(sheet: Sheet, { gaps, moves }: Shown, words: Words): void {
  const { pen } = sheet;
  pen.setLineDash([6, 4]);
  for (const { from, to } of moves) sheet.line(sheet.spotOf(from), sheet.spotOf(to), sheet.palette.accent, 2);
  pen.setLineDash([]);
  for (const { town, nearest } of gaps.filter((gap) => sheet.isInView(gap.town))) {
    const spot = sheet.spotOf(town);
    const size = town.population > 50_000 ? 10 : 7;
    const name = townName(town)[words.language];
    pen.beginPath();
    for (const [dx, dy] of [
      [0, -1],
      [1, 0.8],
      [-1, 0.8],
    ] as const)
      pen.lineTo(spot.x + dx * size, spot.y + dy * size);
    pen.closePath();
    sheet.finish(GAP_COLOUR, sheet.palette.ground, 1.5);
    const tooltip = (): string =>
      nearest
        ? words.t('coverage.gapTip', { town: name, minutes: Math.ceil(nearest.minutes), code: nearest.code })
        : name;
    sheet.addHit({ ...spot, radius: size, tooltip, open: () => showOnMap({ point: town, zoom: 10 }) });
  }
}

export function CoverageLayer(): ReactNode {
  const words = useWords();
  const isOn = useLayer('coverage');
  const shown = useCoverageOnMap((view) => isOn && view.shown);
  usePainter(
    paintOrder.grid,
    useCallback((sheet) => void (shown && paintReach(sheet, shown)), [shown]),
  );
  usePainter(
    paintOrder.names,
    useCallback((sheet) => void (shown && paintGaps(sheet, shown, words)), [shown, words]),
  );
  return null;
}

export function CoverageLegend(): ReactNode {
  const { t } = useWords();
  return (
    <>
      <LegendRow symbol={<IconTriangleFilled size={15} color={GAP_COLOUR} />}>
        {t('coverage.legendGap')}
      </LegendRow>
      <LegendRow symbol={<IconCircleFilled size={18} color="var(--ready)" opacity={0.35} />}>
        {t('coverage.legendReach')}
      </LegendRow>
      <LegendRow symbol={<IconLineDashed size={18} color="var(--accent)" />}>
        {t('coverage.legendMove')}
      </LegendRow>
    </>
  );
}
