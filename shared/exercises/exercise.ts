import { z } from 'zod';
import { pointSchema } from '../geography/point';
import { figuresSchema } from '../incidents/figures';
import { defineChange, defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import type { RecordName } from '../record/live';
import { Refusal } from '../record/refusal';
import { injectKinds, readText, scenarioSchema, textSchema, type Scenario } from './scenario';

export const EXERCISE_ID = 'exercise';
export const fleetSources = ['sample', 'own'] as const;
export type FleetSource = (typeof fleetSources)[number];
export const speeds = [1, 2, 5, 10, 30, 60, 120] as const;

/** What everyone in an exercise may know of it. An exercise's record has one. */
export interface Exercise {
  id: string;
  title: Scenario['title'];
  briefing: Scenario['briefing'];
  place: Scenario['place'];
  /** Minute 0, on the exercise clock. */
  startsAt: string;
  phase: 'ready' | 'running' | 'paused' | 'ended';
  speed: number;
  endedAt: string | null;
}
const exerciseKind: EntityKind<Exercise> = { name: 'exercise', revision: 1, isLocal: true };

/** A line in the list of a console's exercises. */
export interface ExerciseSummary extends Pick<Exercise, 'title' | 'phase'> {
  record: RecordName;
  startsAt: string | null;
  hazard: Scenario['hazard'];
  fleet: FleetSource;
}

/** What is to come. */
export interface Script {
  id: string;
  scenario: Scenario;
  seed: number;
  fleet: FleetSource;
}
const scriptKind: EntityKind<Script> = { name: 'script', revision: 1, isControllers: true };

/** What has become of an inject. It has the inject's id. */
export interface Cue {
  id: string;
  isHeld: boolean;
  firedAt: string | null;
  /** When players first did what was expected, once it had been fired. */
  answeredAt: string | null;
  /** The controller's mark, which stands over what the console saw. */
  judged: { isAnswered: boolean; at: string } | null;
}
export const cueKind: EntityKind<Cue> = { name: 'cue', revision: 1, isControllers: true };
const blankCue: Cue = { id: '', isHeld: false, firedAt: null, answeredAt: null, judged: null };

const deliverySchema = z.object({
  kind: z.enum(injectKinds),
  from: textSchema,
  text: textSchema,
  point: pointSchema.optional(),
  figures: figuresSchema.optional(),
  /** The code of the unit, or the id of the hospital, that it befell. */
  subject: z.string().optional(),
  /** When the links come back. */
  until: z.string().optional(),
});

/** An inject as players receive it. It has the inject's id. */
export type Delivery = z.infer<typeof deliverySchema> & { id: string; at: string; readAt: string | null };
export const deliveryKind: EntityKind<Delivery> = { name: 'delivery', revision: 1, isLocal: true };

export interface Observation {
  id: string;
  at: string;
  text: string;
  objective: string | null;
  verdict: 'strength' | 'weakness' | 'neutral';
}
export const observationKind: EntityKind<Observation> = {
  name: 'observation',
  revision: 1,
  isControllers: true,
};

export const exerciseOf = (state: State): Exercise | undefined => state.get(exerciseKind, EXERCISE_ID);
export const scriptOf = (state: State): Script | undefined => state.get(scriptKind, EXERCISE_ID);
export const cueOf = (state: State, injectId: string): Cue => state.get(cueKind, injectId) ?? blankCue;

export function requireExercise(state: State): Exercise & Omit<Script, 'id'> {
  const [exercise, script] = [exerciseOf(state), scriptOf(state)];
  if (!exercise || !script) throw new Refusal('exercise.notOne');
  return { ...script, ...exercise };
}

export const exerciseSet = defineOpening(exerciseKind, {
  type: 'exercise.set',
  data: z.object({ title: textSchema, briefing: textSchema, place: pointSchema, startsAt: z.string() }),
  apply: (_, data) => ({ id: EXERCISE_ID, ...data, phase: 'ready' as const, speed: 1, endedAt: null }),
  describe: ({ title }, { words }) => words.t('log.exerciseSet', { title: readText(title, words) }),
});

export const scriptSet = defineOpening(scriptKind, {
  type: 'script.set',
  data: z.object({ scenario: scenarioSchema, seed: z.int(), fleet: z.enum(fleetSources) }),
  apply: (_, data) => ({ id: EXERCISE_ID, ...data }),
  describe: ({ seed }, { words }) => words.t('log.scriptSet', { seed }),
});

export const clockSet = defineChange(exerciseKind, {
  type: 'exercise.clockSet',
  data: z.object({ phase: z.enum(['running', 'paused', 'ended']), speed: z.number() }),
  apply: (exercise, data, { at }) => ({ ...exercise, ...data, endedAt: data.phase === 'ended' ? at : null }),
  describe: ({ phase, speed }, { words }) => words.t(`log.exercise.${phase}`, { speed }),
});

export const injectHeld = defineOpening(cueKind, {
  type: 'inject.held',
  data: z.object({ isHeld: z.boolean() }),
  apply: (cue = blankCue, data, { entityId }) => ({ ...cue, ...data, id: entityId }),
  describe: ({ isHeld }, { words }) => words.t(isHeld ? 'log.injectHeld' : 'log.injectReleased'),
});

export const injectFired = defineOpening(cueKind, {
  type: 'inject.fired',
  data: z.object({}),
  apply: (cue = blankCue, _, { entityId, at }) => ({ ...cue, id: entityId, isHeld: false, firedAt: at }),
  describe: (_, { words }) => words.t('log.injectFired'),
});

export const injectAnswered = defineChange(cueKind, {
  type: 'inject.answered',
  data: z.object({ answeredAt: z.string().nullable() }),
  apply: (cue, data) => ({ ...cue, ...data }),
  describe: ({ answeredAt }, { words }) => words.t(answeredAt ? 'log.injectAnswered' : 'log.injectMissed'),
});

export const injectJudged = defineChange(cueKind, {
  type: 'inject.judged',
  data: z.object({ isAnswered: z.boolean() }),
  apply: (cue, { isAnswered }, { at }) => ({ ...cue, judged: { isAnswered, at } }),
  describe: ({ isAnswered }, { words }) => words.t(isAnswered ? 'log.injectAnswered' : 'log.injectMissed'),
});

export const injectDelivered = defineOpening(deliveryKind, {
  type: 'inject.delivered',
  data: deliverySchema,
  apply: (_, data, { entityId, at }) => ({ id: entityId, ...data, at, readAt: null }),
  describe: ({ text }, { words }) => words.t('log.injectDelivered', { text: readText(text, words) }),
});

export const deliveryRead = defineChange(deliveryKind, {
  type: 'inject.read',
  data: z.object({}),
  apply: (delivery, _, { at }) => ({ ...delivery, readAt: delivery.readAt ?? at }),
  describe: (_, { words }) => words.t('log.injectRead'),
});

export const observed = defineOpening(observationKind, {
  type: 'exercise.observed',
  data: z.object({
    text: z.string(),
    objective: z.string().nullable(),
    verdict: z.enum(['strength', 'weakness', 'neutral']),
  }),
  apply: (_, data, { entityId, at }) => ({ id: entityId, at, ...data }),
  describe: ({ text }, { words }) => words.t('log.observed', { text }),
});

export const exerciseEvents = [
  ...[exerciseSet, scriptSet, clockSet, injectHeld, injectFired, injectAnswered, injectJudged],
  ...[injectDelivered, deliveryRead, observed],
];
