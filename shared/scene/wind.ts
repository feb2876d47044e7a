import type { Words } from '../text/words';

const winds = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'] as const;

/** Bearings of the eight points of the compass. */
export const compassBearings = winds.map((_, index) => index * 45);

export function describeWind(windFrom: number | null, words: Words): string {
  if (windFrom === null) return words.t('wind.unknown');
  const name = words.t(`wind.${winds[Math.round(windFrom / 45) % winds.length] ?? 'n'}`);
  return windFrom % 45 === 0 ? name : words.t('wind.exact', { name, degrees: windFrom });
}
