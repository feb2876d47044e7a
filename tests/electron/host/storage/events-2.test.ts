import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { describeEvent } from '../../../../shared/log/entry';
import { CORRECTION } from '../../../../shared/record/corrections';
import { createWords } from '../../../../shared/text/words';
import { copyOf, openStore } from '../support/records';

const inFixture = (name) => fileURLToPath(new URL(`../../../fixtures/events-v2/${name}`, import.meta.url));

test('each event of the second set is still read, describes itself, and folds to what it did', async () => {
  const { state, events, recoveries } = await openStore(copyOf(inFixture('record')));
  const stored = events.newest({ limit: 10_000 }).filter(({ type }) => type !== CORRECTION);
  expect(recoveries).toEqual([]);
  expect(new Set(stored.map(({ type }) => type)).size).toBe(209);
  for (const words of [createWords('en'), createWords('fa')]) {
    for (const event of stored) {
      const text = describeEvent(event, event.data, state, words);
      expect(text, event.type).not.toBe(words.t('log.unreadable'));
      expect(text, event.type).not.toMatch(/^$|{{|undefined|\[object/);
    }
  }
  // As a subset, so a later release may add fields but not change these.
  const folded = Object.fromEntries(
    Array.from(state.entries(), ([kind, id, entity]) => [`${kind}/${id}`, entity]),
  );
  expect(folded).toMatchObject(JSON.parse(readFileSync(inFixture('state.json'), 'utf8')));
});
