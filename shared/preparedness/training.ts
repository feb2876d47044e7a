import { z } from 'zod';
import { personKind, requirePerson, type Person } from '../fleet/person';
import type { Situation } from '../record/define';
import type { State } from '../record/entities';
import { line, optionalLine, optionalParagraph, reference } from '../record/fields';
import { isExerciseRecord } from '../record/live';
import { daySchema, defineList, defineLiveCommand, newestFirst, requireHeld, type ItemOf } from './list';
import { yearOf } from './years';

export const courseLevels = ['basic', 'specialist'] as const;
export const exerciseKinds = ['tabletop', 'functional', 'full-scale'] as const;
export const MOST_HOURS = 2000;
/** What the plan asks of each person in a year. */
export const yearlyExercises = { tabletops: 2, operational: 1 } as const;

const personIds = z
  .array(reference)
  .max(5000)
  .transform((ids) => [...new Set(ids)]);

interface Attended {
  day: string;
  personIds: string[];
}

/** Someone who has left the staff since stays on the list. */
function checkAttended(held: Attended, situation: Situation, before?: Attended): void {
  requireHeld(held.day, situation);
  for (const id of held.personIds) if (!before?.personIds.includes(id)) requirePerson(situation.state, id);
}

export const courses = defineList('course', {
  noun: 'prep.course',
  shape: {
    title: line,
    day: daySchema,
    level: z.enum(courseLevels),
    hours: z.number().positive().max(MOST_HOURS).nullable().default(null),
    organiser: optionalLine,
    /** The plan gives no certificate for attendance alone. */
    isAssessed: z.boolean().default(false),
    personIds,
  },
  titleOf: ({ title }) => title,
  check: checkAttended,
});

const exerciseShape = { title: line, day: daySchema, kind: z.enum(exerciseKinds), personIds };

/** One that was played on the console has its record's name for an id. */
export const heldExercises = defineList('heldExercise', {
  noun: 'prep.exercise',
  shape: { ...exerciseShape, report: optionalParagraph },
  titleOf: ({ title }) => title,
  check: checkAttended,
});

export const recordExercise = defineLiveCommand(
  'training.recordExercise',
  {
    record: reference.refine((name): boolean => isExerciseRecord(name), "It must be an exercise's record"),
    ...exerciseShape,
  },
  ({ record, ...held }, situation) => {
    const before = heldExercises.find(situation.state, record);
    checkAttended(held, situation, before);
    return [
      before
        ? heldExercises.edited.on(record, held)
        : heldExercises.added.on(record, { ...held, report: '' }),
    ];
  },
);

export type Course = ItemOf<typeof courses>;
export type HeldExercise = ItemOf<typeof heldExercises>;

export interface StaffRecord extends Person {
  /** Both newest first. */
  courses: Course[];
  exercises: HeldExercise[];
  /** Taken part in during the year asked for. */
  tabletops: number;
  operational: number;
}

function byPerson<Held extends Attended>(held: readonly Held[]): Map<string, Held[]> {
  const found = new Map<string, Held[]>();
  for (const one of newestFirst(held))
    for (const id of one.personIds) found.set(id, [...(found.get(id) ?? []), one]);
  return found;
}

export function staffRecords(state: State, year: number): StaffRecord[] {
  const [taught, drilled] = [byPerson(courses.all(state)), byPerson(heldExercises.all(state))];
  return state
    .all(personKind)
    .filter(({ retired }) => !retired)
    .map((person) => {
      const exercises = drilled.get(person.id) ?? [];
      const inYear = exercises.filter(({ day }) => yearOf(day) === year);
      const tabletops = inYear.filter(({ kind }) => kind === 'tabletop').length;
      return {
        ...person,
        courses: taught.get(person.id) ?? [],
        exercises,
        tabletops,
        operational: inYear.length - tabletops,
      };
    });
}
