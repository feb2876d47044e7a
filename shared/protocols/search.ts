import { rankMatch } from '../text/matching';
import { searchKey } from '../text/normalize';
import type { Pack, Protocol } from './pack-schema';

const SHORTEST_WORD = 3;
const keysOf = new WeakMap<Protocol, { names: string[]; rows: string[] }>();

function keys(protocol: Protocol): { names: string[]; rows: string[] } {
  let known = keysOf.get(protocol);
  if (!known) {
    const { id, en, fa, keywords, conditions } = protocol;
    known = {
      names: [id, en, fa, ...keywords.en, ...keywords.fa].map(searchKey),
      rows: conditions.flatMap((row) => [searchKey(row.en), searchKey(row.fa)]),
    };
    keysOf.set(protocol, known);
  }
  return known;
}

function score(protocol: Protocol, phrase: string, typedWords: readonly string[]): number {
  const { names, rows } = keys(protocol);
  const rank = rankMatch(phrase, names);
  if (rank !== undefined) return 1000 - rank;
  // A whole sentence, as the caller said it: the longer the keyword that it holds, the surer the match.
  const held = names.filter((name) => name.length >= SHORTEST_WORD && phrase.includes(name));
  const shared = typedWords.filter((word) => names.some((name) => name.includes(word)));
  const lengthOf = (texts: readonly string[]): number => texts.join('').length;
  return 10 * lengthOf(held) + 2 * lengthOf(shared) + Number(rows.some((row) => row.includes(phrase)));
}

/** Protocols for a complaint in everyday words of either language, likeliest first. */
export function searchProtocols({ protocols }: Pack, typed: string): Protocol[] {
  const phrase = searchKey(typed);
  if (!phrase) return protocols;
  const typedWords = typed
    .split(/[\s,،.]+/)
    .map(searchKey)
    .filter((word) => word.length >= SHORTEST_WORD);
  return protocols
    .map((protocol) => ({ protocol, points: score(protocol, phrase, typedWords) }))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points)
    .map(({ protocol }) => protocol);
}
