import { readinessClasses, type Readiness, type ReadinessCount } from '../../../shared/fleet/readiness';
import { shifted, type Sheet, type Spot, type Stamp } from '../../map/Sheet';

/** `lengths` are those of the ring's arcs, in pixels. */
function drawDial(sheet: Sheet, spot: Spot, radius: number, lengths: ReadinessCount): void {
  const { pen, palette } = sheet;
  const total = lengths.ready + lengths.busy + lengths.out;
  sheet.circle(spot, radius, { fill: palette.surface, stroke: total > 0 ? undefined : palette.edge });
  let angle = -Math.PI / 2;
  for (const readiness of readinessClasses.filter((each) => lengths[each] > 0)) {
    pen.beginPath();
    pen.arc(spot.x, spot.y, radius - 1, angle, (angle += (2 * Math.PI * lengths[readiness]) / total));
    pen.setLineDash(readiness === 'out' ? [1.5, 2] : []);
    sheet.finish(undefined, palette[readiness], readiness === 'ready' ? 4.5 : 2);
  }
}

const MOST_DIALS = 2000;
const dials = new Map<string, Stamp>();

/** Dials whose arcs are alike to the pixel share a stamp. No share is rounded away. */
function dialOf(radius: number, count: ReadinessCount): Stamp {
  const perUnit = (2 * Math.PI * (radius - 1)) / (count.ready + count.busy + count.out);
  const lengthOf = (units: number): number => units && Math.max(1, Math.round(units * perUnit));
  const lengths = { ready: lengthOf(count.ready), busy: lengthOf(count.busy), out: lengthOf(count.out) };
  const key = `${radius} ${lengths.ready} ${lengths.busy} ${lengths.out}`;
  let dial = dials.get(key);
  if (!dial) {
    if (dials.size >= MOST_DIALS) dials.clear();
    dial = { reach: radius + 2, paint: (sheet, spot) => drawDial(sheet, spot, radius, lengths) };
    dials.set(key, dial);
  }
  return dial;
}

/** A disc with a figure in it, ringed by the shares of units ready (thick), busy (thin) and out of service (dotted). */
export function paintDial(
  sheet: Sheet,
  spot: Spot,
  radius: number,
  figure: string,
  count: ReadinessCount,
): void {
  sheet.stamp(dialOf(radius, count), spot);
  const size = radius > 16 ? 14 : 11;
  sheet.label(figure, [shifted(spot, 0, 1)], {
    size,
    weight: 650,
    colour: sheet.palette.text,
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

function marksOf(shape: 'square' | 'circle', half: number): Record<Readiness, Stamp> {
  const markOf = (readiness: Readiness): Stamp => ({
    reach: half + 1,
    paint: (sheet, spot) => drawMark(sheet, spot, shape, half, readiness),
  });
  return { ready: markOf('ready'), busy: markOf('busy'), out: markOf('out') };
}

export const SMALL_RADIUS = 4;

/** Stations are squares and units are discs: full if ready, half full if busy, crossed if out of service. */
export const marks = {
  station: marksOf('square', 4.5),
  nearStation: marksOf('square', 7),
  unit: marksOf('circle', SMALL_RADIUS),
};

/** Around the small mark of a unit whose position is old. */
export const oldFixRing: Stamp = {
  reach: SMALL_RADIUS + 4,
  paint(sheet, spot) {
    sheet.pen.setLineDash([2, 2]);
    sheet.circle(spot, SMALL_RADIUS + 3, { stroke: sheet.palette.text });
  },
};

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
