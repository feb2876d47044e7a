import { personKind } from '../fleet/person';
import { incidentKind, incidentTitle } from '../incidents/incident';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import { isExerciseRecord } from '../record/live';
import { functionTitle } from '../response/functions';
import type { TextKey } from '../text/catalogue';
import type { Words } from '../text/words';
import { agreementStanding, lessonStanding, standingOf, type Duty, type Standing } from './calendar';
import { dueDayOf, type Lesson, type PlanReview, type Workshop } from './lessons';
import type { Agreement, Contact, Partner } from './partners';
import { shortfallOf, type StockItem } from './stock';
import type { Course, HeldExercise } from './training';
import { showDay } from './years';

// Each list's columns, which the screen and the paper share.

export interface Reading {
  state: State;
  today: string;
  words: Words;
}

export interface Column<Row> {
  title: TextKey;
  width: number;
  text(row: Row, reading: Reading): string;
  /** Gives the cell an icon on screen. Its text says the same. */
  standing?(row: Row, reading: Reading): Standing | undefined;
  isCode?: boolean;
}

const lines = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join('\n');
const plain = <Field extends string>(
  title: TextKey,
  width: number,
  field: Field,
): Column<Record<Field, string>> => ({
  title,
  width,
  text: (row) => row[field],
});
const heldOn: Column<{ day: string }> = {
  title: 'prep.day',
  width: 2,
  text: ({ day }, { words }) => showDay(day, words),
};

export function describeWindow({ from, by }: Duty, words: Words): string {
  return from
    ? words.t('prep.window', { from: showDay(from, words), by: showDay(by, words) })
    : showDay(by, words);
}

export function describeStanding({ standing, doneOn, from, by }: Duty, words: Words): string {
  if (!doneOn) return words.t(`prep.standing.${standing}`);
  const day = showDay(doneOn, words);
  if (doneOn > by) return words.t('prep.doneLate', { day });
  return words.t(from && doneOn < from ? 'prep.doneEarly' : 'prep.doneOn', { day });
}

export const dutyColumns: Column<Duty>[] = [
  { title: 'prep.what', width: 4, text: ({ kind }, { words }) => words.t(`prep.duty.${kind}`) },
  { title: 'prep.about', width: 5, text: (duty, { words }) => duty.about?.(words) ?? '' },
  { title: 'prep.when', width: 4, text: (duty, { words }) => describeWindow(duty, words) },
  {
    title: 'prep.state',
    width: 2,
    text: (duty, { words }) => describeStanding(duty, words),
    standing: ({ standing }) => standing,
  },
];

export const partnerColumns: Column<Partner>[] = [
  plain('prep.partner', 4, 'name'),
  { title: 'prep.sector', width: 3, text: ({ sector }, { words }) => words.t(`prep.sector.${sector}`) },
  plain('prep.role', 6, 'role'),
];

export const contactColumns: Column<Contact>[] = [
  plain('prep.partner', 4, 'partner'),
  plain('prep.name', 3, 'name'),
  plain('prep.position', 3, 'position'),
  { ...plain('prep.phone', 3, 'phone'), isCode: true },
];

export const agreementColumns: Column<Agreement>[] = [
  plain('prep.partner', 4, 'partner'),
  plain('prep.subject', 4, 'subject'),
  { title: 'prep.signedOn', width: 2.3, text: ({ signedOn }, { words }) => showDay(signedOn, words) },
  {
    title: 'prep.expiresOn',
    width: 2.7,
    text: (agreement: Agreement, { words, today }: Reading): string => {
      const standing = agreementStanding(agreement, today);
      return lines(
        showDay(agreement.expiresOn, words),
        standing !== 'later' && words.t(standing === 'due' ? 'prep.expiring' : 'prep.expired'),
      );
    },
    standing: (agreement, { today }) => agreementStanding(agreement, today),
  },
];

export const reviewColumns: Column<PlanReview>[] = [
  heldOn,
  plain('prep.reviewedBy', 4, 'by'),
  plain('prep.changes', 7, 'changes'),
];

