import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { expect, test } from 'vitest';
import { guides } from '../../renderer/manual/guides';
import { inProject } from '../../scripts/setup/project.js';
import { catalogue } from '../../shared/text/catalogue';

const docs = readdirSync(inProject('docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

const read = (page) => readFileSync(inProject(page), 'utf8').replace(/^ *```[^]*?^ *```/gm, '');
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);
const headings = (page) => found(read(page), /^#+ (.+)$/gm);

function links(page) {
  return found(read(page).replace(/`[^`\n]*`/g, ''), /\]\(([^)\s]+)\)/g)
    .filter((address) => !/^[a-z]+:/.test(address))
    .map((address) => {
      const [path, anchor] = address.split('#');
      return { address, anchor, file: path ? join(dirname(page), path) : page };
    });
}

function resolves({ file, anchor }) {
  if (!existsSync(inProject(file))) return false;
  const slugger = new Slugger();
  return !anchor || headings(file).some((heading) => slugger.slug(heading) === anchor);
}

test('every relative link and image leads to a file, and to a heading if it names one', () => {
  const all = ['README.md', ...docs].flatMap((page) => links(page).map((link) => ({ page, ...link })));
  expect(all.length).toBeGreaterThan(docs.length);
  expect(all.filter((link) => !resolves(link)).map(({ page, address }) => `${page}: ${address}`)).toEqual([]);
});

test('the README lists every page', () => {
  const listed = links('README.md').map(({ file }) => file);
  expect(docs.filter((page) => !listed.includes(page))).toEqual([]);
});

test.each(guides)('the Persian %s guide has the headings and pictures of the English one', (guide) => {
  const [english, persian] = [`docs/${guide}.md`, `docs/fa/${guide}.md`];
  const pictures = (page) => links(page).flatMap(({ file }) => (file.endsWith('.webp') ? file : []));
  expect(headings(persian)).toHaveLength(headings(english).length);
  expect(pictures(persian)).toEqual(pictures(english).map((file) => file.replace('.en.', '.fa.')));
});

test.each([
  ['en', 'docs'],
  ['fa', 'docs/fa'],
])('what the guides set in bold is a label on the screen (%s)', (language, folder) => {
  // A guide leaves out the number or name that ends a label such as "Declare E1".
  const labels = new Set(Object.values(catalogue).map((text) => text[language].split(/ ?(?:\{\{|:)/)[0]));
  const named = guides
    .flatMap((guide) => found(read(`${folder}/${guide}.md`), /\*\*([^*]+)\*\*/g))
    .flatMap((path) => path.replace(/\s+/g, ' ').split(' › '));
  expect(named).not.toEqual([]);
  expect(named.filter((label) => !labels.has(label))).toEqual([]);
});
