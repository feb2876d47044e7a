import { describe, expect, test } from 'vitest';
import { classify, nationalBands } from '../../../shared/incidents/classifier';
import { explainIndicators, explainProposal } from '../../../shared/incidents/explanation';
import { english } from '../../../shared/text/words';

const edges = {
  deaths: { E0: [0, 10], E1: [11, 99], E2: [100, 999], E3: [1000] },
  injured: { E0: [0, 100], E1: [101, 999], E2: [1000, 9999], E3: [10_000] },
  affected: { E0: [0, 1000], E1: [1001, 9999], E2: [10_000, 99_999], E3: [100_000] },
  damageUsd: { E0: [0, 1e7 - 1], E1: [1e7, 1e8 - 1], E2: [1e8, 1e9], E3: [1e9 + 1] },
  extent: {
    E0: ['site'],
    E1: ['rural-district', 'district', 'county', 'tehran-district'],
    E2: ['multi-county', 'tehran-multi-district'],
    E3: ['multi-province'],
  },
};

describe.each(Object.entries(edges))('%s alone', (name, bands) => {
  test.each(Object.entries(bands))('is in band %s at %j', (band, values) => {
    for (const value of values) {
      const result = classify({ [name]: value });
      expect(result.indicators[name].band).toBe(band);
      expect(result.level).toBe(band === 'E3' ? 'E2' : band);
    }
  });
});

test('a figure on a boundary takes the higher band, and says so', () => {
  const isOnBoundary = (deaths) => classify({ deaths }).indicators.deaths.onBoundary;
  expect([99, 100, 101, 999, 1000, 1001].filter(isOnBoundary)).toEqual([100, 1000]);
  expect(explainIndicators(classify({ injured: 1000 }), english).join()).toMatch(/E2 band.*boundary/);
});

test('E3 needs any three of the five, and says what is missing', () => {
  const names = Object.keys(edges);
  for (let mask = 1; mask < 32; mask += 1) {
    const grave = names.filter((_, index) => mask & (1 << index));
    const result = classify(
      Object.fromEntries(names.map((name) => [name, edges[name][grave.includes(name) ? 'E3' : 'E2'][0]])),
    );
    expect(result.level).toBe(grave.length >= 3 ? 'E3' : 'E2');
    expect(result.toRaise).toEqual(
      grave.length >= 3
        ? null
        : {
            level: 'E3',
            needed: 3 - grave.length,
            candidates: names.filter((name) => !grave.includes(name)),
          },
    );
  }
});

test('unknown is not zero', () => {
  expect(classify({ deaths: null })).toMatchObject({
    level: 'E0',
    unassessed: true,
    unknown: Object.keys(edges),
  });
  expect(classify({ deaths: 0 })).toMatchObject({
    level: 'E0',
    unassessed: false,
    unknown: ['injured', 'affected', 'damageUsd', 'extent'],
  });
  expect(explainProposal(classify({}), english).join()).toMatch(/Unassessed/);
});

test('only a magnitude over 7 presumes E3', () => {
  expect(classify({ magnitude: 7 })).toMatchObject({ level: 'E0', presumedByMagnitude: false });
  expect(classify({ magnitude: 7.1 })).toMatchObject({ level: 'E3', indicatorLevel: 'E0', unassessed: true });
});

test('Kermanshah, 2017: the figures give E2, and the magnitude presumes E3', () => {
  const figures = { deaths: 630, injured: 12_900, damageUsd: 750e6 };
  expect(classify(figures)).toMatchObject({ level: 'E2', toRaise: { level: 'E3', needed: 2 } });
  const result = classify({ ...figures, magnitude: 7.3 });
  expect(result).toMatchObject({ level: 'E3', indicatorLevel: 'E2', unknown: ['affected', 'extent'] });
  expect(explainProposal(result, english).join()).toMatch(/alone give E2.*presumed E3.*2 more.*Unknown/);
});

test('thresholds are data', () => {
  const own = { ...nationalBands, deaths: { ...nationalBands.deaths, E1: { over: 4 } } };
  expect([classify({ deaths: 5 }).level, classify({ deaths: 5 }, own).level]).toEqual(['E0', 'E1']);
});
