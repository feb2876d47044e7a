import { describeFix, isFresh } from '../../../shared/fleet/fix-age';
import { fixKind } from '../../../shared/fleet/position';
import { readinessOf } from '../../../shared/fleet/readiness';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind, type Unit } from '../../../shared/fleet/unit';
import { distanceKm, type Point } from '../../../shared/geography/point';
import type { State } from '../../../shared/record/entities';
import { isolate, type Words } from '../../../shared/text/words';
import { hostNow } from '../../app/clock';
import { shifted, type Sheet, type Spot } from '../../map/Sheet';
import { placeOfUnit, select, UNITS_ZOOM } from './focus';
import { paintMark, paintMoveUp, paintRing } from './symbols';
import { paintUnit, UNIT_RADIUS } from './unit-symbol';

/** From here in, a tracked unit on the road has its whole symbol; further out it is a small mark. */
const ROAD_ZOOM = 9;
const CODES_ZOOM = 12;
/** Nearer than this to its station, a tracked unit is left to the station's symbol until the map is close. */
const AT_STATION_KM = 0.5;
const SMALL_RADIUS = 4;
const STEP = 29;

/** Where a symbol may stand when its own spot is taken, in steps: below first, as a station's code is above. */
const ASIDE = [
  [0, 0.85],
  [1, 0.85],
  [-1, 0.85],
  [1, -0.1],
  [-1, -0.1],
  [0, 1.8],
  [1, 1.8],
  [-1, 1.8],
  [2, 0.85],
  [-2, 0.85],
  [0, -1],
] as const;

function describeUnit(unit: Unit, state: State, words: Words): string {
  const fix = state.get(fixKind, unit.id);
  const title = [
    isolate(unit.id, words.language),
    words.t(`vehicle.${unit.vehicle}`),
    words.t(`status.${unit.status}`),
  ].join(' · ');
  const post = unit.post && words.t('map.atPost', { place: unit.post.name });
  return [title, post, fix && describeFix(fix, hostNow(), words)].filter(Boolean).join('\n');
}

function roomFor(sheet: Sheet, anchor: Spot, mayKeepSpot: boolean, mayStepAside: boolean): Spot | undefined {
  if (mayKeepSpot && sheet.isFree(anchor, UNIT_RADIUS)) return anchor;
  if (!mayStepAside) return undefined;
  return ASIDE.map(([across, down]) => shifted(anchor, across * STEP, down * STEP)).find((spot) =>
    sheet.isFree(spot, UNIT_RADIUS),
  );
}

/** Units in view that the zoom calls for: all when close, and otherwise those away from their stations. */
function unitsToDraw(sheet: Sheet, state: State, picked?: string): { unit: Unit; point: Point }[] {
  const found = [];
  for (const unit of state.all(unitKind)) {
    const point = unit.retired ? undefined : placeOfUnit(unit, state);
    if (!point || !sheet.isInView(point)) continue;
    // The picked unit has first claim on room.
    if (unit.id === picked) {
      found.unshift({ unit, point });
      continue;
    }
    const station = sheet.zoom < UNITS_ZOOM && state.get(stationKind, unit.station ?? '');
    if (!station || (station !== point && distanceKm(station, point) > AT_STATION_KM))
      found.push({ unit, point });
  }
  return found;
}

export function paintMoveUps(sheet: Sheet, state: State): void {
  for (const { post, station: code, retired } of state.all(unitKind)) {
    const station = post && !retired && state.get(stationKind, code ?? '');
    if (station) paintMoveUp(sheet, sheet.spotOf(station), sheet.spotOf(post));
  }
}

/** A unit with no room for its symbol becomes a small mark. */
export function paintUnits(sheet: Sheet, state: State, words: Words, picked?: string): void {
  const now = hostNow();
  const placed = unitsToDraw(sheet, state, picked).map(({ unit, point }) => {
    const anchor = sheet.spotOf(point);
    const fix = state.get(fixKind, unit.id);
    const isAfield = Boolean(fix ?? unit.post);
    const isNotable = sheet.zoom >= UNITS_ZOOM || unit.id === picked || !unit.station || unit.post !== null;
    const room =
      isNotable || sheet.zoom >= ROAD_ZOOM ? roomFor(sheet, anchor, isAfield, isNotable) : undefined;
    const spot = room ?? (isAfield ? anchor : shifted(anchor, 0, 12));
    const hit = {
      ...spot,
      radius: room ? UNIT_RADIUS : SMALL_RADIUS,
      tooltip: () => describeUnit(unit, state, words),
      open: () => select({ kind: 'unit', id: unit.id }),
    };
    // A small mark gives way to a station or a cluster under it.
    if (room) sheet.addHit(hit);
    else sheet.hits.unshift(hit);
    if (room && room !== anchor) sheet.lineBeneath(anchor, room, sheet.palette.dim);
    return { unit, spot, isWhole: room !== undefined, isAfield, isOld: fix && !isFresh(fix, now) };
  });

  for (const { unit, spot, isWhole, isOld } of placed) {
    if (isWhole || (unit.id !== picked && sheet.zoom < UNITS_ZOOM && !sheet.isFree(spot, 1))) continue;
    paintMark(sheet, spot, 'circle', SMALL_RADIUS, readinessOf(unit.status));
    if (!isOld) continue;
    sheet.pen.setLineDash([2, 2]);
    sheet.circle(spot, SMALL_RADIUS + 3, { stroke: sheet.palette.text });
    sheet.pen.setLineDash([]);
  }
  for (const { unit, spot, isWhole, isAfield, isOld } of placed) {
    if (!isWhole) continue;
    paintUnit(sheet, spot, unit, isOld);
    if (!isAfield || sheet.zoom < CODES_ZOOM) continue;
    const spots = [shifted(spot, 0, 26), shifted(spot, 0, -26)];
    sheet.label(unit.id, spots, { isCode: true, colour: isOld ? undefined : sheet.palette.text });
  }
  const [first] = placed;
  if (first && first.unit.id === picked) paintRing(sheet, first.spot, UNIT_RADIUS + 6.5);
}
