import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { CORRECTION } from '../../../../shared/record/corrections';
import { eventTypeOf } from '../../../../shared/registry';
import { copyOf, openStore } from '../support/records';

const inFixture = (name) => fileURLToPath(new URL(`../../../fixtures/events-v1/${name}`, import.meta.url));

test('every type of event that was ever stored is still read, and folds to what it did', async () => {
  const { state, events, recoveries } = await openStore(copyOf(inFixture('record')));
  const stored = events.newest({ limit: 10_000 }).filter(({ type }) => type !== CORRECTION);
  const unread = stored.filter((event) => !eventTypeOf(event)?.data.safeParse(event.data).success);
  expect([recoveries, unread]).toEqual([[], []]);
  expect(new Set(stored.map(({ type }) => type)).size).toBeGreaterThan(120);
  // As a subset, so a later release may add fields but not change these.
  const folded = Object.fromEntries(
    Array.from(state.entries(), ([kind, id, entity]) => [`${kind}/${id}`, entity]),
  );
  expect(folded).toMatchObject(JSON.parse(readFileSync(inFixture('state.json'), 'utf8')));
});
