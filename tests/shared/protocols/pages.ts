import { existsSync, readFileSync } from 'node:fs';

// The pages from which the packs were written lie beside the project and are no part of it.
const folder = new URL('../../../../shared/domain/phone-triage/', import.meta.url);
const names = ['iran-1.md', 'iran-2.md', 'bulgaria.md'];

export const hasPages = names.every((name) => existsSync(new URL(name, folder)));
export const readPage = (name) => readFileSync(new URL(name, folder), 'utf8');
export const allPages = () => names.map(readPage).join('\n');

/** The sections whose heading matches, each with the id that the pattern captures. */
function sections(page, heading) {
  return page.split(/^(?=#{2,3} )/m).flatMap((body) => {
    const id = heading.exec(body)?.[1];
    return id ? [{ id, body }] : [];
  });
}

function tableRows(body) {
  return body
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}

const isColour = (cell) => /^(red|yellow|green|white)$/.test(cell);
const iranRow = (priority, en, fa) => ({ priority, en, fa, isUncertain: en.includes('UNCERTAIN') });

/** Reads a sentence such as "Shared rows: R1–R4, Y1, Y3." as a list of ids. */
function sharedIds(body) {
  const sentence = /^Shared rows[^:]*: ([^.]*)/m.exec(body)?.[1] ?? '';
  return [...sentence.replace(/\(.*?\)/g, '').matchAll(/([RY])(\d)(?:–[RY](\d))?/g)].flatMap(
    ([, letter, from, to = from]) =>
      Array.from({ length: Number(to) - Number(from) + 1 }, (_, step) => `${letter}${Number(from) + step}`),
  );
}

/** Only the shared rows of part 1 have ids; a protocol's own rows are known by their position. */
export function iranPartOne() {
  const page = readPage('iran-1.md');
  const shared = new Map(
    tableRows(page)
      .filter(([id]) => /^[RY]\d$/.test(id))
      .map(([id, priority, en, fa]) => [id, { id, ...iranRow(priority, en, fa) }]),
  );
  return sections(page, /^### 2\.\d+ `([\w-]+)`/).map(({ id, body }) => {
    const own = tableRows(body)
      .filter(([priority]) => isColour(priority))
      .map(([priority, en, fa]) => iranRow(priority, en, fa));
    const rows = [...sharedIds(body).map((each) => shared.get(each)), ...own];
    const byColour = ['red', 'yellow', 'green', 'white'].flatMap((colour) =>
      rows.filter(({ priority }) => priority === colour),
    );
    return { id, rows: byColour };
  });
}

export function iranPartTwo() {
  return sections(readPage('iran-2.md'), /^### 1\.\d+ `([\w-]+)`/).map(({ id, body }) => ({
    id,
    rows: tableRows(body)
      .filter((cells) => isColour(cells[3]))
      .map(([row, en, fa, priority]) => ({ id: row.replaceAll('`', ''), ...iranRow(priority, en, fa) })),
    consultsBeforeWhite: /^- Rules: .*`white-consult`/m.test(body),
  }));
}

export const marksIn = (text) => [...text.matchAll(/\*\*UNCERTAIN (U-\w+-\d+)/g)].map(([, id]) => id);

export function bulgaria() {
  return sections(readPage('bulgaria.md'), /^### ([CMTA]\d+) ·/).map(({ id, body }) => ({
    id,
    rows: tableRows(body)
      .filter(([row]) => row.startsWith(`${id}.`))
      .map(([row, en, priority, teams, marks]) => ({
        ...{ id: row, en, priority },
        teams: teams.match(/\b(RE|L|DOL|DOM)\b/g),
        marks: marks.match(/U-\w+-\d+/g) ?? [],
      })),
    marks: marksIn(body),
    scripts: /^\*\*Coaching:.*/m.exec(body)[0].match(/\bI\d+/g) ?? [],
  }));
}
