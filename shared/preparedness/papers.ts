import { centreTitle, setupOf } from '../centre/centre';
import type { Block, Paper } from '../paper/paper';
import { nameOf, type Named } from '../record/fields';
import type { TextKey } from '../text/catalogue';
import { isolate, type Words } from '../text/words';
import { calendarOf } from './calendar';
import { lessonsInOrder, planReviews, workshops } from './lessons';
import { newestFirst } from './list';
import * as listings from './listings';
import type { Column, Reading } from './listings';
import { agreements, contacts, partners, withPartner } from './partners';
import { bandOf, riskBands, riskMatrix, type RiskCell } from './risk';
import { storesOf } from './stock';
import { courses, heldExercises, staffRecords, yearlyExercises, type StaffRecord } from './training';
import { showDay, showYear } from './years';

export type Sheet = (reading: Reading) => Omit<Paper, 'language'>;

function sheet(title: string, { state, today, words }: Reading, blocks: Block[]): ReturnType<Sheet> {
  const { centre } = setupOf(state);
  return {
    title,
    subtitle: [centre && centreTitle(centre, words), showDay(today, words)].filter(Boolean).join(' · '),
    blocks,
  };
}

function table<Row>(reading: Reading, rows: readonly Row[], columns: readonly Column<Row>[]): Block {
  const cell = (row: Row, column: Column<Row>): string => {
    const text = column.text(row, reading);
    // A telephone number's groups would change places in a Persian line.
    return column.isCode && text ? `\u2066${text}\u2069` : text;
  };
  return {
    kind: 'table',
    head: columns.map(({ title }) => reading.words.t(title)),
    widths: columns.map(({ width }) => width),
    // An empty list prints with room to write.
    rows:
      rows.length > 0
        ? rows.map((row) => columns.map((column) => cell(row, column)))
        : [columns.map(() => '\n')],
  };
}

