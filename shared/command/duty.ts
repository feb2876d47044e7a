import { z } from 'zod';
import type { Deadline } from '../due/deadline';
import { incidentKind, type Incident } from '../incidents/incident';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import { perList } from '../record/derived';
import type { EntityKind, State } from '../record/entities';
import { nameOf } from '../record/fields';
import { HOUR } from '../text/dates';
import { searchKey } from '../text/normalize';
import { assignmentKind, type Assignment, type Holder, type Seat } from './assignment';
import { chartKind, type Chart } from './posts';

export const shiftHours = { usual: 12, min: 1, max: 72 } as const;
/** A shorter break, as when someone moves to another position, does not begin a new shift. */
const SHORTEST_REST = HOUR;

const shiftLimitKind: EntityKind<{ id: string; hours: number }> = {
  name: 'shift-limit',
  revision: 1,
  isLocal: true,
};
const LIMIT_ID = 'centre';

export function shiftLimitOf(state: State): number {
  return state.get(shiftLimitKind, LIMIT_ID)?.hours ?? shiftHours.usual;
}

const shiftLimitSet = defineOpening(shiftLimitKind, {
  type: 'ics.shiftLimitSet',
  data: z.object({ hours: z.number() }),
  correctable: 'strike',
  apply: (_, { hours }) => ({ id: LIMIT_ID, hours }),
  describe: ({ hours }, { words }) => words.t('log.icsShiftLimit', { hours }),
});

export const setShiftLimit = defineCommand(
  'ics.setShiftLimit',
  { hours: z.int().min(shiftHours.min).max(shiftHours.max) },
  (limit) => [shiftLimitSet.on(LIMIT_ID, limit)],
);

export const dutyDomain: Domain = { events: [shiftLimitSet], commands: [setShiftLimit] };

/** Time in one position. `to` is Infinity while it lasts. */
export interface Stint {
  seat: Seat;
  from: number;
  to: number;
}

/** One person's stints in every incident, earliest first. */
export interface Duty {
  id: string;
  holder: Holder;
  stints: Stint[];
  /** When the shift that they are now on began. */
  onDutySince: number | undefined;
}

function shiftStart(stints: readonly Stint[]): number | undefined {
  let [start, end] = [0, -Infinity];
  for (const { from, to } of stints) {
    if (from - end >= SHORTEST_REST) start = from;
    end = Math.max(end, to);
  }
  return end === Infinity ? start : undefined;
}

function gatherDuties(
  assignments: readonly Assignment[],
  endings: Map<string | undefined, string | null>,
): Duty[] {
  const timeOf = (instant: string | null | undefined): number => (instant ? Date.parse(instant) : Infinity);
  const held = assignments.flatMap(({ incidentId, chartId, position, terms }) => {
    const last = Math.min(timeOf(endings.get(incidentId)), timeOf(endings.get(chartId)));
    return terms.flatMap(({ holder, since }, index) => {
      const [from, to] = [timeOf(since), Math.min(last, timeOf(terms[index + 1]?.since))];
      return holder && from < to ? { holder, seat: { incidentId, chartId, position }, from, to } : [];
    });
  });
  // Someone picked from the register for one position and typed by name for another is still one person.
  const registered = new Map(
    held.flatMap(({ holder: { personId, name, nameEn } }) =>
      personId ? [name, nameEn].map((spelling) => [searchKey(spelling), personId] as const) : [],
    ),
  );
  const people = new Map<string, Omit<Duty, 'onDutySince'>>();
  for (const { holder, ...stint } of held.sort((a, b) => a.from - b.from)) {
    const id = holder.personId ?? registered.get(searchKey(holder.name)) ?? searchKey(holder.name);
    const person = people.get(id) ?? { id, holder, stints: [] };
    person.stints.push(stint);
    people.set(id, person);
  }
  return Array.from(people.values(), (person) => ({ ...person, onDutySince: shiftStart(person.stints) }));
}

const dutiesFrom = perList((assignments: readonly Assignment[]) =>
  perList((incidents: readonly Incident[]) =>
    perList((charts: readonly Chart[]) =>
      gatherDuties(
        assignments,
        new Map([
          ...incidents.map(({ id, endedAt }) => [id, endedAt] as const),
          ...charts.map(({ id, closedAt }) => [id, closedAt] as const),
        ]),
      ),
    ),
  ),
);

export function dutiesOf(state: State): readonly Duty[] {
  return dutiesFrom(state.all(assignmentKind))(state.all(incidentKind))(state.all(chartKind));
}

/** Positions held at the same time count once. The stints must be in order of their start. */
export function timeOnDuty(stints: readonly Stint[], now: number): number {
  let [total, counted] = [0, -Infinity];
  for (const { from, to } of stints) {
    const end = Math.min(to, now);
    total += Math.max(0, end - Math.max(from, counted));
    counted = Math.max(counted, end);
  }
  return total;
}

export const isCurrent = ({ to }: Stint): boolean => to === Infinity;

export function shiftDeadlines(state: State): Deadline[] {
  const hours = shiftLimitOf(state);
  return dutiesOf(state).flatMap(({ id, holder, stints, onDutySince }) =>
    onDutySince === undefined
      ? []
      : {
          id: `shift/${id}`,
          dueAt: onDutySince + hours * HOUR,
          incidentId: stints.find(isCurrent)?.seat.incidentId ?? null,
          title: (words) => words.t('ics.relieve', { name: nameOf(holder), hours }),
        },
  );
}
