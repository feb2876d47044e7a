import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { catalogue } from '../../../shared/text/catalogue';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const read = (folder, pattern) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(join(root, folder, name), 'utf8'));

const keys = Object.keys(catalogue);
const placeholders = (text) => [...new Set(text.match(/{{.*?}}/g))].sort().join();
const keysWhere = (isWrong) => keys.filter((key) => isWrong(catalogue[key]));

test('every text has both languages, with the same placeholders', () => {
  expect(keysWhere(({ en, fa }) => !en?.trim() || !fa?.trim())).toEqual([]);
  // The one exception: its detail comes from the validator, in English only.
  expect(keysWhere(({ en, fa }) => placeholders(en) !== placeholders(fa))).toEqual(['refusal.field.invalid']);
});

test('Persian is written with Persian letters', () => {
  expect(keysWhere(({ fa }) => /[يكى]/.test(fa))).toEqual([]);
});

test('every file is in the catalogue, and no key is defined twice', () => {
  const written = read('resources/translations', /\.json$/).flatMap((text) =>
    Array.from(text.matchAll(/^ {2}"([^"]+)":/gm), ([, key]) => key),
  );
  expect(written.sort()).toEqual(keys.toSorted());
});

test('every key is used', () => {
  const source = ['shared', 'electron', 'renderer'].flatMap((folder) => read(folder, /\.tsx?$/)).join('\n');
  const strings = new Set(Array.from(source.matchAll(/(?<=['"`])[\w.-]+(?=['"`])/g), ([text]) => text));
  const words = new Set(source.match(/[\w-]+/g));
  const builtFrom = Array.from(source.matchAll(/`(\w+\.[\w.-]*)\$\{/g), ([, prefix]) => prefix);
  // A key built as `prefix.${name}` counts as used if the source has that name somewhere.
  const isNamed = (name) => strings.has(name) || words.has(name);
  const isUsed = (key) =>
    strings.has(key) ||
    builtFrom.some((prefix) => key.startsWith(prefix) && isNamed(key.slice(prefix.length)));
  expect(keys.filter((key) => !isUsed(key))).toEqual([]);
});
