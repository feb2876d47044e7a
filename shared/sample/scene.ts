import { roundPoint, type Point } from '../geography/point';
import { editScene } from '../scene/scene-commands';
import { pointAt } from '../scene/shape';
import { layOutScene } from '../scene/standard-layout';
import { drawZone, markSector, searchStates } from '../scene/zone';
import type { Random } from './random';
import { step, type Step } from './script';

const BLOCK_METRES = 140;

/** A collapsed block in a west wind, with three streets to search east of it. */
export function sceneLaidOut(
  incidentId: string,
  site: Point,
  minute: (count: number) => number,
  random: Random,
): Step[] {
  const corner = (row: number, east: number): Point =>
    roundPoint(pointAt(site, [(row - 1.5) * BLOCK_METRES, east]));
  return [
    step(minute(21), editScene, { incidentId, windFrom: 270, protection: 'D' }),
    step(minute(22), drawZone, { incidentId, zone: 'hot' }),
    step(minute(23), layOutScene, { incidentId, withZones: false }),
    ...searchStates.flatMap((search, row) => {
      const id = random.uuid();
      const corners = [corner(row, 130), corner(row, 300), corner(row + 0.75, 300), corner(row + 0.75, 130)];
      return [
        step(minute(25 + row), drawZone, { id, incidentId, zone: 'sector', shape: { corners } }),
        ...(search === 'unsearched' ? [] : [step(minute(90 + row), markSector, { zoneId: id, search })]),
      ];
    }),
  ];
}
