import type { Words } from '../text/words';
import {
  indicatorNames,
  indicatorsNeededForE3,
  magnitudePresumingE3,
  startOf,
  type Bands,
  type BandLevel,
  type Classification,
  type IndicatorName,
} from './classifier';
import { figureNames, type Extent, type Figures } from './figures';

const firstExtentOfBand: Record<BandLevel, Extent> = {
  E1: 'rural-district',
  E2: 'multi-county',
  E3: 'multi-province',
};

export function describeFigure(value: number | Extent | null | undefined, words: Words): string {
  if (value === null || value === undefined) return words.t('figure.unknown');
  if (typeof value === 'string') return words.t(`extent.${value}`);
  // Only a figure that loses nothing by it is shortened.
  if (value >= 1e9 && value % 1e6 === 0) return words.t('amount.billion', { value: value / 1e9 });
  if (value >= 1e6 && value % 1e3 === 0) return words.t('amount.million', { value: value / 1e6 });
  return words.number(value);
}

export function describeFigures(figures: Figures, words: Words): string {
  const given = figureNames.filter((name) => figures[name] !== undefined);
  return words.list(
    given.map((name) => `${words.t(`figure.${name}`)}: ${describeFigure(figures[name], words)}`),
  );
}

/** Where an indicator's band begins. */
export function describeThreshold(name: IndicatorName, level: BandLevel, bands: Bands, words: Words): string {
  if (name === 'extent') return words.t(`extent.${firstExtentOfBand[level]}`);
  const threshold = bands[name][level];
  // "Over 10" reads well, and "over 49" does not.
  return 'from' in threshold || threshold.over % 10 !== 0
    ? words.t('band.from', { value: describeFigure(startOf(threshold), words) })
    : words.t('band.over', { value: describeFigure(threshold.over, words) });
}

export function explainIndicators({ indicators }: Classification, words: Words): string[] {
  return indicatorNames.flatMap((name) => {
    const { value, band, onBoundary } = indicators[name];
    if (band === null || band === 'E0') return [];
    const values = { indicator: words.t(`figure.${name}`), value: describeFigure(value, words), level: band };
    return [words.t('reason.band', values), ...(onBoundary ? [words.t('reason.boundary', values)] : [])];
  });
}

/** Why the proposal is what it is, beyond each indicator's own band. */
export function explainProposal(result: Classification, words: Words): string[] {
  const reasons: string[] = [];
  if (result.presumedByMagnitude) {
    reasons.push(words.t('reason.magnitude', { level: result.indicatorLevel, limit: magnitudePresumingE3 }));
  }
  if (result.unassessed) return [...reasons, words.t('reason.unassessed')];
  if (result.indicatorLevel === 'E0') reasons.push(words.t('reason.noBand'));
  if (result.toRaise?.level === 'E3' && result.toRaise.needed < indicatorsNeededForE3) {
    reasons.push(
      words.t('reason.shortOfE3', { total: indicatorsNeededForE3, needed: result.toRaise.needed }),
    );
  }
  if (result.unknown.length > 0) {
    const indicators = words.list(result.unknown.map((name) => words.t(`figure.${name}`)));
    reasons.push(words.t('reason.unknown', { indicators }));
  }
  return reasons;
}
