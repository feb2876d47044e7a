import { z } from 'zod';
import { requirePerson } from '../fleet/person';
import { requireOpenIncident } from '../incidents/incident';
import {
  defineChange,
  defineCommand,
  defineOpening,
  type Domain,
  type Draft,
  type Happening,
} from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { supersedes } from '../record/event';
import { nameOf, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';
import { positions, type Position } from './positions';
import { chartKind, requireOpenChart } from './posts';

/** The name is copied, so that the log reads the same after the staff register changes. */
export const holderSchema = z.object({
  personId: z.string().nullable(),
  name: z.string(),
  nameEn: z.string(),
  phone: z.string(),
});
export type Holder = z.infer<typeof holderSchema>;

/** One position on one chart. Without `chartId`, the chart is the centre's own. */
export interface Seat {
  incidentId: string;
  chartId?: string | undefined;
  position: Position;
}

/** A term lasts until the next begins. */
export interface Term {
  holder: Holder | null;
  since: string;
}

/** Its own `holder` and `since` are those of the last term. */
export interface Assignment extends Seat, Term {
  id: string;
  terms: Term[];
}

export const assignmentKind: EntityKind<Assignment> = { name: 'ics', revision: 2 };

// One stream for each position keeps it to one holder at a time.
const assignmentId = ({ incidentId, chartId, position }: Seat): string =>
  `${chartId ?? incidentId}.${position}`;

export function termsOf(state: State, seat: Seat): readonly Term[] {
  return state.get(assignmentKind, assignmentId(seat))?.terms ?? [];
}

/** The term in force now, or at an earlier instant. */
export function termOf(state: State, seat: Seat, at?: string): Term | undefined {
  return termsOf(state, seat).findLast(({ since }) => !at || since <= at);
}

export function holderOf(
  state: State,
  incidentId: string,
  position: Position,
  chartId?: string,
): Holder | null {
  return termOf(state, { incidentId, chartId, position })?.holder ?? null;
}

export function seatTitle(
  state: State,
  { position, chartId }: Omit<Seat, 'incidentId'>,
  words: Words,
): string {
  const title = words.t(`position.${position}`);
  const chart = chartId && state.get(chartKind, chartId);
  return chart ? words.t('ics.seat', { position: { en: title, fa: title }, chart: chart.name }) : title;
}

function withTerm(terms: Term[], holder: Holder | null, event: Happening): Term & { terms: Term[] } {
  const term = { holder, since: event.at };
  const all = terms.toSpliced(terms.findLastIndex(({ since }) => supersedes(event, since)) + 1, 0, term);
  return { ...(all.at(-1) ?? term), terms: all };
}

export const seatSchema = z.object({
  incidentId: z.string(),
  chartId: z.string().optional(),
  position: z.enum(positions),
});

const positionFilled = defineOpening(assignmentKind, {
  type: 'ics.filled',
  data: seatSchema.extend({ holder: holderSchema }),
  correctable: 'strike',
  apply: (current, { holder, ...seat }, event) => ({
    id: event.entityId,
    ...seat,
    ...withTerm(current?.terms ?? [], holder, event),
  }),
  describe: ({ holder, ...seat }, { words, state }) =>
    words.t('log.icsFilled', { name: nameOf(holder), position: seatTitle(state, seat, words) }),
});

const positionVacated = defineChange(assignmentKind, {
  type: 'ics.vacated',
  data: seatSchema.omit({ incidentId: true }),
  correctable: 'strike',
  apply: (current, _, event) => ({ ...current, ...withTerm(current.terms, null, event) }),
  describe: (seat, { words, state }) =>
    words.t('log.icsVacated', { position: seatTitle(state, seat, words) }),
});

export const seatShape = {
  incidentId: reference,
  chartId: reference.optional(),
  position: z.enum(positions),
};
export const holderShape = { personId: reference.optional(), name: optionalLine, phone: optionalLine };

export function requireOpenSeat(state: State, { incidentId, chartId, position }: Seat): Seat {
  requireOpenIncident(state, incidentId);
  if (!chartId) return { incidentId, position };
  requireOpenChart(state, incidentId, chartId);
  return { incidentId, chartId, position };
}

export function requireHolder(
  state: State,
  { personId, name, phone }: z.output<z.ZodObject<typeof holderShape>>,
): Holder {
  const person = personId ? requirePerson(state, personId) : undefined;
  if (!person && name === '') throw new Refusal('ics.nobody');
  return person
    ? { personId: person.id, name: person.name, nameEn: person.nameEn, phone: phone || person.phone }
    : { personId: null, name, nameEn: '', phone };
}

export function seated(seat: Seat, holder: Holder): Draft {
  return positionFilled.on(assignmentId(seat), { ...seat, holder }, seat.incidentId);
}

export const fillPosition = defineCommand(
  'ics.fill',
  { ...seatShape, ...holderShape },
  (given, { state }) => [seated(requireOpenSeat(state, given), requireHolder(state, given))],
);

export const vacatePosition = defineCommand('ics.vacate', seatShape, (given, { state }) => {
  const { incidentId, ...seat } = requireOpenSeat(state, given);
  if (!termOf(state, given)?.holder) throw new Refusal('ics.vacant');
  return [positionVacated.on(assignmentId(given), seat, incidentId)];
});

export const icsDomain: Domain = {
  events: [positionFilled, positionVacated],
  commands: [fillPosition, vacatePosition],
};
