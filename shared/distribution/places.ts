import { z } from 'zod';
import type { Category } from '../casualties/triage';
import type { Words } from '../text/words';
import { sentCategories as sentColours, type SentCategory as SentColour } from './problem';

export { sentColours, type SentColour };

/** Places in a hospital or a vehicle. */
export type Places = Record<SentColour, number>;

export const isSent = (category: Category): category is SentColour => category !== 'black';

export function placesBy(count: (colour: SentColour) => number): Places {
  return { red: count('red'), yellow: count('yellow'), green: count('green') };
}

export function placesFor(casualties: Iterable<{ category: Category }>): Places {
  const places = placesBy(() => 0);
  for (const { category } of casualties) if (isSent(category)) places[category] += 1;
  return places;
}

export const totalOf = ({ red, yellow, green }: Places): number => red + yellow + green;

export function placesSchema(most: number): z.ZodType<Places, Places> {
  const count = z.int().min(0).max(most);
  return z.object({ red: count, yellow: count, green: count });
}

export function describePlaces(places: Places, words: Words): string {
  return words.list(
    sentColours.map((colour) => `${words.t(`category.${colour}`)} ${words.number(places[colour])}`),
  );
}
