import { capacityKind, diversionKind, hospitalName } from '../distribution/capacity-report';
import { isSent, placesBy, type Places } from '../distribution/places';
import type { State } from '../record/entities';
import { groupBy } from '../record/group-by';
import type { Bilingual } from '../text/language';
import type { HistoryOf } from './histories';
import { byHappening, type Person } from './people';

interface Intake {
  received: number;
  /** Came while it was diverting, or beyond the places that it had last offered for their colour. */
  over: number;
  /** Came before it had reported any places, so nobody can say. */
  unknown: number;
}

export interface OverloadScore extends Intake {
  /** The most overloaded first. */
  hospitals: (Intake & { name: Bilingual })[];
}

export function scoreOverload(state: State, historyOf: HistoryOf, people: readonly Person[]): OverloadScore {
  const arrivals = people.flatMap(({ arrival }) => arrival ?? []).sort(byHappening);
  const hospitals = Array.from(
    groupBy(arrivals, ({ entity }) => entity.hospitalId ?? ''),
    ([id, own]) => {
      const intake = { name: hospitalName(state, id), received: own.length, over: 0, unknown: 0 };
      const reports = historyOf(capacityKind, id).toSorted(byHappening);
      const diversions = historyOf(diversionKind, id).toSorted(byHappening);
      const taken = new Map<unknown, Places>();
      for (const arrival of own) {
        const { category } = arrival.entity;
        if (!isSent(category)) continue;
        const report = reports.findLast(
          (step) => byHappening(step, arrival) < 0 && step.entity.at <= arrival.event.at,
        )?.entity;
        const diversion = diversions.findLast(
          (step) => byHappening(step, arrival) < 0 && step.entity.at <= arrival.event.at,
        );
        const used = taken.get(report) ?? placesBy(() => 0);
        taken.set(report, used);
        used[category] += 1;
        if (diversion?.entity.isDiverting || (report && used[category] > report.capacity[category]))
          intake.over += 1;
        else if (!report) intake.unknown += 1;
      }
      return intake;
    },
  ).sort((a, b) => b.over - a.over || b.received - a.received || a.name.en.localeCompare(b.name.en));
  const total = (field: keyof Intake): number => hospitals.reduce((sum, intake) => sum + intake[field], 0);
  return { received: total('received'), over: total('over'), unknown: total('unknown'), hospitals };
}
