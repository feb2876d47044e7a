import type { Draft } from '../record/define';
import { splitStream } from '../record/event';

const LEADING_UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/;

/** What an archived entity is asked for by: the UUID that starts its id, often that of the thing it belongs to. */
export const nameIn = (id: string): string | undefined => LEADING_UUID.exec(id)?.[0];

/** Every such name anywhere in a command's fields or an event's data. */
export function* namesIn(value: unknown): Generator<string> {
  const name = typeof value === 'string' && nameIn(value);
  if (name) yield name;
  else if (typeof value === 'object' && value !== null)
    for (const inner of Object.values(value)) yield* namesIn(inner);
}

export const namesOfEvent = ({ stream, incidentId, data }: Draft): Iterable<string> =>
  namesIn([splitStream(stream).id, incidentId, data]);
