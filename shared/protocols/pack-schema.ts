import { z } from 'zod';
import { vehicleTypes } from '../coding/scheme';

const PACK_FORMAT = 1;
export const MOST_IN_LIST = 500;

export const colours = ['red', 'yellow', 'green', 'white'] as const;
export type Colour = (typeof colours)[number];

export const consciousnessAnswers = ['conscious', 'unconscious'] as const;
/** "abnormal" is present but not normal; "ineffective" includes absent. */
export const breathingAnswers = ['normal', 'abnormal', 'unclear', 'ineffective'] as const;
export const ageGroups = ['infant', 'child', 'adult'] as const;

/** What a call records in a field of its own. Any other question takes free text. */
export const callFields = [
  'callerName',
  'phone',
  'complaint',
  'consciousness',
  'breathing',
  'age',
  'sex',
  'casualties',
  'location',
  'history',
] as const;

const packIdSchema = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,79}$/, 'An id takes Latin letters, digits, "-", "_" and "."')
  // Ids are used as keys, and "constructor" would be found in every table.
  .refine((text) => !(text in Object.prototype), 'This word cannot be an id');
const id = packIdSchema;
const words = z.string().trim().min(1).max(2000);
const textShape = { en: words, fa: words };
export const textSchema = z.strictObject(textShape);
const listOf = <Item extends z.ZodType>(item: Item) => z.array(item).max(MOST_IN_LIST).default([]);
const minutes = z.number().positive().max(1440);

const itemShape = {
  id,
  ...textShape,
  /** Smaller print for the call-taker: when it applies, or how to read it. */
  hint: textSchema.optional(),
  /** The UNCERTAIN marks that it carries. */
  doubts: listOf(id),
};
const itemSchema = z.strictObject(itemShape);

/** What is uncertain, and which reading the pack took. One about a dose must not state any figure for it. */
const doubtSchema = z.strictObject({ id, ...textShape, isDose: z.boolean().default(false) });

const jumpSchema = z.strictObject({
  /** Protocols to choose from. */
  to: listOf(id),
  /** Scripts to choose from; the patient's age picks among those that have one. */
  scripts: listOf(id),
  when: textSchema.optional(),
});

const questionSchema = z.strictObject({ ...itemShape, jumps: listOf(jumpSchema) });

const conditionSchema = z.strictObject({
  ...itemShape,
  priority: id,
  /** It holds for every call on which its protocol is open. */
  isAlways: z.boolean().default(false),
  /** Wider rows of its protocol that do not count while this one is ticked. */
  overrides: listOf(id),
  needsPhysician: z.boolean().default(false),
  alertsEoc: z.boolean().default(false),
});

/** An item that the pack holds once, by its id. Any other field replaces the shared one here. */
const useOf = <Shape extends z.ZodRawShape>(schema: z.ZodObject<Shape>) =>
  z.union([z.looseObject({ use: id }), schema]);

const protocolShape = {
  ...itemShape,
  /** Everyday words that callers use for it. */
  keywords: z.strictObject({ en: z.array(words).max(100), fa: z.array(words).max(100) }),
  notes: listOf(itemSchema),
  jumps: listOf(jumpSchema),
  /** Teams in order for each priority, where they differ from the priority's own. */
  teams: z.record(id, z.array(id)).default({}),
  /** What is relayed to the crew, where it differs from the common set. */
  relay: z.array(id).max(50).optional(),
  /** What holds when no row matches and the call-taker must choose. */
  whenNoMatch: z
    .strictObject({ ...textShape, atLeast: id.optional(), needsPhysician: z.boolean().default(false) })
    .optional(),
  /** With any of these flags, a result of no dispatch needs the physician first. */
  physicianBeforeWhite: listOf(id),
  register: listOf(doubtSchema),
};

export const protocolSchema = z.strictObject({
  ...protocolShape,
  questions: listOf(questionSchema),
  conditions: listOf(conditionSchema),
  advice: listOf(itemSchema),
});

const stepSchema = z.strictObject({
  ...itemShape,
  metronome: z.strictObject({ perMinute: z.int().min(30).max(200), count: z.int().positive() }).optional(),
  /** Answers, each leading to a step, another script or a protocol. With none, the next step follows. */
  choices: listOf(
    z.strictObject({ ...textShape, step: id.optional(), script: id.optional(), protocol: id.optional() }),
  ),
  /** The step that follows, if it is not the next in the list; null ends the script. */
  next: id.nullish(),
});

