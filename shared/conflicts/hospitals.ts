import { concernsAt } from '../distribution/concerns';
import { overriddenOn, type Load } from '../distribution/load';
import { cancelLoad, divertLoad } from '../distribution/load-commands';
import { membersOf } from '../distribution/members';
import { describePlaces, placesBy, placesFor, sentColours, totalOf } from '../distribution/places';
import { roomAt } from '../distribution/room';
import { hospitalKind, type Hospital } from '../fleet/hospital';
import { distanceKm } from '../geography/point';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import { groupBy } from '../record/group-by';
import { capacityKind } from '../distribution/capacity-report';
import { loadTitle } from './casualties';
import { makerOf, type Conflict, type Remedy } from './conflict';
import { openLoads } from './units';

function remediesFor(state: State, full: Hospital, load: Load): Remedy[] {
  const members = membersOf(state, load);
  const instead = state
    .all(capacityKind)
    .flatMap(({ id }) => state.get(hospitalKind, id) ?? [])
    .filter(({ id, retired }) => id !== full.id && !retired)
    .sort((a, b) => distanceKm(a, full) - distanceKm(b, full))
    .find(({ id }) => concernsAt(state, id, members).length === 0);
  const remedies: Remedy[] = [];
  if (instead)
    remedies.push({
      ...{ id: `divert/${load.id}/${instead.id}`, isPartial: true },
      label: (words) =>
        words.t('conflict.keep.divert', { load: loadTitle(state, load, words), hospital: nameOf(instead) }),
      decide: (situation, reason) =>
        divertLoad.decide({ loadId: load.id, hospitalId: instead.id, reason }, situation),
    });
  if (load.status === 'loading')
    remedies.push({
      ...{ id: `cancel/${load.id}`, isPartial: true },
      label: (words) => words.t('conflict.keep.cancel', { load: loadTitle(state, load, words) }),
      decide: (situation) => cancelLoad.decide({ loadId: load.id }, situation),
    });
  return remedies;
}

/** More on the way than it has places for, from several consoles, none of which was warned. */
export function hospitalConflicts(state: State): Conflict[] {
  const unwarned = openLoads(state).filter(
    (load) => makerOf(load) && !overriddenOn(load).includes('capacity'),
  );
  return [...groupBy(unwarned, ({ hospitalId }) => hospitalId)].flatMap(([id, bound]): Conflict[] => {
    const hospital = state.get(hospitalKind, id);
    const isFromSeveral = (some: Load[]): boolean =>
      new Set(some.map((load) => makerOf(load)?.console)).size > 1;
    if (!hospital || !isFromSeveral(bound)) return [];
    const { free, report } = roomAt(state, hospital);
    const short = placesBy((colour) => Math.max(0, -free[colour]));
    const placesIn = (load: Load) => placesFor(membersOf(state, load));
    const loads = bound.filter((load) =>
      sentColours.some((colour) => short[colour] * placesIn(load)[colour] > 0),
    );
    if (!report || totalOf(short) === 0 || !isFromSeveral(loads)) return [];
    return [
      {
        ...{ id: `hospital/${id}`, kind: 'hospital', incidentId: null },
        title: (words) =>
          words.t('conflict.short', { hospital: nameOf(hospital), places: describePlaces(short, words) }),
        sides: loads.map((load) => ({
          ...{ id: load.id, by: makerOf(load) },
          did: (words) => `${loadTitle(state, load, words)}: ${describePlaces(placesIn(load), words)}`,
        })),
        remedies: () => loads.flatMap((load) => remediesFor(state, hospital, load)),
      },
    ];
  });
}
