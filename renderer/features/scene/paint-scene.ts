import type { Place } from '../../../shared/casualties/place';
import type { Point } from '../../../shared/geography/point';
import { centreOf, pointAt, type Shape } from '../../../shared/scene/shape';
import { zoneTitle, type SearchState, type Zone } from '../../../shared/scene/zone';
import type { Words } from '../../../shared/text/words';
import { shifted, type Sheet, type Spot } from '../../map/Sheet';
import { toggleZone } from './layout-view';

/** Each kind differs in its line as well as its colour. */
const hazardLooks = {
  hot: { colour: '#e0484d', dashes: [], tint: 0.2 },
  warm: { colour: '#e08316', dashes: [10, 5], tint: 0.1 },
  cold: { colour: '#4a94c4', dashes: [2, 5], tint: 0.04 },
};

/** As searchers mark a building: one stroke on going in, a cross on coming out. */
const searchStrokes: Record<SearchState, number[]> = { unsearched: [], searching: [1], searched: [1, -1] };

const CIRCLE_SPOTS = 120;

/** A circle is made in pixels: the map rounds each point that it places, which would leave the line wobbly. */
function spotsOf(sheet: Sheet, shape: Shape): Spot[] {
  if ('corners' in shape) return shape.corners.map((corner) => sheet.spotOf(corner));
  const centre = sheet.spotOf(shape);
  const radius = sheet.spotOf(pointAt(shape, [0, shape.radius])).x - centre.x;
  return Array.from({ length: CIRCLE_SPOTS }, (_, index) => {
    const angle = (2 * Math.PI * index) / CIRCLE_SPOTS;
    return shifted(centre, radius * Math.cos(angle), radius * Math.sin(angle));
  });
}

function trace({ pen }: Sheet, spots: readonly Spot[]): void {
  pen.beginPath();
  for (const { x, y } of spots) pen.lineTo(x, y);
  pen.closePath();
}

export function paintZoneShape(
  sheet: Sheet,
  spots: readonly Spot[],
  { type, search }: Pick<Zone, 'type' | 'search'>,
  width = 1.8,
): void {
  const { pen, palette } = sheet;
  const { colour, dashes, tint } =
    type === 'sector'
      ? { colour: palette.text, dashes: search === 'searched' ? [] : [4, 3], tint: 0.05 }
      : hazardLooks[type];
  pen.save();
  trace(sheet, spots);
  pen.setLineDash(dashes);
  sheet.finish(undefined, colour, width);
  pen.globalAlpha = tint;
  sheet.finish(colour, undefined, 0);
  if (type === 'sector') {
    const [xs, ys] = [spots.map(({ x }) => x), spots.map(({ y }) => y)];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    pen.clip();
    pen.setLineDash([]);
    pen.globalAlpha = 0.6;
    for (const slope of searchStrokes[search])
      sheet.line(
        { x: left, y: slope > 0 ? bottom : top },
        { x: right, y: slope > 0 ? top : bottom },
        colour,
        1.5,
      );
  }
  pen.restore();
}

export function paintZones(
  sheet: Sheet,
  zones: readonly Zone[],
  pickedId: string | null,
  words: Words,
): void {
  const outlines = zones.map((zone) => ({
    zone,
    spots: spotsOf(sheet, zone.shape),
  }));
  for (const { zone, spots } of outlines.toReversed())
    paintZoneShape(sheet, spots, zone, zone.id === pickedId ? 3.2 : 1.8);
  for (const { zone, spots } of outlines) {
    const title = zoneTitle(zone, words);
    const text = zone.type === 'sector' ? `${title}: ${words.t(`sector.${zone.search}`)}` : title;
    const top = spots.reduce((highest, spot) => (spot.y < highest.y ? spot : highest));
    const spot = shifted(
      { x: 'corners' in zone.shape ? sheet.spotOf(centreOf(zone.shape)).x : top.x, y: top.y },
      0,
      -10,
    );
    if (sheet.label(text, [spot], { colour: sheet.palette.text, weight: 650 }))
      sheet.addHit({ ...spot, radius: 14, tooltip: () => text, open: () => toggleZone(zone.id) });
  }
}

export function paintPlaceSizes(sheet: Sheet, places: readonly Place[]): void {
  for (const place of places) {
    trace(sheet, spotsOf(sheet, place));
    sheet.finish(`${sheet.palette.accent}22`, sheet.palette.accent, 1);
    // Keeps names on the canvas clear of the marker and its label.
    sheet.take(shifted(sheet.spotOf(place), 0, 10), 40, 26);
  }
}

/** A shape that is not recorded yet. */
export function paintSketch(sheet: Sheet, points: readonly Point[]): void {
  trace(
    sheet,
    points.map((point) => sheet.spotOf(point)),
  );
  sheet.finish(`${sheet.palette.accent}22`, sheet.palette.accent, 2);
}
