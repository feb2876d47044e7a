import { describe, expect, test } from 'vitest';
import { centrePack } from '../../../shared/calls/call-setup';
import { doubtGroups } from '../../../shared/protocols/doubt-groups';
import { assess, noFindings, scriptsFor } from '../../../shared/protocols/grade';
import { itemsOf } from '../../../shared/protocols/items';
import { readPackFile } from '../../../shared/protocols/pack-file';
import { pagePaper } from '../../../shared/protocols/pack-paper';
import { requirePack, shippedPacks, showItem } from '../../../shared/protocols/packs';
import { pagesOf, searchPages } from '../../../shared/protocols/reading';
import { shippedFiles } from '../../../shared/protocols/shipped';
import { createWords, english } from '../../../shared/text/words';
import { memoryConsole } from '../../support/ledger';
import { ownPack } from '../../support/own-pack';

const ref = { id: 'test', version: '1' };
const GIVE = 'protocol/ache/give';
const written = { path: GIVE, en: 'Give 12 mg', fa: '۱۲ میلی‌گرم بدهید' };

function withPack(file = ownPack()) {
  const desk = memoryConsole();
  desk.run('pack.load', { file });
  const pack = () => requirePack(desk.state, ref);
  const verdict = (doubts, more) => ({ pack: ref, doubts, by: 'Dr Karimi', ...more });
  return {
    ...{ desk, pack },
    shown: (path) => showItem(pack(), itemsOf(pack()).find((each) => each.path === path).item),
    settle: (doubts, more) => desk.run('pack.settle', verdict(doubts, more)),
    refused: (doubts, more) => desk.refusal('pack.settle', verdict(doubts, more)),
  };
}

const withProtocol = (changes) => ownPack({ protocols: [{ ...ownPack().protocols[0], ...changes }] });

