import { categories } from '../../../shared/casualties/triage';
import type { Inject, PlayerAction, ScenarioText, Trigger } from '../../../shared/exercises/scenario';
import { inTimeOrder, readTrigger, type Timing } from '../../../shared/exercises/timeline';
import type { Level } from '../../../shared/incidents/levels';
import type { Words } from '../../../shared/text/words';
import { readLocation, typedLocation, type TypedLocation } from '../../map/LocationField';
import { typedNumber } from '../../ui/typed-values';
import { readFigures, typedFigures, type TypedFigures } from '../incidents/typed-figures';
import { enteredMinutes, enteredNumber, enteredWhole, typedMinutes } from './typed-minutes';

type Casualties = Extract<Inject, { kind: 'casualties' }>;
type Colour = keyof Casualties['mix'];

/** An inject as it stands in its boxes. It has the fields of every kind, so a change of mind loses nothing. */
export interface TypedInject extends Record<Colour, string> {
  id: string;
  kind: Inject['kind'];
  when: Trigger['type'];
  minute: string;
  delay: string;
  action: PlayerAction;
  level: Level | '';
  after: string;
  from: ScenarioText;
  text: ScenarioText;
  objective: string;
  expected: PlayerAction | 'judged' | '';
  expectedLevel: Level | '';
  expectedText: ScenarioText;
  within: string;
  /** Null at the scenario's own place. */
  place: TypedLocation | null;
  casualties: string;
  radiusKm: string;
  magnitude: string;
  figures: TypedFigures;
  count: string;
  triagedBy: Casualties['triagedBy'];
  need: NonNullable<Casualties['need']> | '';
  nearest: string;
  outage: string;
}

export const NO_TEXT: ScenarioText = { en: '', fa: '' };
export const newId = (): string => crypto.randomUUID().slice(0, 13);

export function blankInject(kind: Inject['kind'], words: Words): TypedInject {
  const number = (value: number): string => typedNumber(value, words);
  return {
    ...{ id: newId(), kind, from: NO_TEXT, text: NO_TEXT, objective: '', place: null },
    ...{
      when: 'timed',
      minute: number(0),
      delay: number(5),
      action: 'incident-opened',
      level: '',
      after: '',
    },
    ...{ expected: '', expectedLevel: '', expectedText: NO_TEXT, within: number(10) },
    ...{ casualties: number(1), radiusKm: '', magnitude: '', figures: typedFigures({}, words) },
    ...{ count: '', red: number(20), yellow: number(30), green: number(45), black: number(5) },
    ...{ triagedBy: 'players', need: '', nearest: number(1), outage: '' },
  };
}

export function typedInject(inject: Inject, words: Words): TypedInject {
  const { id, kind, from, text, objective = '', trigger, expected } = inject;
  const number = (value?: number): string => typedNumber(value, words);
  return {
    ...blankInject(kind, words),
    ...{ id, from, text, objective, when: trigger.type },
    ...('minute' in trigger && { minute: typedMinutes(trigger.minute, words) }),
    ...('minutes' in trigger && { delay: typedMinutes(trigger.minutes, words) }),
    ...('action' in trigger && { action: trigger.action, level: trigger.level ?? '' }),
    ...('inject' in trigger && { after: trigger.inject }),
    ...(expected && {
      expected: expected.action,
      expectedLevel: expected.level ?? '',
      expectedText: expected.text,
      within: typedMinutes(expected.withinMinutes, words),
    }),
    ...('point' in inject && inject.point && { place: typedLocation(inject.point) }),
    ...(inject.kind === 'call' && { casualties: number(inject.casualties) }),
    ...(inject.kind === 'warning' && {
      radiusKm: number(inject.radiusKm),
      magnitude: number(inject.magnitude),
    }),
    ...(inject.kind === 'figures' && { figures: typedFigures(inject.figures, words) }),
    ...(inject.kind === 'casualties' && {
      ...Object.fromEntries(categories.map((colour) => [colour, number(inject.mix[colour])])),
      count: number(inject.count),
      triagedBy: inject.triagedBy,
      need: inject.need ?? '',
    }),
    ...(inject.kind === 'hospital-lost' && { nearest: number(inject.nearest) }),
    ...(inject.kind === 'links-down' && { outage: typedMinutes(inject.minutes, words) }),
  };
}

const levelFor = (action: string, level: Level | ''): Level | undefined =>
  (action === 'level-declared' && level) || undefined;

function writtenTrigger({ when: type, action, level, after, ...typed }: TypedInject): object {
  const [minute, minutes] = [enteredMinutes(typed.minute), enteredMinutes(typed.delay)];
  const condition = { action, level: levelFor(action, level) };
  return {
    timed: { type, minute },
    'after-action': { type, ...condition, minutes },
    'unless-action': { type, ...condition, minute },
    'after-inject': { type, inject: after || undefined, minutes },
    manual: { type },
  }[type];
}

export function timelineOf(injects: readonly TypedInject[]): (Timing & { inject: TypedInject })[] {
  const timed = injects.map((typed) => ({
    id: typed.id,
    trigger: readTrigger(writtenTrigger(typed)),
    typed,
  }));
  return inTimeOrder(timed).map((entry) => ({ ...entry, inject: entry.inject.typed }));
}

function writtenFigures(typed: TypedFigures, words: Words): object {
  const { figures, errors } = readFigures(typed, words);
  return { ...Object.fromEntries(Object.entries(figures).filter(([, value]) => value !== null)), ...errors };
}

function writtenDetails(typed: TypedInject, words: Words): object {
  // Null, for a place of its own that is not given yet, is refused.
  const point = typed.place ? (readLocation(typed.place, words) ?? null) : undefined;
  switch (typed.kind) {
    case 'call':
      return { point, casualties: enteredWhole(typed.casualties) };
    case 'warning':
      return { point, radiusKm: enteredNumber(typed.radiusKm), magnitude: enteredNumber(typed.magnitude) };
    case 'figures':
      return { figures: writtenFigures(typed.figures, words) };
    case 'casualties':
      return {
        point,
        count: enteredWhole(typed.count),
        mix: Object.fromEntries(categories.map((colour) => [colour, enteredNumber(typed[colour]) ?? 0])),
        triagedBy: typed.triagedBy,
        need: typed.need || undefined,
      };
    case 'hospital-lost':
      return { nearest: enteredWhole(typed.nearest) };
    case 'links-down':
      return { minutes: enteredMinutes(typed.outage) };
    default:
      return {};
  }
}

/** The inject as a file would hold it, right or wrong. */
export function writtenInject(typed: TypedInject, words: Words): object {
  const { id, kind, from, text, expected: action } = typed;
  const expected = {
    action,
    level: levelFor(action, typed.expectedLevel),
    text: typed.expectedText,
    withinMinutes: enteredMinutes(typed.within),
  };
  return {
    ...{ id, kind, from, text, trigger: writtenTrigger(typed) },
    objective: typed.objective || undefined,
    expected: action ? expected : undefined,
    ...writtenDetails(typed, words),
  };
}
