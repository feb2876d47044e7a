import { parseDate } from '@internationalized/date';
import { z } from 'zod';
import { personKind, requirePerson, type Person } from '../fleet/person';
import { defineChange, defineCommand, defineOpening, type Domain, type Draft } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { FIRST_GREGORIAN_YEAR, noonOf } from '../text/dates';
import { addDays, dayAt, quarterAfter } from './days';

export const MOST_DAYS = 366;
export const MOST_PER_DAY = 50;

/** The centre has one. */
export interface Roster {
  id: string;
  /** Who is on call, by Gregorian date. A day with nobody is absent. */
  days: Record<string, string[]>;
  /** When it was first written, or last renewed. */
  renewedAt: string;
}

export const rosterKind: EntityKind<Roster> = { name: 'roster', revision: 1, isLocal: true };
const ROSTER_ID = 'centre';

export const rosterOf = (state: State): Roster | undefined => state.get(rosterKind, ROSTER_ID);

/** Someone who has left the register no longer covers their days. */
export function onCallOn(state: State, day: string): Person[] {
  return (rosterOf(state)?.days[day] ?? [])
    .flatMap((id) => state.get(personKind, id) ?? [])
    .filter(({ retired }) => !retired);
}

/** The days of the three months from `first` on which nobody is on call. */
export function uncoveredDays(state: State, first: string): string[] {
  const length = parseDate(quarterAfter(first)).compare(parseDate(first));
  return Array.from({ length }, (_, index) => addDays(first, index)).filter(
    (day) => onCallOn(state, day).length === 0,
  );
}

const daysSet = defineOpening(rosterKind, {
  type: 'roster.daysSet',
  data: z.object({ days: z.record(z.iso.date(), z.array(z.string())) }),
  correctable: 'strike',
  apply: (roster, { days }, { at }) => ({
    id: ROSTER_ID,
    days: Object.fromEntries(
      Object.entries({ ...roster?.days, ...days }).filter(([, people]) => people.length > 0),
    ),
    renewedAt: roster?.renewedAt ?? at,
  }),
  describe: ({ days }, { words }) => {
    const dates = Object.keys(days)
      .sort()
      .map((day) => words.date(noonOf(day)));
    const [from = '—', to = from] = [dates[0], dates.at(-1)];
    return from === to ? words.t('log.rosterDay', { day: from }) : words.t('log.rosterRange', { from, to });
  },
});

const renewed = defineChange(rosterKind, {
  type: 'roster.renewed',
  data: z.object({}),
  correctable: 'strike',
  apply: (roster, _, { at }) => ({ ...roster, renewedAt: at > roster.renewedAt ? at : roster.renewedAt }),
  describe: (_, { words }) => words.t('log.rosterRenewed'),
});

const day = z.iso
  .date()
  .refine(
    (text) => parseInt(text) >= FIRST_GREGORIAN_YEAR && parseInt(text) < 9999,
    'The year must be Gregorian',
  );

const requireTeam = (state: State, ids: string[]): string[] =>
  [...new Set(ids)].map((id) => requirePerson(state, id).id);

const setDays = (days: [string, string[]][]): Draft[] => [
  daysSet.on(ROSTER_ID, { days: Object.fromEntries(days) }),
];

export const setRosterDay = defineCommand(
  'roster.setDay',
  { day, personIds: z.array(reference).max(MOST_PER_DAY) },
  ({ day, personIds }, { state }) => setDays([[day, requireTeam(state, personIds)]]),
);

/** Takes the people in the order given, `perDay` at a time, and starts again at the end of the list. */
export const rotateRoster = defineCommand(
  'roster.rotate',
  {
    from: day,
    to: day,
    personIds: z.array(reference).max(1000),
    perDay: z.int().min(1).max(MOST_PER_DAY).default(1),
  },
  ({ from, to, personIds, perDay }, { state }) => {
    const length = parseDate(to).compare(parseDate(from)) + 1;
    if (length < 1 || length > MOST_DAYS) throw new Refusal('roster.range', { most: MOST_DAYS });
    const team = requireTeam(state, personIds);
    if (team.length < perDay) throw new Refusal('roster.tooFew', { perDay });
    const twice = [...team, ...team];
    return setDays(
      Array.from({ length }, (_, index) => {
        const first = (index * perDay) % team.length;
        return [addDays(from, index), twice.slice(first, first + perDay)];
      }),
    );
  },
);

export const renewRoster = defineCommand('roster.renew', {}, (_, { state, at }) => {
  const total = uncoveredDays(state, dayAt(state, Date.parse(at))).length;
  if (total > 0) throw new Refusal('roster.uncovered', { total });
  return [renewed.on(ROSTER_ID, {})];
});

export const rosterDomain: Domain = {
  events: [daysSet, renewed],
  commands: [setRosterDay, rotateRoster, renewRoster],
};
