import { z } from 'zod';
import { setupOf } from '../centre/centre';
import { actorName, describeEvent } from '../log/entry';
import { eventTypeOf } from '../registry';
import { catalogue, type TextKey } from '../text/catalogue';
import type { Bilingual } from '../text/language';
import { createWords, type Words } from '../text/words';
import type { Collision } from './collisions';
import type { State } from './entities';
import { instantSchema, splitStream } from './event';
import { Refusal } from './refusal';

/** A typed text could have been any other; a choice from a list could not. */
function isTyped({ event }: Collision, text: string): boolean {
  const other: unknown = JSON.parse(JSON.stringify(event.data), (_, value: unknown) =>
    value === text ? `${text.slice(0, 8)}0` : value,
  );
  return eventTypeOf(event)?.data.safeParse(other).success ?? false;
}

/** Choices are worded by keys such as "hazard.flood" for the field "hazard". */
function choiceKey(path: string, choice: string): TextKey | undefined {
  const field = path.split('.').at(-1)?.toLowerCase().slice(0, 4) ?? '';
  return (Object.keys(catalogue) as TextKey[]).find(
    (key) => key.endsWith(`.${choice}`) && key.toLowerCase().includes(field),
  );
}

/** Nothing for a value that has no words of its own: the log's sentence tells of that. */
function inWords(collision: Collision, value: unknown, words: Words): string[] {
  if (Array.isArray(value)) return value.flatMap((member) => inWords(collision, member, words));
  if (typeof value === 'number') return [words.number(value)];
  if (typeof value !== 'string' || value === '' || z.guid().safeParse(value).success) return [];
  if (instantSchema.safeParse(value).success) return [words.dateTime(value)];
  if (z.iso.date().safeParse(value).success) return [words.date(`${value}T12:00:00Z`)];
  if (isTyped(collision, value)) return [words.t('collision.quoted', { text: value })];
  const key = choiceKey(collision.path, value);
  return key ? [words.t(key)] : [];
}

/** Says who wrote what, and when. Sent again with the `seen` that this gives, the command replaces it. */
export function collisionRefusal(collisions: readonly Collision[], state: State, seen: number): Refusal {
  const timeZone = setupOf(state).centre?.timeZone;
  const both = (say: (words: Words) => string[]): Bilingual => {
    const said = (words: Words): string => words.list([...new Set(say(words))]);
    return {
      en: said(createWords('en', undefined, timeZone)),
      fa: said(createWords('fa', undefined, timeZone)),
    };
  };
  const told = (collision: Collision, words: Words): string[] => {
    const values = inWords(collision, collision.theirs, words);
    if (values.length > 0) return values;
    const { event, theirs } = collision;
    return [theirs === '' ? words.t('collision.emptied') : describeEvent(event, event.data, state, words)];
  };
  return new Refusal('edit.collided', {
    who: both((words) => collisions.map(({ event }) => actorName(event.actor, words))),
    at: collisions.map(({ event }) => event.enteredAt ?? event.at).reduce((a, b) => (a > b ? a : b)),
    what: both((words) => collisions.flatMap((collision) => told(collision, words))),
    fields: collisions.map(({ path }) => path).join(),
    kinds: [...new Set(collisions.map(({ event }) => splitStream(event.stream).kind))].join(),
    seen,
  });
}
