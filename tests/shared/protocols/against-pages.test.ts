import { describe, expect, it } from 'vitest';
import { doubtsOf } from '../../../shared/protocols/items';
import { shippedPacks } from '../../../shared/protocols/packs';
import { allPages, bulgaria, hasPages, iranPartOne, iranPartTwo, marksIn, readPage } from './pages';
import { boundsIn, digitsIn, figuresIn, textsOf, wordsOf } from './wording';

const [ir, bg] = shippedPacks();
const protocolOf = (pack, id) => pack.protocols.find((protocol) => protocol.id === id);
const iran = () => [...iranPartOne(), ...iranPartTwo()];

/** Each row of the page beside the row that the pack has in the same place. */
const sideBySide = (pack, printed) =>
  printed.flatMap(({ id, rows }) => {
    const protocol = protocolOf(pack, id);
    return rows.map((page, at) => {
      const row = protocol.conditions[at];
      return { where: `${id}/${row.id}`, protocol, page, row, above: rows[at - 1] };
    });
  });
const everyRow = () => [...sideBySide(ir, iran()), ...sideBySide(bg, bulgaria())];

/** A row without the page's remarks on it: other readings, and pointers to rows and sections. */
const criterion = (text) =>
  text
    .replace(/\(UNCERTAIN[^)]*\)/g, '')
    .replace(/\. UNCERTAIN.*?(\d+) most likely.*/, ' $1')
    .replace(/\. UNCERTAIN.*/, '')
    .replace(/\(\d\.\d\)|\bR\d+\b/g, '');
const withHint = (row, language) => `${row[language]} ${row.hint?.[language] ?? ''}`;
const lacking = (wanted, found) => wanted.filter((each) => !found.includes(each));

describe.skipIf(!hasPages)('the shipped packs, beside the pages from which they were written', () => {
  it.each([
    ['Iranian', ir, iran],
    ['Bulgarian', bg, bulgaria],
  ])('has every %s protocol and row, in order and in its colour', (_, pack, read) => {
    const printed = read();
    expect(pack.protocols.map(({ id }) => id)).toEqual(printed.map(({ id }) => id));
    for (const { id, rows } of printed) {
      const expected = rows.map((row) => [row.id ?? expect.not.stringMatching(/^[RY]\d$/), row.priority]);
      const found = protocolOf(pack, id).conditions.map((row) => [row.id, row.priority]);
      expect(found, id).toEqual(expected);
    }
  });

  it('asks for the physician before white in the protocols that say so, and in no other', () => {
    const asking = ir.protocols.filter(({ physicianBeforeWhite }) => physicianBeforeWhite.length > 0);
    const printed = iranPartTwo().filter(({ consultsBeforeWhite }) => consultsBeforeWhite);
    expect(asking.map(({ id }) => id)).toEqual(printed.map(({ id }) => id));
  });

  it('sends the Bulgarian teams in the printed order for every row', () => {
    for (const { where, protocol, page, row } of sideBySide(bg, bulgaria())) {
      const usual = bg.priorities.find(({ id }) => id === row.priority).teams;
      expect(protocol.teams[row.priority] ?? usual, where).toEqual(page.teams);
    }
  });

  it('links each Bulgarian card to the coaching that it names', () => {
    for (const { id, scripts } of bulgaria()) {
      const { jumps, questions } = protocolOf(bg, id);
      const linked = [...jumps, ...questions.flatMap((each) => each.jumps)].flatMap((jump) => jump.scripts);
      expect(lacking(scripts, linked), id).toEqual([]);
    }
  });

  it('registers every Bulgarian mark, and puts it on the rows that carry it', () => {
    expect(doubtsOf(bg).map(({ id }) => id)).toEqual(marksIn(readPage('bulgaria.md')));
    for (const { id, marks } of bulgaria())
      expect(protocolOf(bg, id).register.map((doubt) => doubt.id)).toEqual(marks);
    for (const { where, page, row } of sideBySide(bg, bulgaria()))
      expect(lacking(page.marks, row.doubts), where).toEqual([]);
  });

  it('keeps a doubt on every Iranian row that is marked uncertain', () => {
    const marked = sideBySide(ir, iran()).filter(({ page }) => page.isUncertain);
    expect(marked.length).toBeGreaterThan(0);
    expect(marked.filter(({ row }) => row.doubts.length === 0).map(({ where }) => where)).toEqual([]);
  });

  it.each(['en', 'fa'])('loses no figure of a row in %s', (language) => {
    const lost = everyRow().flatMap(({ where, page, row }) =>
      lacking(digitsIn(criterion(page.en)), figuresIn(withHint(row, language))).map((n) => `${where} ${n}`),
    );
    expect(lost).toEqual([]);
  });

  it.each(['en', 'fa'])('adds no figure to a row in %s', (language) => {
    const ages = /^\| Age extremes.*?UNCERTAIN/m.exec(readPage('iran-2.md'))[0];
    const added = everyRow().flatMap(({ where, page, row, above }) => {
      // A row may spell out what the page only points to: the ages, or the limits of the row above.
      const pointedTo = [/age extreme/.test(page.en) && ages, /those limits/.test(page.en) && above.en];
      const printed = figuresIn([criterion(page.en), page.fa, ...pointedTo].join(' '));
      return lacking(digitsIn(row[language]), printed).map((n) => `${where} ${n}`);
    });
    expect(added).toEqual([]);
  });

  it('keeps the direction of every limit, and whether it includes its figure', () => {
    const changed = everyRow().flatMap(({ where, page, row }) =>
      lacking(boundsIn(criterion(page.en)), boundsIn(withHint(row, 'en'))).map((each) => `${where} ${each}`),
    );
    expect(changed).toEqual([]);
  });

  it.each(['en', 'fa'])('repeats no sentence of eight words or more in %s', (language) => {
    const printed = ` ${wordsOf(allPages()).join(' ')} `;
    const sentences = new Set(
      textsOf([ir, bg]).flatMap((text) =>
        text[language]
          .split(/(?<=[.?!؟])\s+/)
          .map(wordsOf)
          .filter((words) => words.length >= 8)
          .map((words) => words.join(' ')),
      ),
    );
    expect([...sentences].filter((sentence) => printed.includes(` ${sentence} `))).toEqual([]);
  });
});
