import {
  extents,
  figureLimits,
  figureNames,
  type FigureName,
  type Figures,
} from '../../../shared/incidents/figures';
import type { Words } from '../../../shared/text/words';
import { readNumber } from '../../ui/typed-values';

/** Figures as they stand in their boxes. Damage is typed in millions of dollars. */
export type TypedFigures = Record<FigureName, string>;

const MILLION = 1e6;

export function typedFigures(figures: Figures, words: Words): TypedFigures {
  const show = (value: number | null | undefined, unit = 1): string =>
    value === null || value === undefined ? '' : words.digits(String(value / unit));
  return {
    deaths: show(figures.deaths),
    injured: show(figures.injured),
    affected: show(figures.affected),
    damageUsd: show(figures.damageUsd, MILLION),
    extent: figures.extent ?? '',
    magnitude: show(figures.magnitude),
  };
}

export interface FigureReading {
  /** Null where a box is empty or wrong. */
  figures: Figures;
  errors: Partial<TypedFigures>;
  isValid: boolean;
}

export function readFigures(typed: TypedFigures, words: Words): FigureReading {
  const figures: Figures = { extent: extents.find((extent) => extent === typed.extent) ?? null };
  const errors: Partial<TypedFigures> = {};
  for (const name of figureNames) {
    if (name === 'extent') continue;
    const isPeople = name !== 'damageUsd' && name !== 'magnitude';
    const unit = name === 'damageUsd' ? MILLION : 1;
    const max = figureLimits[isPeople ? 'people' : name] / unit;
    const { value, error } = readNumber(typed[name], { min: 0, max, isWhole: isPeople }, words);
    figures[name] = value === undefined ? null : unit === 1 ? value : Math.round(value * unit);
    if (error) errors[name] = error;
  }
  return { figures, errors, isValid: Object.keys(errors).length === 0 };
}