export const workshopColumns: Column<Workshop>[] = [
  heldOn,
  {
    title: 'prep.heading',
    width: 4,
    text: ({ title, incidentId }: Workshop, { state, words }: Reading): string => {
      const incident = incidentId && state.get(incidentKind, incidentId);
      return lines(title, incident && incidentTitle(incident, words));
    },
  },
  plain('prep.findings', 7, 'findings'),
];

export const lessonColumns: Column<Lesson>[] = [
  {
    title: 'prep.lesson',
    width: 5,
    text: (lesson, { words }) =>
      lines(lesson.text, lesson.source, lesson.function && functionTitle(lesson.function, words)),
  },
  plain('prep.action', 4, 'action'),
  plain('prep.owner', 2.5, 'owner'),
  {
    title: 'prep.dueOn',
    width: 3,
    text: (lesson: Lesson, { state, today, words }: Reading): string => {
      const standing = lessonStanding(state, lesson, today);
      return lines(
        showDay(dueDayOf(state, lesson), words),
        standing !== 'later' && words.t(`prep.standing.${standing}`),
      );
    },
    standing: (lesson, { state, today }) => lessonStanding(state, lesson, today),
  },
  {
    title: 'prep.progress',
    width: 2.5,
    text: ({ progress, note }, { words }) => lines(words.t('prep.percent', { percent: progress }), note),
  },
];

export const stockColumns: Column<StockItem>[] = [
  {
    title: 'prep.stockItem',
    width: 5,
    text: (item, { words }) => nameOf(item)[words.language] + (item.unit && ` (${item.unit})`),
  },
  {
    title: 'prep.quantity',
    width: 2.2,
    text: ({ quantity }, { words }) =>
      quantity === null ? words.t('prep.uncounted') : words.number(quantity),
  },
  { title: 'prep.target', width: 1.5, text: ({ target }, { words }) => words.number(target) },
  {
    title: 'prep.shortfall',
    width: 1.8,
    text: (item, { words }) => (shortfallOf(item) > 0 ? words.number(shortfallOf(item)) : ''),
    standing: (item) => (shortfallOf(item) > 0 ? 'overdue' : undefined),
  },
  {
    title: 'prep.nextCheck',
    width: 3.5,
    text: ({ nextCheck }, { today, words }) =>
      showDay(nextCheck, words) +
      (nextCheck && nextCheck < today ? ` · ${words.t('prep.standing.overdue')}` : ''),
    standing: ({ nextCheck }, { today }) => (nextCheck ? standingOf(nextCheck, today) : undefined),
  },
];

const NAMES_SHOWN = 4;

export function namesOf(personIds: readonly string[], { state, words }: Reading): string[] {
  return personIds
    .flatMap((id) => state.get(personKind, id) ?? [])
    .map((person) => nameOf(person)[words.language]);
}

export const participantsColumn: Column<{ personIds: string[] }> = {
  title: 'prep.participants',
  width: 4,
  text: ({ personIds }, reading) =>
    personIds.length > NAMES_SHOWN
      ? reading.words.t('prep.people', { people: personIds.length })
      : reading.words.list(namesOf(personIds, reading)),
};

export const courseColumns: Column<Course>[] = [
  heldOn,
  { title: 'prep.course', width: 4, text: ({ title, organiser }) => lines(title, organiser) },
  {
    title: 'prep.level',
    width: 2.5,
    text: ({ level, isAssessed }, { words }) =>
      lines(words.t(`prep.level.${level}`), words.t(isAssessed ? 'prep.passed' : 'prep.attendedOnly')),
  },
  { title: 'prep.hours', width: 1.2, text: ({ hours }, { words }) => (hours ? words.number(hours) : '') },
];

export const exerciseColumns: Column<HeldExercise>[] = [
  heldOn,
  { title: 'prep.exercise', width: 5, text: ({ title, report }) => lines(title, report) },
  {
    title: 'prep.kind',
    width: 3,
    text: ({ kind, id }, { words }) =>
      lines(words.t(`prep.kind.${kind}`), isExerciseRecord(id) && words.t('prep.onConsole')),
  },
];
