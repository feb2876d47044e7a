import { casualtyKind, type Casualty } from '../casualties/casualty';
import { keptRecordOf } from '../casualties/tags';
import type { Category } from '../casualties/triage';
import type { Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import { compareEvents, type RecordEvent } from '../record/event';
import { groupBy } from '../record/group-by';
import type { HistoryOf, Step } from './histories';

/** One tagged person, however many records of them were merged. */
export interface Person {
  tags: string[];
  /** The first tag put on them. */
  tagged: Step<Casualty>;
  /** When they were first marked red, if ever. */
  redAt: string | undefined;
  /** Their first handover at a hospital. */
  arrival: Step<Casualty> | undefined;
}

export const byHappening = (
  { event: a }: { event: RecordEvent },
  { event: b }: { event: RecordEvent },
): number => Date.parse(a.at) - Date.parse(b.at) || compareEvents(a, b);

export function peopleOf(state: State, historyOf: HistoryOf, incidents: readonly Incident[]): Person[] {
  const records = incidents.flatMap(({ id }) => state.where(casualtyKind, 'incidentId', id));
  return [...groupBy(records, (record) => (keptRecordOf(state, record) ?? record).id).values()].flatMap(
    (own) => {
      const histories = own.map(({ id }) => historyOf(casualtyKind, id));
      const steps = histories.flat().sort(byHappening);
      const [tagged] = histories.flatMap((history) => history[0] ?? []).sort(byHappening);
      const marked = (category: Category): string | undefined =>
        steps.find(({ entity }) => entity.category === category)?.entity.triagedAt;
      const arrival = steps.find(({ entity }) => entity.status === 'at-hospital');
      return tagged ? { tags: own.map(({ tag }) => tag), tagged, redAt: marked('red'), arrival } : [];
    },
  );
}
