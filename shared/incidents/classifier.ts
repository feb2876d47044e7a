import rules from '../../resources/incident-levels.json' with { type: 'json' };
import type { Extent, Figures } from './figures';
import { highestLevel, levelAbove, type Level } from './levels';

export const numericIndicators = ['deaths', 'injured', 'affected', 'damageUsd'] as const;
export const indicatorNames = [...numericIndicators, 'extent'] as const;
export type NumericIndicator = (typeof numericIndicators)[number];
export type IndicatorName = (typeof indicatorNames)[number];

export const bandLevels = ['E1', 'E2', 'E3'] as const;
export type BandLevel = (typeof bandLevels)[number];
export type Threshold = { from: number } | { over: number };
export type Bands = Record<NumericIndicator, Record<BandLevel, Threshold>>;

export const nationalBands: Bands = rules.bands;
export const { indicatorsNeededForE3, magnitudePresumingE3 } = rules;

const extentBands: Record<Extent, Level> = {
  site: 'E0',
  'rural-district': 'E1',
  district: 'E1',
  county: 'E1',
  'tehran-district': 'E1',
  'multi-county': 'E2',
  'tehran-multi-district': 'E2',
  'multi-province': 'E3',
};

export interface Reading {
  value: number | Extent | null;
  /** Null when the figure is unknown; E0 when it is known and in no band. */
  band: Level | null;
  /** The figure equals a limit that the directive leaves in neither of two bands. */
  onBoundary: boolean;
}

export interface Classification {
  bands: Bands;
  level: Level;
  /** What the five indicators give, before the earthquake presumption. */
  indicatorLevel: Level;
  presumedByMagnitude: boolean;
  unassessed: boolean;
  indicators: Record<IndicatorName, Reading>;
  unknown: IndicatorName[];
  /** How many of which indicators must reach the next band to raise `indicatorLevel`. */
  toRaise: { level: BandLevel; needed: number; candidates: IndicatorName[] } | null;
}

export const startOf = (threshold: Threshold): number =>
  'from' in threshold ? threshold.from : threshold.over + 1;

function reaches(value: number, threshold: Threshold): boolean {
  return 'from' in threshold ? value >= threshold.from : value > threshold.over;
}

function read(name: IndicatorName, figures: Figures, bands: Bands): Reading {
  if (name === 'extent') {
    const value = figures.extent ?? null;
    return { value, band: value && extentBands[value], onBoundary: false };
  }
  const value = figures[name] ?? null;
  if (value === null) return { value, band: null, onBoundary: false };
  const band = bandLevels.findLast((level) => reaches(value, bands[name][level]));
  const threshold = band && bands[name][band];
  return {
    value,
    band: band ?? 'E0',
    onBoundary: !!threshold && 'from' in threshold && threshold.from === value,
  };
}

export function classify(figures: Figures, bands: Bands = nationalBands): Classification {
  const indicators = Object.fromEntries(
    indicatorNames.map((name) => [name, read(name, figures, bands)]),
  ) as Classification['indicators'];
  const unknown = indicatorNames.filter((name) => indicators[name].band === null);
  const shortOfE3 =
    indicatorsNeededForE3 - indicatorNames.filter((name) => indicators[name].band === 'E3').length;
  const highestBand = highestLevel(indicatorNames.map((name) => indicators[name].band ?? 'E0'));
  const indicatorLevel = highestBand === 'E3' && shortOfE3 > 0 ? 'E2' : highestBand;
  const presumedByMagnitude = (figures.magnitude ?? 0) > magnitudePresumingE3;
  const next = levelAbove(indicatorLevel) as BandLevel | undefined;

  return {
    bands,
    level: presumedByMagnitude ? 'E3' : indicatorLevel,
    indicatorLevel,
    presumedByMagnitude,
    unassessed: unknown.length === indicatorNames.length,
    indicators,
    unknown,
    toRaise: next
      ? {
          level: next,
          needed: next === 'E3' ? shortOfE3 : 1,
          candidates: indicatorNames.filter((name) => indicators[name].band !== 'E3'),
        }
      : null,
  };
}
