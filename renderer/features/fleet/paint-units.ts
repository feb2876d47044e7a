import { describeFix, isFresh } from '../../../shared/fleet/fix-age';
import { fixKind } from '../../../shared/fleet/position';
import { readinessOf } from '../../../shared/fleet/readiness';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind, type Unit } from '../../../shared/fleet/unit';
import type { State } from '../../../shared/record/entities';
import { isolate, type Words } from '../../../shared/text/words';
import { hostNow } from '../../app/clock';
import { shifted, type Sheet, type Spot } from '../../map/Sheet';
import { select, UNITS_ZOOM } from './focus';
import { marks, oldFixRing, paintMoveUp, paintRing, SMALL_RADIUS } from './symbols';
import { unitPlaces, type UnitPlace } from './unit-places';
import { paintUnit, UNIT_RADIUS } from './unit-symbol';

/** From here in, a tracked unit on the road has its whole symbol; further out it is a small mark. */
const ROAD_ZOOM = 9;
const CODES_ZOOM = 12;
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
  for (const [across, down] of ASIDE) {
    const spot = shifted(anchor, across * STEP, down * STEP);
    if (sheet.isFree(spot, UNIT_RADIUS)) return spot;
  }
  return undefined;
}

/** Units in view that the zoom calls for: all when close, and otherwise those away from their stations. */
function unitsToDraw(sheet: Sheet, state: State, picked?: string): UnitPlace[] {
  const found = [];
  const isClose = sheet.zoom >= UNITS_ZOOM;
  for (const place of unitPlaces(state)) {
    if (!place || !sheet.isInView(place)) continue;
    // The picked unit has first claim on room.
    if (picked !== undefined && place.unit.id === picked) found.unshift(place);
    else if (isClose || !place.isAtStation) found.push(place);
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
  const placed = unitsToDraw(sheet, state, picked).map((place) => {
    const { unit, fix } = place;
    const anchor = sheet.spotOf(place);
    const isAfield = Boolean(fix ?? unit.post);
    const isNotable = sheet.zoom >= UNITS_ZOOM || unit.id === picked || !unit.station || unit.post !== null;
    const room =
      isNotable || sheet.zoom >= ROAD_ZOOM ? roomFor(sheet, anchor, isAfield, isNotable) : undefined;
    const spot = room ?? (isAfield ? anchor : shifted(anchor, 0, 12));
    const hit = {
      x: spot.x,
      y: spot.y,
      radius: room ? UNIT_RADIUS : SMALL_RADIUS,
      tooltip: () => describeUnit(unit, state, words),
      open: () => select({ kind: 'unit', id: unit.id }),
    };
    // A small mark gives way to a station or a cluster under it.
    if (room) sheet.addHit(hit);
    else sheet.minorHits.push(hit);
    if (room && room !== anchor) sheet.lineBeneath(anchor, room, sheet.palette.dim);
    return { unit, fix, spot, isWhole: room !== undefined, isAfield };
  });

  sheet.inBulk(() => {
    for (const { unit, fix, spot, isWhole } of placed) {
      if (isWhole || (unit.id !== picked && sheet.zoom < UNITS_ZOOM && !sheet.isFree(spot, 1))) continue;
      sheet.stamp(marks.unit[readinessOf(unit.status)], spot);
      if (fix && !isFresh(fix, now)) sheet.stamp(oldFixRing, spot);
    }
  });
  for (const { unit, fix, spot, isWhole, isAfield } of placed) {
    if (!isWhole) continue;
    const isOld = fix && !isFresh(fix, now);
    paintUnit(sheet, spot, unit, isOld);
    if (!isAfield || sheet.zoom < CODES_ZOOM) continue;
    const spots = [shifted(spot, 0, 26), shifted(spot, 0, -26)];
    sheet.label(unit.id, spots, { isCode: true, colour: isOld ? undefined : sheet.palette.text });
  }
  const [first] = placed;
  if (first && first.unit.id === picked) paintRing(sheet, first.spot, UNIT_RADIUS + 6.5);
}