/** Step-by-step coaching. One with no steps is named by the source, which does not give its text. */
const scriptSchema = z.strictObject({
  ...itemShape,
  ageGroup: z.enum(ageGroups).optional(),
  notes: listOf(itemSchema),
  steps: listOf(stepSchema),
  register: listOf(doubtSchema),
});

const prioritySchema = z.strictObject({
  ...itemShape,
  /** White sends nobody. */
  colour: z.enum(colours),
  /** From the call to arrival. */
  limitMinutes: minutes.optional(),
  /** How long it may wait with no unit before the caller is rung back. */
  retriageMinutes: minutes.optional(),
  /** In order of preference. */
  teams: listOf(id),
  /** The call goes on waiting until it has one of these, whatever else was sent. */
  mustHave: id.optional(),
  /** Sent as well, to cut the time to arrival. */
  alongside: id.optional(),
});

const flagSchema = z.strictObject({
  ...itemShape,
  /** A hazard is passed to the crew beside the address. */
  group: z.enum(['hazard', 'special', 'modifier']),
  atLeast: id.optional(),
  /** Raises the priority one level, but not above this one. */
  raisesUpTo: id.optional(),
  alertsEoc: z.boolean().default(false),
  /** It is offered only while one of these protocols is open. */
  protocols: listOf(id),
  /** It holds by itself from this many casualties, or outside these ages. */
  fromCasualties: z.int().min(2).optional(),
  outsideAges: z.tuple([z.number(), z.number()]).optional(),
});

const packShape = {
  format: z.literal(PACK_FORMAT),
  id,
  version: id,
  ...textShape,
  source: textSchema,
  /** Highest first. */
  priorities: z.array(prioritySchema).min(2).max(10),
  /** A unit belongs to the first team that lists its vehicle, unless the centre says otherwise. */
  teams: z
    .array(z.strictObject({ ...itemShape, vehicles: listOf(z.enum(vehicleTypes)) }))
    .min(1)
    .max(20),
  opening: listOf(z.strictObject({ ...itemShape, field: z.enum(callFields).optional() })),
  /** The first that fits the two answers opens its protocol. */
  routes: listOf(
    z.strictObject({
      ...itemShape,
      consciousness: z.enum(consciousnessAnswers),
      breathing: z.array(z.enum(breathingAnswers)).min(1),
      protocol: id,
      scripts: listOf(id),
    }),
  ),
  /** In years: the age below which a patient is an infant, and up to which a child. */
  ages: z.strictObject({ infant: z.number().positive(), child: z.number().positive(), doubts: listOf(id) }),
  flags: listOf(flagSchema),
  /** Ways in which a call ends with no unit sent. */
  outcomes: listOf(z.strictObject({ ...itemShape, when: z.enum(['no-patient', 'white', 'refused']) })),
  relay: listOf(z.strictObject({ ...itemShape, isCommon: z.boolean().default(false) })),
  /** The general rules, for reading. */
  guidance: listOf(z.strictObject({ id, ...textShape, items: listOf(itemSchema) })),
  register: listOf(doubtSchema),
  scripts: listOf(scriptSchema),
};

/** A pack as it is written: `pack.json`, with its protocols and scripts gathered into it. */
export const packFileSchema = z.strictObject({
  ...packShape,
  shared: z
    .strictObject({
      questions: listOf(questionSchema),
      conditions: listOf(conditionSchema),
      advice: listOf(itemSchema),
    })
    .prefault({}),
  protocols: z
    .array(
      z.strictObject({
        ...protocolShape,
        questions: listOf(useOf(questionSchema)),
        conditions: listOf(useOf(conditionSchema)),
        advice: listOf(useOf(itemSchema)),
      }),
    )
    .min(1)
    .max(200),
});

export type PackFile = z.output<typeof packFileSchema>;
export type Protocol = z.output<typeof protocolSchema>;
/** A pack with its shared items written out. */
export type Pack = Omit<PackFile, 'shared' | 'protocols'> & { protocols: Protocol[] };
export type Item = z.output<typeof itemSchema>;
export type Doubt = z.output<typeof doubtSchema>;
export type Jump = z.output<typeof jumpSchema>;
export type Condition = z.output<typeof conditionSchema>;
export type Script = z.output<typeof scriptSchema>;
export type Step = z.output<typeof stepSchema>;
export type Priority = z.output<typeof prioritySchema>;
export type Flag = z.output<typeof flagSchema>;
