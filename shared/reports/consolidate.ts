import type { State } from '../record/entities';
import type { Bilingual } from '../text/language';
import { areaNamer, totalOver, type AreaCount } from './areas';
import { addCounts, sum, withoutPeople } from './count';
import { standingReports, type ReportedArea } from './unit-report';

export const peopleFigures = ['deaths', 'injured', 'affected'] as const;
export type PeopleFigure = (typeof peopleFigures)[number];

export interface Consolidated {
  areas: (AreaCount & { affected: number | null })[];
  /** Null where no unit has given the figure. */
  totals: Record<PeopleFigure, number | null>;
}

function largest(values: (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? Math.max(...known) : null;
}

/**
 * The units' standing reports as one. An injured person belongs to the first unit that saw them and a death to
 * the unit that it happened with. Neither ever changes hands, so reports of different ages can be added.
 */
export function consolidate(state: State, incidentId: string): Consolidated {
  const nameOfArea = areaNamer(state, incidentId);
  const byArea = new Map<Bilingual, ReportedArea[]>();
  const lines = standingReports(state, incidentId).flatMap(({ areas }) => areas);
  for (const line of lines) {
    const name = nameOfArea(line.area);
    byArea.set(name, [...(byArea.get(name) ?? []), line]);
  }

  let unplaced = 0;
  const areas = Array.from(byArea, ([area, reported]) => {
    const injured = addCounts(reported.map((line) => line.injured));
    const died = sum(reported.map((line) => line.diedAfterHandover));
    unplaced += Math.max(0, died - injured.total);
    return {
      area,
      deaths: addCounts(reported.map((line) => line.deaths)),
      injured: withoutPeople(injured, died),
      // Every unit serves the same population.
      affected: largest(reported.map((line) => line.affected)),
    };
  });
  // A hospital may not know where its patient was hurt; that death must still leave the injured.
  for (const area of areas.toSorted((a, b) => b.injured.total - a.injured.total)) {
    const leaving = Math.min(unplaced, area.injured.total);
    area.injured = withoutPeople(area.injured, leaving);
    unplaced -= leaving;
  }
  // A population given with no area takes in those of the named areas.
  const unnamed = areas.find(({ area }) => area.en === '');
  if (unnamed?.affected) {
    const named = sum(areas.map((area) => (area === unnamed ? 0 : (area.affected ?? 0))));
    unnamed.affected = Math.max(0, unnamed.affected - named);
  }

  const hasCasualties = lines.some(({ deaths, injured }) => deaths.total + injured.total > 0);
  const populations = areas.flatMap(({ affected }) => affected ?? []);
  return {
    areas,
    totals: {
      deaths: hasCasualties ? totalOver(areas, 'deaths').total : null,
      injured: hasCasualties ? totalOver(areas, 'injured').total : null,
      affected: populations.length > 0 ? sum(populations) : null,
    },
  };
}
