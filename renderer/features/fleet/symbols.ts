import { readinessClasses, type Readiness, type ReadinessCount } from '../../../shared/fleet/readiness';
import { shifted, type Sheet, type Spot } from '../../map/Sheet';

/** A disc with a figure in it, ringed by the shares of units ready (thick), busy (thin) and out of service (dotted). */
export function paintDial(
  sheet: Sheet,
  spot: Spot,
  radius: number,
  figure: string,
  count: ReadinessCount,
): void {
  const { pen, palette } = sheet;
  const total = count.ready + count.busy + count.out;
  sheet.circle(spot, radius, { fill: palette.surface, stroke: total > 0 ? undefined : palette.edge });
  let angle = -Math.PI / 2;
  for (const readiness of total > 0 ? readinessClasses : []) {
    const sweep = (2 * Math.PI * count[readiness]) / total;
    pen.beginPath();
    pen.arc(spot.x, spot.y, radius - 1, angle, (angle += sweep));
    pen.setLineDash(readiness === 'out' ? [1.5, 2] : []);
    sheet.finish(undefined, palette[readiness], readiness === 'ready' ? 4.5 : 2);
  }
  pen.setLineDash([]);
  const size = radius > 16 ? 14 : 11;
  sheet.label(figure, [shifted(spot, 0, 1)], {
    size,
    weight: 650,
    colour: palette.text,
    isForced: true,
    hasHalo: false,
  });
}

function drawMark(
  sheet: Sheet,
  spot: Spot,
  shape: 'square' | 'circle',
  half: number,
  readiness: Readiness,
): void {
  const { pen, palette } = sheet;
  const colour = palette[readiness];
  sheet[shape](spot, half, {
    fill: readiness === 'ready' ? colour : palette.surface,
    stroke: colour,
    width: 1.5,
  });
  if (readiness === 'out')
    sheet.line(
      shifted(spot, -half * 0.75, half * 0.75),
      shifted(spot, half * 0.75, -half * 0.75),
      colour,
      1.5,
    );
  if (readiness !== 'busy') return;
  pen.beginPath();
  if (shape === 'square') pen.rect(spot.x - half, spot.y, 2 * half, half);
  else pen.arc(spot.x, spot.y, half, 0, Math.PI);
  sheet.finish(colour, undefined, 0);
}

/** Stations are squares and units are discs: full if ready, half full if busy, crossed if out of service. */
export function paintMark(
  sheet: Sheet,
  spot: Spot,
  shape: 'square' | 'circle',
  half: number,
  readiness: Readiness,
): void {
  sheet.stamp(`${shape} ${half} ${readiness}`, spot, half + 1, (blank, middle) =>
    drawMark(blank, middle, shape, half, readiness),
  );
}

export function paintHospital(sheet: Sheet, spot: Spot): void {
  const { palette } = sheet;
  sheet.square(spot, 7, { fill: palette.surface, stroke: palette.text });
  sheet.label('H', [shifted(spot, 0, 1)], {
    weight: 700,
    colour: palette.text,
    isForced: true,
    hasHalo: false,
  });
}

export function paintMoveUp(sheet: Sheet, station: Spot, post: Spot): void {
  sheet.pen.setLineDash([6, 4]);
  sheet.line(station, post, sheet.palette.border, 1.2);
  sheet.pen.setLineDash([]);
}

/** Marks what is picked. */
export function paintRing(sheet: Sheet, spot: Spot, radius: number): void {
  sheet.circle(spot, radius, { stroke: sheet.palette.accent, width: 2.5 });
}
