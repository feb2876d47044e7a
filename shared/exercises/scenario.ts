import { z } from 'zod';
import { services } from '../fleet/hospital';
import { pointSchema } from '../geography/point';
import { figuresSchema } from '../incidents/figures';
import { hazards } from '../incidents/incident';
import { levels } from '../incidents/levels';
import { responseFunctions } from '../response/functions';
import { otherLanguage } from '../text/language';
import type { Words } from '../text/words';

export const SCENARIO_FORMAT = 1;
export const scenarioLimits = { minutes: 14 * 24 * 60, injects: 500, casualties: 5000, text: 4000 } as const;

const id = z.string().regex(/^[A-Za-z0-9][\w-]{0,63}$/, 'An id takes Latin letters, digits, "-" and "_"');
const minutes = z.int().min(0).max(scenarioLimits.minutes);

/** A planner may write in one language only. */
const prose = z.string().max(scenarioLimits.text).default('');
export const textSchema = z.strictObject({ en: prose, fa: prose });
export type ScenarioText = z.output<typeof textSchema>;
const optionalText = textSchema.prefault({});
const text = textSchema.refine(({ en, fa }) => (en + fa).trim() !== '', 'It needs text in one language');

export const readText = (written: ScenarioText, { language }: Pick<Words, 'language'>): string =>
  written[language].trim() ? written[language] : written[otherLanguage(language)];

/** What players do that the console can see. Each is a condition for an inject, or the answer expected to one. */
export const playerActions = [
  'call-sent',
  'warning-confirmed',
  'incident-opened',
  'figures-reported',
  'level-declared',
  'commander-named',
  'staff-called',
  'unit-sent',
  'unit-on-scene',
  'scene-laid-out',
  'casualty-tagged',
  'load-departed',
  'load-diverted',
  'help-requested',
  'plan-approved',
  'sitrep-issued',
  'statement-released',
  'link-checked',
  'note-logged',
] as const;
export type PlayerAction = (typeof playerActions)[number];

/** For "level-declared": this level or a higher one. */
const level = z.enum(levels).optional();

const triggerSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('timed'), minute: minutes }),
  /** So many minutes after players first do something. */
  z.strictObject({ type: z.literal('after-action'), action: z.enum(playerActions), level, minutes }),
  /** At that minute, if they have not done it by then. */
  z.strictObject({ type: z.literal('unless-action'), action: z.enum(playerActions), level, minute: minutes }),
  z.strictObject({ type: z.literal('after-inject'), inject: id, minutes }),
  z.strictObject({ type: z.literal('manual') }),
]);

const injectShape = {
  id,
  trigger: triggerSchema,
  /** Who players hear it from. */
  from: optionalText,
  /** What they hear. */
  text,
  objective: id.optional(),
  expected: z
    .strictObject({
      /** "judged" is marked by the controller. */
      action: z.enum([...playerActions, 'judged']),
      level,
      text: optionalText,
      withinMinutes: minutes.min(1),
    })
    .optional(),
};
/** Left out, it is the scenario's own place. */
const point = pointSchema.optional();
const share = z.number().min(0).max(100);
const injectOf = <const Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(kind), ...injectShape, ...shape });

// Hospitals and units are named by their place in a list, so that a scenario plays on any fleet.
export const injectSchema = z.discriminatedUnion('kind', [
  injectOf('message', {}),
  /** Players take it on the call screen; `text` is what the caller says. */
  injectOf('call', { point, casualties: z.int().min(0).max(1000).default(1) }),
  injectOf('warning', {
    point,
    radiusKm: z.number().positive().max(500).optional(),
    magnitude: z.number().min(0).max(10).optional(),
  }),
  /** Told to players, who must enter them. The right level is worked out from these. */
  injectOf('figures', { figures: figuresSchema }),
  injectOf('casualties', {
    point,
    count: z.int().min(1).max(scenarioLimits.casualties),
    /** Shares of any total. */
    mix: z
      .strictObject({ red: share, yellow: share, green: share, black: share })
      .refine((mix) => Object.values(mix).some(Boolean), 'One colour must have a share'),
    /** Crews tag at a steady rate once they are there; players tag from the signs or the printed cards. */
    triagedBy: z.enum(['players', 'crews']).default('players'),
    /** A service that the reds and yellows among them need. */
    need: z.enum(services).optional(),
  }),
  /** 1 is the hospital nearest to the scenario's place. */
  injectOf('hospital-lost', { nearest: z.int().min(1).max(50).default(1) }),
  /** A unit at work on the incident, or else the nearest. */
  injectOf('unit-breakdown', {}),
  /** Units and hospitals go on working, but nothing is heard from them. */
  injectOf('links-down', { minutes: minutes.min(1) }),
]);
export type Inject = z.output<typeof injectSchema>;
export type Trigger = Inject['trigger'];
export const injectKinds = injectSchema.options.map(({ shape }) => shape.kind.value);

export const scenarioSchema = z.strictObject({
  format: z.literal(SCENARIO_FORMAT),
  id,
  title: text,
  /** Read to the players before the start. */
  briefing: optionalText,
  /** For the facilitator alone. */
  notes: optionalText,
  hazard: z.enum(hazards),
  place: pointSchema,
  /** The exercise has the stations, units and hospitals within this distance. */
  reachKm: z.int().min(10).max(1000).default(150),
  minutes: minutes.min(1),
  /** Casualties come from this, unless a run is given another. */
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1)
    .default(1),
  objectives: z
    .array(z.strictObject({ id, text, function: z.enum(responseFunctions) }))
    .max(50)
    .default([]),
  injects: z.array(injectSchema).max(scenarioLimits.injects),
});
export type Scenario = z.output<typeof scenarioSchema>;
