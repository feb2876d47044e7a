import type { State } from '../record/entities';
import { bestMatches } from '../text/matching';
import { searchKey } from '../text/normalize';
import { identityKind } from './card';
import { casualtyKind, type Casualty } from './casualty';
import { keptRecordOf } from './tags';

/**
 * People of every incident, by tag, name, national ID, description or belongings, best match first.
 * Words may come in any order, as a relative says them. A merged duplicate leads to the record that was kept.
 */
export function searchCasualties(
  state: State,
  typed: string,
  most = Infinity,
): { casualty: Casualty; rank: number }[] {
  const whole = searchKey(typed);
  const [longest = '', ...others] = typed
    .split(/\s+/)
    .map(searchKey)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  if (whole === '') return [];
  const identities = state.all(identityKind);
  const matchIdentities = (key: string, among: typeof identities) =>
    bestMatches(
      key,
      among,
      ({ name, nationalId, description, belongings }) => [name, nationalId, description, belongings],
      Infinity,
    );
  const byWords = others.reduce(
    (found, key) =>
      matchIdentities(
        key,
        found.map(({ item }) => item),
      ),
    matchIdentities(longest, identities),
  );
  const matches = [
    ...bestMatches(whole, state.all(casualtyKind), ({ tag }) => [tag], Infinity),
    ...byWords,
  ].sort((a, b) => a.rank - b.rank);

  const found = new Map<string, { casualty: Casualty; rank: number }>();
  for (const { item, rank } of matches) {
    const casualty = keptRecordOf(state, state.get(casualtyKind, item.id));
    if (casualty && !found.has(casualty.id)) found.set(casualty.id, { casualty, rank });
    if (found.size >= most) break;
  }
  return [...found.values()];
}
