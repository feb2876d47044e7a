import type { Call } from '../../../shared/calls/call';
import { notesOf, type CallNotes } from '../../../shared/calls/notes';
import type { State } from '../../../shared/record/entities';
import { searchKey } from '../../../shared/text/normalize';

/** Fewer characters than this would match nearly every phone number. */
const SHORTEST = 3;
const keysOf = new WeakMap<object, string>();

function keyOf(item: Call | CallNotes, texts: () => (string | undefined)[]): string {
  let key = keysOf.get(item);
  if (key === undefined)
    keysOf.set(
      item,
      (key = texts()
        .map((text) => searchKey(text ?? ''))
        .join('\n')),
    );
  return key;
}

export const isNumbered = (call: Call, key: string): boolean => String(call.number) === key;

/** By number, phone, name, place or complaint. `key` is a `searchKey`. */
export function findCalls(state: State, calls: readonly Call[], key: string): readonly Call[] {
  if (!key) return calls;
  return calls.filter((call) => {
    if (isNumbered(call, key)) return true;
    if (key.length < SHORTEST) return false;
    const notes = notesOf(state, call.id);
    const { place, grade } = call;
    return [
      keyOf(notes, () => [notes.phone, notes.callerName, notes.patientName, notes.address, notes.account]),
      keyOf(call, () => [place?.town.en, place?.town.fa, grade?.complaint?.en, grade?.complaint?.fa]),
    ].some((known) => known.includes(key));
  });
}

export const newestFirst = (a: Call, b: Call): number => Date.parse(b.receivedAt) - Date.parse(a.receivedAt);

/** Not yet sent, or its caller is still on the line. */
export const isUnfinished = ({ isOpen, sentAt, talkEndedAt }: Call): boolean =>
  isOpen && !(sentAt && talkEndedAt);
