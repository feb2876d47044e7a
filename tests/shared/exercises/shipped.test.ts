import { expect, test } from 'vitest';
import { describeMinutes, describeTrigger } from '../../../shared/exercises/describe';
import { facilitatorGuide } from '../../../shared/exercises/papers';
import { injectKinds, scenarioSchema } from '../../../shared/exercises/scenario';
import { problemsOf } from '../../../shared/exercises/scenario-problems';
import { setStage } from '../../../shared/exercises/set-stage';
import { shippedScenarios } from '../../../shared/exercises/shipped';
import { casualtiesIn } from '../../../shared/exercises/timeline';
import { victimsOf } from '../../../shared/exercises/victims';
import { classify } from '../../../shared/incidents/classifier';
import { createWords, english } from '../../../shared/text/words';
import { START } from '../../support/ledger';

const [roadCrash, , flood, earthquake] = shippedScenarios();
const reportsOf = ({ injects }) => injects.filter(({ kind }) => kind === 'figures');
const textsIn = (value) =>
  typeof value !== 'object' ? [] : 'fa' in value ? [value] : Object.values(value).flatMap(textsIn);
const tableUnder = ({ blocks }, key) => blocks[blocks.findIndex(({ text }) => text === english.t(key)) + 1];

test('four are shipped, the road crash first, and the flood begins as a warning', () => {
  expect(shippedScenarios().map(({ id }) => id)).toEqual([
    'road-crash',
    'chemical-release',
    'flood',
    'earthquake',
  ]);
  expect(flood.injects[0]).toMatchObject({ kind: 'warning', trigger: { minute: 0 } });
});

test.each(shippedScenarios())(
  '$id is sound, bilingual, and uses every kind of inject and trigger',
  (scenario) => {
    const { injects, objectives } = scenario;
    expect(problemsOf(scenario)).toEqual([]);
    expect(textsIn(scenario).filter(({ en, fa }) => !/^[A-Z]/.test(en) || !/[آ-ی]/.test(fa))).toEqual([]);
    expect(new Set(injects.map(({ kind }) => kind))).toEqual(new Set(injectKinds));
    expect(new Set(injects.map(({ trigger }) => trigger.type)).size).toBe(5);
    expect(new Set(injects.map(({ objective }) => objective))).toEqual(
      new Set(objectives.map(({ id }) => id)),
    );
    for (const { figures, expected } of reportsOf(scenario).filter(({ expected }) => expected.level))
      expect(expected.level).toBe(classify(figures).level);
  },
);

test.each(shippedScenarios())('the sample has a hospital for every need in $id', (scenario) => {
  const offered = setStage({ scenario, seed: 1, fleet: 'sample' }, START)
    .filter(({ type }) => type === 'hospital.added')
    .flatMap(({ data }) => data.services);
  expect(offered).toEqual(expect.arrayContaining(scenario.injects.flatMap(({ need }) => need ?? [])));
});

test('the earthquake climbs through every level, to E3 by presumption and then by its indicators', () => {
  const graded = reportsOf(earthquake).map(({ figures }) => classify(figures));
  expect(graded.map(({ level }) => level).join(' ')).toBe('E0 E1 E2 E3 E3 E3 E3');
  expect(graded.map(({ indicatorLevel }) => indicatorLevel).join(' ')).toBe('E0 E1 E2 E2 E2 E3 E3');
  expect(casualtiesIn(earthquake)).toBe(800);
});

test('the guide has every inject, and the true colour of every casualty for the seed', () => {
  const guide = facilitatorGuide(roadCrash, 7, english);
  const rows = guide.blocks.flatMap((block) => block.rows ?? []);
  for (const { text } of roadCrash.injects) expect(rows.flat().join()).toContain(text.en);
  for (const { tag, category } of victimsOf(roadCrash, 7)) {
    const row = rows.find(([first, second]) => first === tag || second.split(' ').includes(tag));
    expect(row[0] === tag ? row[2] : row[0]).toContain(english.t(`category.${category}`));
  }
});

test('the guide grades figures in time order, each standing until it is revised', () => {
  const report = (minute, figures) => ({
    ...{ kind: 'figures', id: `at${minute}`, text: { en: 'Report' }, figures },
    trigger: { type: 'timed', minute },
  });
  const injects = [
    report(90, { injured: 5, deaths: null }),
    report(30, { deaths: 150 }),
    report(10, { deaths: 2 }),
  ];
  const guide = facilitatorGuide(scenarioSchema.parse({ ...roadCrash, injects }), 1, english);
  expect(tableUnder(guide, 'guide.levels').rows.map(([when, , level]) => `${when} ${level}`)).toEqual([
    ...['00:10 E0', '00:30 E2', '01:30 E2'],
  ]);
  expect(guide.blocks.map(({ text }) => text)).not.toContain(english.t('guide.key'));
});

test('triggers and times read as words', () => {
  const told = (trigger) => describeTrigger(trigger, english, roadCrash);
  expect(told({ type: 'unless-action', action: 'level-declared', level: 'E2', minute: 390 })).toBe(
    'At 06:30, if still not “E2 or higher declared”',
  );
  expect(told({ type: 'after-inject', inject: 'fog', minutes: 80 })).toBe(
    '1 h 20 min after “The fog is thickening along the whole freeway…”',
  );
  expect(describeMinutes(4320, createWords('fa'))).toBe('۷۲ ساعت');
});