describe('a file', () => {
  const json = JSON.stringify(ownPack(), null, 2);
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${json}`)],
    ['UTF-16', utf16(`\ufeff${json}`)],
    ['UTF-16 with no mark', utf16(json)],
    ['big-endian UTF-16', utf16(`\ufeff${json}`).swap16()],
  ])('reads as %s', (_, bytes) => expect(readPackFile(bytes)).toEqual(ownPack()));

  test.each([
    ['is empty', Buffer.from(' \n')],
    ['not valid JSON', Buffer.from(json.slice(0, 300))],
    ['at line 3', Buffer.from('{\n"format": 1,\n}')],
    ['not text in UTF-8', Buffer.from([0x7b, 0x22, 0xc8, 0xd3, 0xca, 0x22])],
    ['not a protocol pack', Buffer.from('[1]')],
    ['larger than 8 MB', Buffer.alloc(8 * 2 ** 20 + 1, ' ')],
    ['nested too deeply', Buffer.from(`{"format":1,"x":${'['.repeat(50_000)}${']'.repeat(50_000)}}`)],
  ])('is refused with "%s"', (cause, bytes) => expect(() => readPackFile(bytes)).toThrow(cause));
});

describe('loading', () => {
  test('keeps each version, and changes nothing until the pack is chosen', () => {
    const { desk } = withPack();
    expect(centrePack(desk.state).id).toBe('ir');
    expect(desk.refusal('pack.load', { file: ownPack() })).toBe('pack.exists');
    desk.run('pack.load', { file: ownPack({ version: '2', en: 'Second' }) });
    desk.run('calls.configure', { pack: { id: 'test', version: '2' } });
    expect([centrePack(desk.state).en, requirePack(desk.state, ref).en]).toEqual(['Second', 'Test pack']);
  });

  test('takes a shipped pack under another id, and keeps the file out of the log', () => {
    const { desk, pack } = withPack({ ...shippedFiles[0], ...ref });
    expect(pack().protocols).toEqual(shippedPacks()[0].protocols);
    expect(desk.log()[0].data).toEqual({ file: ref });
  });

  const long = 'x'.repeat(2000);
  const many = (length, make) => Array.from({ length }, (_, at) => make(`n${at}`));
  const big = { id: 'big', en: long, fa: long, hint: { en: long, fa: long } };
  test.each([
    ['pack.exists', ownPack({ id: 'ir' })],
    ['pack.newer', ownPack({ format: 2 })],
    ['pack.invalid', withProtocol({ id: '__proto__' })],
    ['pack.invalid', ownPack({ register: [{ id: 'constructor', en: 'a', fa: 'a' }] })],
    ['pack.invalid', withProtocol({ fa: ' ' })],
    ['pack.unknownId', withProtocol({ teams: JSON.parse('{"__proto__": ["crew"]}') })],
    ['pack.unknownId', withProtocol({ conditions: [{ use: 'absent' }] })],
    ['pack.unknownId', withProtocol({ conditions: [{ use: 'pale', priority: 'never' }] })],
    ['pack.repeatedId', withProtocol({ conditions: [{ use: 'pale' }, { use: 'pale' }] })],
    ['pack.priorityOrder', ownPack({ priorities: ownPack().priorities.toReversed() })],
    ['pack.agesOrder', ownPack({ ages: { infant: 14, child: 1 } })],
    ['pack.listTooLong', withProtocol({ advice: Array(300_000).fill(0) })],
    ['pack.tooLarge', withProtocol({ advice: many(400, (id) => ({ id, en: long, fa: long })) })],
    [
      'pack.tooMuchShared',
      { ...withProtocol({ advice: many(500, (id) => ({ use: 'big', id })) }), shared: { advice: [big] } },
    ],
  ])('refuses with %s (%#)', (code, file) =>
    expect(memoryConsole().refusal('pack.load', { file })).toBe(code),
  );
});

describe('an uncertain dose', () => {
  const figure = /777|۷۷۷/;

  test('is nowhere in the pack in use, its grade or its paper', () => {
    const pack = withPack().pack();
    const { grade } = assess(pack, { ...noFindings, protocols: ['ache'], ticks: ['ache/took'] });
    const papers = [english, createWords('fa')].flatMap((words) =>
      pagesOf(pack, words).map((page) => pagePaper(pack, page, words)),
    );
    expect(grade.because.en).toBe('Took over … mg');
    expect(JSON.stringify([pack, [...pack.doubts.values()], papers])).not.toMatch(figure);
    expect(JSON.stringify(papers)).toContain('Give … mg: Consult the physician [UNCERTAIN]');
  });

  test('stays withheld when it is only confirmed', () => {
    const { settle, shown } = withPack();
    settle(['dose']);
    expect(shown(GIVE)).toMatchObject({ isDoseWithheld: true, doubts: [], text: { en: 'Give … mg' } });
  });

  test('shows as written, for that item alone, until the correction is withdrawn', () => {
    const { desk, settle, shown, pack } = withPack();
    settle(['dose'], { edits: [written] });
    expect(shown(GIVE)).toMatchObject({ isDoseWithheld: false, text: { en: 'Give 12 mg' } });
    expect(shown('protocol/ache/took').isDoseWithheld).toBe(true);
    expect(JSON.stringify(pack())).not.toMatch(figure);
    settle(['dose'], { edits: [{ ...written, hint: { en: 'Or 3 drops', fa: 'یا ۳ قطره' } }] });
    expect(shown(GIVE).hint.en).toBe('Or 3 drops');
    settle(['dose']);
    expect(shown(GIVE).isDoseWithheld).toBe(true);
    expect(desk.log().map(({ text }) => text)).not.toContainEqual(expect.stringContaining('12 mg'));
  });

  test('with two doubts needs both written, and is withheld again if another correction rewords it', () => {
    const file = ownPack();
    file.protocols[0].advice[0].doubts.push('interval', 'colour');
    file.protocols[0].register.push({ id: 'interval', en: 'Smudged', fa: 'ناخوانا', isDose: true });
    const { settle, shown } = withPack(file);
    settle(['dose'], { edits: [written] });
    expect(shown(GIVE).text.en).toBe('Give … mg');
    settle(['interval'], { edits: [{ ...written, en: 'Give 12 mg, once' }] });
    expect(shown(GIVE).text.en).toBe('Give 12 mg, once');
    settle(['colour'], { edits: [{ ...written, en: 'Give 99 mg' }] });
    expect(shown(GIVE)).toMatchObject({ isDoseWithheld: true, text: { en: 'Give … mg' } });
  });
});

describe('the review', () => {
  const mild = { path: 'protocol/ache/mild', en: 'Mild', fa: 'خفیف' };
  const frail = { path: 'flags/frail', en: 'Frail', fa: 'ناتوان' };

  test('changes the grade and its timer', () => {
    const { settle, pack } = withPack();
    settle(['colour'], { edits: [{ ...mild, priority: 'now' }] });
    settle(['timer'], { edits: [{ path: 'priorities/now', en: 'Now', fa: 'اکنون', retriageMinutes: 3 }] });
    const { grade } = assess(pack(), { ...noFindings, protocols: ['ache'], ticks: ['ache/mild'] });
    expect(grade).toMatchObject({ colour: 'red', retriageMinutes: 3 });
  });

  test('changes which script an age gets, on this record only', () => {
    const desk = memoryConsole();
    const forTen = (pack) => scriptsFor(pack, ['cpr-adult', 'cpr-child'], 10).map(({ id }) => id);
    const verdict = { doubts: ['script-ages'], by: 'Dr Karimi', ages: { infant: 1, child: 8 } };
    desk.run('pack.settle', { pack: { id: 'ir', version: '' }, ...verdict });
    expect([forTen(centrePack(desk.state)), forTen(shippedPacks()[0])]).toEqual([
      ['cpr-adult'],
      ['cpr-child'],
    ]);
  });

  test.each([
    ['pack.unknownId', ['absent'], {}],
    ['pack.editDoesNotFit', ['timer'], { edits: [mild] }],
    ['pack.editDoesNotFit', ['colour'], { edits: [{ ...mild, priority: '' }] }],
    ['pack.editDoesNotFit', ['colour'], { edits: [{ ...mild, retriageMinutes: 3 }] }],
    ['pack.editDoesNotFit', ['colour'], { ages: { infant: 1, child: 8 } }],
    ['pack.agesOrder', ['ages'], { ages: { infant: 8, child: 1 } }],
    ['pack.agesOrder', ['ages'], { edits: [{ ...frail, outsideAges: [60, 5] }] }],
  ])('refuses with %s (%#)', (code, doubts, more) => expect(withPack().refused(doubts, more)).toBe(code));

  test('is signed off once all is settled, and a correction takes the sign-off away', () => {
    const { desk, settle, pack } = withPack();
    const signOff = () => desk.refusal('pack.signOff', { pack: ref, by: 'Dr Karimi' });
    settle(['timer', 'ages', 'colour']);
    expect(signOff()).toBe('pack.doubtsOpen');
    settle(['dose']);
    expect(signOff()).toBeUndefined();
    settle(['timer']);
    expect(pack().review.signOff.by).toBe('Dr Karimi');
    settle(['ages'], { ages: { infant: 1, child: 8 } });
    expect(pack().review.signOff).toBeNull();
  });
});

describe.each(shippedPacks())('the pack $id', (pack) => {
  const pages = pagesOf(pack, english);

  test('lists every doubt for review, each with something to correct', () => {
    const listed = doubtGroups(pack).flatMap(({ doubts }) => doubts);
    expect(listed).toHaveLength(pack.doubts.size);
    expect(listed.filter(({ items, touchesAges }) => items.length === 0 && !touchesAges)).toEqual([]);
  });

  test('has every item on some page', () => {
    const shown = new Set(
      pages.flatMap(({ head, parts }) => [
        head,
        ...parts.flatMap(({ lines }) => lines.map(({ item }) => item)),
      ]),
    );
    expect(itemsOf(pack).flatMap(({ path, item }) => (shown.has(item) ? [] : path))).toEqual([]);
  });

  test('finds a rule by its Persian words', () => {
    const { id, items } = pack.guidance.at(-1);
    expect(searchPages(pack, pages, items[0].fa).map(({ key }) => key)).toContain(`guidance/${id}`);
  });
});
