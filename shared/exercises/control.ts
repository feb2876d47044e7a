import { z } from 'zod';
import { markedAsExercise, SETUP_ID } from '../centre/centre';
import { defineCommand, type Domain, type Draft } from '../record/define';
import type { State } from '../record/entities';
import { paragraph, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import {
  clockSet,
  cueOf,
  deliveryKind,
  deliveryRead,
  EXERCISE_ID,
  exerciseEvents,
  exerciseSet,
  injectHeld,
  injectJudged,
  observed,
  requireExercise,
  scriptSet,
  speeds,
  type Script,
} from './exercise';
import type { Inject } from './scenario';

/** The first events of an exercise's record. No command writes them, so no other record can become one. */
export function exerciseOpening({ scenario, seed, fleet }: Omit<Script, 'id'>, startsAt: string): Draft[] {
  const { title, briefing, place } = scenario;
  return [
    markedAsExercise.on(SETUP_ID, {}),
    exerciseSet.on(EXERCISE_ID, { title, briefing, place, startsAt }),
    scriptSet.on(EXERCISE_ID, { scenario, seed, fleet }),
  ];
}

export function requireInject(state: State, injectId: string): Inject {
  const inject = requireExercise(state).scenario.injects.find(({ id }) => id === injectId);
  if (!inject) throw new Refusal('exercise.noInject');
  return inject;
}

export const setClock = defineCommand(
  'exercise.setClock',
  { phase: z.enum(['running', 'paused', 'ended']), speed: z.literal(speeds).optional() },
  ({ phase, speed: wanted }, { state }) => {
    const exercise = requireExercise(state);
    const speed = wanted ?? exercise.speed;
    if (exercise.phase === 'ended') throw new Refusal('exercise.ended');
    if (phase === exercise.phase && speed === exercise.speed) throw new Refusal('command.noChange');
    return [clockSet.on(EXERCISE_ID, { phase, speed })];
  },
);

export const holdInject = defineCommand(
  'exercise.hold',
  { injectId: reference, isHeld: z.boolean().default(true) },
  ({ injectId, isHeld }, { state }) => {
    const cue = cueOf(state, requireInject(state, injectId).id);
    if (cue.firedAt) throw new Refusal('exercise.fired');
    if (cue.isHeld === isHeld) throw new Refusal('command.noChange');
    return [injectHeld.on(injectId, { isHeld })];
  },
);

export const judgeInject = defineCommand(
  'exercise.judge',
  { injectId: reference, isAnswered: z.boolean() },
  ({ injectId, isAnswered }, { state }) => {
    if (!cueOf(state, requireInject(state, injectId).id).firedAt) throw new Refusal('exercise.notFired');
    return [injectJudged.on(injectId, { isAnswered })];
  },
);

export const observe = defineCommand(
  'exercise.observe',
  {
    text: paragraph,
    objective: reference.nullable().default(null),
    verdict: z.enum(['strength', 'weakness', 'neutral']).default('neutral'),
  },
  (observation, { id, state }) => {
    const { objectives } = requireExercise(state).scenario;
    if (observation.objective && !objectives.some((objective) => objective.id === observation.objective))
      throw new Refusal('exercise.noObjective');
    return [observed.on(id, observation)];
  },
);

export const readInject = defineCommand('inject.read', { injectId: reference }, ({ injectId }, { state }) => {
  const delivery = state.get(deliveryKind, injectId);
  if (!delivery) throw new Refusal('exercise.noInject');
  if (delivery.readAt) throw new Refusal('command.noChange');
  return [deliveryRead.on(injectId, {})];
});

export const exerciseDomain: Domain = {
  events: exerciseEvents,
  commands: [setClock, holdInject, judgeInject, observe, readInject],
};
