import { addDays, addMonths, dayAt } from '../callout/days';
import { incidentKind, incidentTitle, type Incident } from '../incidents/incident';
import { rankOf } from '../incidents/levels';
import type { EntityKind, State } from '../record/entities';
import type { Words } from '../text/words';
import { isOwnIncident } from '../tiers/relations';
import { preparednessLists } from './domain';
import { COMPLETE, dueDayOf, lessons, planReviews, workshops, type Lesson } from './lessons';
import type { Listed } from './list';
import { agreements, withPartner, type Agreement } from './partners';
import { riskMatrix } from './risk';
import { stockCheckKind, storesOf } from './stock';
import { heldExercises } from './training';
import { dayIn, lastDayOf, yearOf } from './years';

const [KHORDAD, MEHR, DEY] = [3, 7, 10];
const NOTICE_DAYS = 30;
const AGREEMENT_NOTICE_DAYS = 60;
const WORKSHOP_MONTHS = 2;
/** The plan does not say which incidents are major. */
const MAJOR = 'E2';

/** "unrecorded": its time passed before the centre began to keep this record. */
export type Standing = 'overdue' | 'due' | 'later' | 'done' | 'unrecorded';

export interface Duty {
  kind: 'review' | 'tabletop' | 'operational' | 'risk' | 'workshop' | 'stock' | 'agreement' | 'lesson';
  standing: Standing;
  /** The first day of its window, if it has one, and the last day on which it is in time. */
  from?: string;
  by: string;
  doneOn?: string | undefined;
  about?(words: Words): string;
}

export function standingOf(by: string, today: string, dueFrom = addDays(by, -NOTICE_DAYS)): Standing {
  if (today > by) return 'overdue';
  return today >= dueFrom ? 'due' : 'later';
}

export const agreementStanding = ({ expiresOn }: Agreement, today: string): Standing =>
  expiresOn ? standingOf(expiresOn, today, addDays(expiresOn, -AGREEMENT_NOTICE_DAYS)) : 'later';

export function lessonStanding(state: State, lesson: Lesson, today: string): Standing {
  if (lesson.progress === COMPLETE) return 'done';
  const by = dueDayOf(state, lesson);
  return by ? standingOf(by, today) : 'later';
}

function keptSince(state: State, today: string): string {
  const [first] = preparednessLists
    .flatMap(({ kind }) => state.all(kind as EntityKind<Listed>).map(({ at }) => at))
    .sort();
  return first ? dayAt(state, Date.parse(first)) : today;
}

function yearlyDuties(state: State, year: number, today: string): Duty[] {
  const since = keptSince(state, today);
  const duty = (kind: Duty['kind'], from: string, by: string, doneOn: string | undefined): Duty => {
    const undone = by < since ? 'unrecorded' : standingOf(by, today, addDays(from, -NOTICE_DAYS));
    return { kind, from, by, doneOn, standing: doneOn ? 'done' : undone };
  };
  /** What is held counts from the month before the window to `lastMonth`. One inside the window is preferred. */
  const monthly = (
    kind: Duty['kind'],
    held: { day: string }[],
    month: number,
    lastMonth: number,
    by = lastDayOf(year, month),
  ): Duty => {
    const [earliest, from, latest] = [dayIn(year, month - 1), dayIn(year, month), lastDayOf(year, lastMonth)];
    const days = held.flatMap(({ day }) => (day >= earliest && day <= latest ? day : [])).sort();
    return duty(kind, from, by, days.find((day) => day >= from && day <= by) ?? days[0]);
  };
  const exercises = heldExercises.all(state);
  const tabletops = exercises.filter(({ kind }) => kind === 'tabletop');
  const matrix = riskMatrix(state, year);
  const assessed = matrix.filter(({ isAssessed }) => isAssessed).length;
  const lastScored = matrix
    .flatMap(({ cells }) => cells.map(({ at }) => at))
    .sort()
    .at(-1);
  const assessedOn =
    assessed === matrix.length && lastScored ? dayAt(state, Date.parse(lastScored)) : undefined;
  return [
    monthly('tabletop', tabletops, KHORDAD, DEY - 2),
    monthly('review', planReviews.all(state), MEHR, 12, dayIn(year, MEHR, 14)),
    monthly(
      'operational',
      exercises.filter(({ kind }) => kind !== 'tabletop'),
      MEHR,
      12,
    ),
    monthly('tabletop', tabletops, DEY, 12),
    {
      ...duty('risk', dayIn(year, 1), lastDayOf(year), assessedOn),
      about: (words) =>
        matrix.length > 0 ? words.t('prep.sitesAssessed', { assessed, all: matrix.length }) : '',
    },
  ];
}

export const wasMajor = ({ declarations }: Incident): boolean =>
  declarations.some(({ level }) => rankOf(level) >= rankOf(MAJOR));

export function workshopDuties(state: State, today: string): (Duty & { incidentId: string })[] {
  const held = workshops.all(state);
  return state.all(incidentKind).flatMap((incident) => {
    if (!incident.endedAt || !wasMajor(incident) || !isOwnIncident(state, incident.id)) return [];
    const from = dayAt(state, Date.parse(incident.endedAt));
    const by = addMonths(from, WORKSHOP_MONTHS, 'jalali');
    const [doneOn] = held.flatMap(({ incidentId, day }) => (incidentId === incident.id ? day : [])).sort();
    return {
      kind: 'workshop' as const,
      incidentId: incident.id,
      by,
      doneOn,
      standing: doneOn ? ('done' as const) : standingOf(by, today, from),
      about: (words: Words) => incidentTitle(incident, words),
    };
  });
}

/** Lesson actions and stock checks that someone has given a date. */
export function datedDuties(state: State, today: string): Duty[] {
  const actions = lessons.all(state).flatMap((lesson): Duty[] => {
    const by = dueDayOf(state, lesson);
    return by
      ? [{ kind: 'lesson', by, standing: lessonStanding(state, lesson, today), about: () => lesson.action }]
      : [];
  });
  const checks = storesOf(state).flatMap(({ name, items }) =>
    [...new Set(items.flatMap(({ nextCheck }) => nextCheck ?? []))].map((by): Duty => ({
      kind: 'stock',
      by,
      standing: standingOf(by, today),
      about: () => name,
    })),
  );
  return [...actions, ...checks];
}

function otherDuties(state: State, today: string): Duty[] {
  const checksMade = state.all(stockCheckKind).map(({ at, store }): Duty => {
    const day = dayAt(state, Date.parse(at));
    return { kind: 'stock', by: day, doneOn: day, standing: 'done', about: () => store };
  });
  const renewals = withPartner(state, agreements.all(state)).flatMap((agreement): Duty[] => {
    const { expiresOn: by, partner, subject } = agreement;
    return by
      ? [
          {
            kind: 'agreement',
            by,
            standing: agreementStanding(agreement, today),
            about: () => `${partner}: ${subject}`,
          },
        ]
      : [];
  });
  return [...workshopDuties(state, today), ...datedDuties(state, today), ...checksMade, ...renewals];
}

export const isPressing = ({ standing }: Duty): boolean => standing === 'overdue' || standing === 'due';

/** A Jalali year's duties by their last day. The present year also holds dated ones that press from either side of Nowruz. */
export function calendarOf(state: State, year: number, today: string): Duty[] {
  const isPresent = yearOf(today) === year;
  const others = otherDuties(state, today).filter(
    (duty) => yearOf(duty.by) === year || (isPresent && isPressing(duty)),
  );
  return [...yearlyDuties(state, year, today), ...others].sort((a, b) => a.by.localeCompare(b.by));
}
