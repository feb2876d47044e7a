import type { Tier } from '../centre/centre';
import type { Words } from '../text/words';
import { classify } from './classifier';
import type { Incident } from './incident';
import { highestLevel, type Level } from './levels';

export type AlertColour = 'white' | 'yellow' | 'orange' | 'red';

export interface Alert {
  colour: AlertColour;
  /** The share of staff to call up, in percent: up to one figure, or a range. */
  callUp: readonly [number] | readonly [number, number];
}

export const levelColours: Record<Level, AlertColour> = {
  E0: 'white',
  E1: 'yellow',
  E2: 'orange',
  E3: 'red',
};

const alerts: readonly [Alert, Alert, Alert, Alert] = [
  { colour: 'white', callUp: [0] },
  { colour: 'yellow', callUp: [30] },
  { colour: 'orange', callUp: [50, 70] },
  { colour: 'red', callUp: [100] },
];
const [white, yellow, orange, red] = alerts;

const provinceColumn = { E0: white, E1: orange, E2: red, E3: red };
const alertTable: Record<Tier, Record<Level, Alert>> = {
  county: { E0: white, E1: red, E2: red, E3: red },
  university: provinceColumn,
  'macro-region': provinceColumn,
  national: { E0: white, E1: yellow, E2: orange, E3: red },
};

export function alertFor(level: Level, tier: Tier): Alert {
  return alertTable[tier][level];
}

export function describeCallUp({ callUp: [low, high] }: Alert, words: Words): string {
  if (low === 0) return words.t('callUp.none');
  return high === undefined
    ? words.t('callUp.share', { share: low })
    : words.t('callUp.range', { low, high });
}

/** The level in force: the last declared, or E3 for a great earthquake until someone decides. */
export function standingLevel(incident: Incident): Level | undefined {
  return (
    incident.declarations.at(-1)?.level ?? (classify(incident.figures).presumedByMagnitude ? 'E3' : undefined)
  );
}

/** When the level last rose above E0; undefined while it is not above it. */
export function activatedAt(incident: Incident): number | undefined {
  if ((standingLevel(incident) ?? 'E0') === 'E0') return undefined;
  const { declarations, figuresAt, startedAt } = incident;
  const first = declarations[declarations.findLastIndex(({ level }) => level === 'E0') + 1];
  return Date.parse(first?.at ?? figuresAt.magnitude ?? startedAt);
}

/** The console follows its gravest open incident, whichever one is on screen. */
export function consoleLevel(incidents: readonly Incident[]): Level {
  return highestLevel(
    incidents.filter(({ endedAt }) => !endedAt).map((incident) => standingLevel(incident) ?? 'E0'),
  );
}