const headed = <Row>(
  title: TextKey,
  reading: Reading,
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Block[] => [{ kind: 'heading', text: reading.words.t(title) }, table(reading, rows, columns)];

const titled = (title: TextKey, year: number, { words }: Reading): string =>
  words.t(title, { year: showYear(year, words) });

export const calendarSheet =
  (year: number): Sheet =>
  (reading) =>
    sheet(titled('prep.paper.calendar', year, reading), reading, [
      table(reading, calendarOf(reading.state, year, reading.today), listings.dutyColumns),
    ]);

export const partnersSheet: Sheet = (reading) => {
  const { state, words } = reading;
  return sheet(words.t('prep.paper.partners'), reading, [
    table(reading, partners.all(state), listings.partnerColumns),
    ...headed('prep.contacts', reading, withPartner(state, contacts.all(state)), listings.contactColumns),
    ...headed(
      'prep.agreements',
      reading,
      withPartner(state, agreements.all(state)),
      listings.agreementColumns,
    ),
  ]);
};

export const showRisk = (risk: number, words: Words): string => words.number(Math.round(risk * 10) / 10);

export const describeBands = (words: Words): string =>
  words.t('prep.riskMethod', Object.fromEntries(riskBands.map(({ band, from }) => [band, from])));

const riskColumns: Column<RiskCell & { site: Named }>[] = [
  { title: 'prep.site', width: 4, text: ({ site }, { words }) => nameOf(site)[words.language] },
  { title: 'prep.hazard', width: 3, text: ({ hazard }, { words }) => words.t(`hazard.${hazard}`) },
  ...(['hazardScore', 'vulnerability', 'capacity'] as const).map((score): Column<RiskCell> => ({
    title: `prep.score.${score}`,
    width: 2.6,
    text: (cell, { words }) => words.number(cell[score]),
  })),
  {
    title: 'prep.risk',
    width: 3,
    text: ({ risk }, { words }) => `${showRisk(risk, words)} ${words.t(`prep.band.${bandOf(risk)}`)}`,
  },
  {
    title: 'prep.note',
    width: 4,
    text: ({ isCarried, year, note }, reading) =>
      [isCarried && titled('prep.carriedFrom', year, reading), note].filter(Boolean).join('\n'),
  },
];

/** Highest risk first, since the plan uses it to set priorities. */
export const riskSheet =
  (year: number): Sheet =>
  (reading) => {
    const { state, words } = reading;
    const matrix = riskMatrix(state, year);
    const ranked = matrix
      .flatMap(({ site, cells }) => cells.map((cell) => ({ ...cell, site })))
      .sort((a, b) => b.risk - a.risk);
    const unscored = matrix.flatMap(({ site, cells }) =>
      cells.length === 0 ? nameOf(site)[words.language] : [],
    );
    const notes = [
      ...(unscored.length > 0 ? [words.t('prep.unscored', { sites: words.list(unscored) })] : []),
      describeBands(words),
    ];
    return sheet(titled('prep.paper.risk', year, reading), reading, [
      table(reading, ranked, riskColumns),
      ...notes.map((text): Block => ({ kind: 'paragraph', text })),
    ]);
  };

export const planSheet: Sheet = (reading) => {
  const { state, words } = reading;
  return sheet(words.t('prep.paper.plan'), reading, [
    ...headed('prep.lessons', reading, lessonsInOrder(state), listings.lessonColumns),
    ...headed('prep.reviews', reading, newestFirst(planReviews.all(state)), listings.reviewColumns),
    ...headed('prep.workshops', reading, newestFirst(workshops.all(state)), listings.workshopColumns),
  ]);
};

export const stockSheet: Sheet = (reading) =>
  sheet(
    reading.words.t('prep.paper.stock'),
    reading,
    storesOf(reading.state).flatMap(({ name, items }): Block[] => [
      { kind: 'heading', text: name },
      table(reading, items, [...listings.stockColumns, { title: 'prep.counted', width: 2, text: () => '' }]),
    ]),
  );

const everyName: Column<{ personIds: string[] }> = {
  ...listings.participantsColumn,
  text: ({ personIds }, reading) => reading.words.list(listings.namesOf(personIds, reading)),
};

export const trainingSheet: Sheet = (reading) => {
  const { state, words } = reading;
  return sheet(words.t('prep.paper.training'), reading, [
    ...headed('prep.exercises', reading, newestFirst(heldExercises.all(state)), [
      ...listings.exerciseColumns,
      everyName,
    ]),
    ...headed('prep.courses', reading, newestFirst(courses.all(state)), [
      ...listings.courseColumns,
      everyName,
    ]),
  ]);
};

export const staffColumns: Column<StaffRecord>[] = [
  { title: 'prep.name', width: 4, text: (person, { words }) => nameOf(person)[words.language] },
  {
    title: 'register.profession',
    width: 4,
    text: ({ profession }, { words }) => words.t(`profession.${profession}`),
  },
  ...(['basic', 'specialist'] as const).map((level): Column<StaffRecord> => ({
    title: `prep.last.${level}`,
    width: 3,
    text: (person, { words }) => showDay(person.courses.find((course) => course.level === level)?.day, words),
  })),
  ...(['tabletops', 'operational'] as const).map((kind): Column<StaffRecord> => ({
    title: `prep.taken.${kind}`,
    width: 2.5,
    text: (person, { words }) => words.t('prep.outOf', { taken: person[kind], asked: yearlyExercises[kind] }),
  })),
];

export const staffSheet =
  (year: number, people: readonly StaffRecord[]): Sheet =>
  (reading) =>
    sheet(titled('prep.paper.staff', year, reading), reading, [table(reading, people, staffColumns)]);

export const personSheet =
  (year: number, personId: string): Sheet =>
  (reading) => {
    const { state, words } = reading;
    const person = staffRecords(state, year).find(({ id }) => id === personId);
    if (!person) return sheet(words.t('prep.paper.person'), reading, []);
    const fields = staffColumns.map(
      (column) =>
        [words.t(column.title), isolate(column.text(person, reading) || '—', words.language)] as const,
    );
    return sheet(words.t('prep.paper.person'), reading, [
      { kind: 'fields', fields },
      { kind: 'paragraph', text: titled('prep.takenIn', year, reading) },
      ...headed('prep.courses', reading, person.courses, listings.courseColumns),
      ...headed('prep.exercises', reading, person.exercises, listings.exerciseColumns),
    ]);
  };
