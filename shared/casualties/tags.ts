import { perList } from '../record/derived';
import type { State } from '../record/entities';
import { catalogue } from '../text/catalogue';
import { searchKey, stripDirectionMarks, toLatinDigits, toPersianLetters } from '../text/normalize';
import { casualtyKind, type Casualty } from './casualty';
import { categories, type CategoryCount } from './triage';

export function normalizeTag(typed: string): string {
  return toPersianLetters(toLatinDigits(stripDirectionMarks(typed)))
    .replace(/[\s\u200c]+/g, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .toUpperCase();
}

/** Tags that the console numbers begin with "#", so that they cannot collide with a printed card. */
export const ownTag = (number: number): string => `#${number}`;

const highestIn = perList((casualties: readonly Casualty[]) =>
  casualties.reduce(
    (most, { tag }) =>
      tag[0] === '#' && /^#\d{1,9}$/.test(tag) ? Math.max(most, Number(tag.slice(1))) : most,
    0,
  ),
);

export function highestOwnNumber(state: State, incidentId: string): number {
  return highestIn(state.where(casualtyKind, 'incidentId', incidentId));
}

/** The record that stands for a person, however many merges lie between. */
export function keptRecordOf(state: State, casualty: Casualty | undefined): Casualty | undefined {
  let found = casualty;
  // Two consoles may each have merged the other's record into theirs, so the chain can loop.
  for (let hops = 0; found?.mergedInto && hops < 20; hops += 1)
    found = state.get(casualtyKind, found.mergedInto) ?? found;
  return found;
}

/** Who wears a tag. A merged duplicate's tag still leads to the person. */
export function findByTag(state: State, incidentId: string, tag: string): Casualty | undefined {
  const wearers = state.where(casualtyKind, 'tag', normalizeTag(tag));
  return keptRecordOf(
    state,
    wearers.find((casualty) => casualty.incidentId === incidentId),
  );
}

/** The tag itself if nobody wears it, or else "tag/2", "tag/3" and so on. */
export function freeTag(state: State, incidentId: string, tag: string): string {
  let free = tag;
  for (let wearer = 2; findByTag(state, incidentId, free); wearer += 1) free = `${tag}/${wearer}`;
  return free;
}

/** Reads "12 green, 3 red" in either language. Undefined if the text is anything else, such as a tag. */
export function parseBatch(typed: string): Partial<CategoryCount> | undefined {
  const parts =
    toLatinDigits(stripDirectionMarks(typed))
      .match(/\d+|\p{L}+/gu)
      ?.filter((part) => !/^(and|و|نفر|تا)$/i.test(part)) ?? [];
  const counts: Partial<CategoryCount> = {};
  for (let at = 0; at < parts.length; at += 2) {
    const [number = '', word = ''] = parts
      .slice(at, at + 2)
      .sort((a, b) => Number(/^\d/.test(b)) - Number(/^\d/.test(a)));
    const category = categories.find((name) =>
      Object.values(catalogue[`category.${name}`]).map(searchKey).includes(searchKey(word).replace(/s$/, '')),
    );
    if (!category || !/^\d+$/.test(number)) return undefined;
    counts[category] = (counts[category] ?? 0) + Number(number);
  }
  return parts.length > 0 && !/[-−.٫/]\d/.test(toLatinDigits(typed)) ? counts : undefined;
}
