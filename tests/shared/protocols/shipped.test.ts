import { describe, expect, it } from 'vitest';
import { doubtsOf, itemsOf } from '../../../shared/protocols/items';
import { shippedPacks } from '../../../shared/protocols/packs';
import { digitsIn, figuresIn, textsOf } from './wording';

const packs = shippedPacks();
const [ir, bg] = packs;
const pathsWhere = (isWrong) =>
  textsOf(packs)
    .filter(isWrong)
    .map(({ path }) => path);

function countByPriority({ priorities, protocols }) {
  const rows = protocols.flatMap(({ conditions }) => conditions);
  return priorities.map(({ id }) => rows.filter(({ priority }) => priority === id).length);
}

/** The steps that can follow this one; null stands for leaving the script. */
function stepsAfter(steps, step) {
  if (step.choices.length > 0) return step.choices.map((choice) => choice.step ?? null);
  return [step.next === undefined ? (steps[steps.indexOf(step) + 1]?.id ?? null) : step.next];
}

function reachableFrom(steps, start) {
  const reached = new Set([start.id]);
  for (const id of reached) {
    const step = steps.find((each) => each.id === id);
    if (step) for (const next of stepsAfter(steps, step)) reached.add(next);
  }
  return reached;
}

describe('the shipped packs', () => {
  it('have all their protocols and rows', () => {
    expect(packs.map(({ id, protocols }) => [id, protocols.length])).toEqual([
      ['ir', 37],
      ['bg', 37],
    ]);
    expect(countByPriority(bg)).toEqual([375, 192, 88]);
    expect(countByPriority(ir)).toEqual([197, 410, 84, 76]);
  });

  it.each(packs)('cite every doubt in the register of $id', (pack) => {
    const cited = new Set([...pack.ages.doubts, ...itemsOf(pack).flatMap(({ item }) => item.doubts)]);
    expect(doubtsOf(pack).filter(({ id }) => !cited.has(id))).toEqual([]);
  });

  it('give no figure for an uncertain dose, in digits or in words', () => {
    const doses = packs.flatMap(doubtsOf).filter(({ isDose }) => isDose);
    const items = packs
      .flatMap(itemsOf)
      .map(({ item }) => item)
      .filter((item) => doses.some(({ id }) => item.doubts.includes(id)));
    expect([doses.length, items.length]).toEqual([7, 8]);
    expect(textsOf([doses, items]).filter(({ en, fa }) => figuresIn(`${en} ${fa}`).length > 0)).toEqual([]);
  });

  it('write Persian with Persian letters, and never leave it in English', () => {
    expect(pathsWhere(({ fa }) => /[يك٠-٩]/.test(fa))).toEqual([]);
    const count = (text, letters) => text.match(letters)?.length ?? 0;
    expect(pathsWhere(({ fa }) => count(fa, /\p{Script=Arabic}/gu) <= count(fa, /[a-z]/gi))).toEqual([]);
    expect(pathsWhere(({ en }) => /\p{Script=Arabic}/u.test(en))).toEqual([]);
    const keywords = packs.flatMap(({ protocols }) => protocols.flatMap((each) => each.keywords.fa));
    expect(keywords.filter((word) => /[يك]/.test(word) || !/\p{Script=Arabic}/u.test(word))).toEqual([]);
  });

  it('give the same figures in both languages', () => {
    const lacks = (one, other) => digitsIn(one).some((figure) => !figuresIn(other).includes(figure));
    expect(textsOf(packs).filter(({ en, fa }) => lacks(en, fa) || lacks(fa, en))).toEqual([]);
  });
});

describe('the Iranian scripts', () => {
  it.each(ir.scripts)('let every step of $id be reached, and every step lead to an end', ({ steps }) => {
    const reached = reachableFrom(steps, steps[0]);
    expect(steps.filter(({ id }) => !reached.has(id))).toEqual([]);
    expect(steps.filter((step) => !reachableFrom(steps, step).has(null))).toEqual([]);
    const choices = steps.flatMap((step) => step.choices);
    expect(choices.filter(({ step, script, protocol }) => !step && !script && !protocol)).toEqual([]);
  });

  it.each(['cpr', 'choking'].flatMap((kind) => ['adult', 'child', 'infant'].map((age) => `${kind}-${age}`)))(
    'beat the compressions of %s at 100 to 120 a minute, to the count that is spoken',
    (id) => {
      const beaten = ir.scripts.find((script) => script.id === id).steps.filter((step) => step.metronome);
      expect(beaten.length).toBeGreaterThan(0);
      for (const { metronome, en } of beaten) {
        expect(metronome.perMinute).toBeGreaterThanOrEqual(100);
        expect(metronome.perMinute).toBeLessThanOrEqual(120);
        expect(digitsIn(en)).toContain(metronome.count);
      }
    },
  );
});
