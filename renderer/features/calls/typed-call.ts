import { useEffect, useRef } from 'react';
import type { Call } from '../../../shared/calls/call';
import { noteCall, notesOf, type CallNotes } from '../../../shared/calls/notes';
import { updateCall } from '../../../shared/calls/take-call';
import type { Words } from '../../../shared/text/words';
import { draftEdits, forgetEdits, useDraft, type Draft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { readLocation, typedLocation, type TypedLocation } from '../../map/LocationField';
import { readNumber, typedNumber, type Typed } from '../../ui/typed-values';
import { order, type Box } from './outbox';

const PAUSE_MS = 1200;
const ANSWER = 'answer:';

export type NoteName = Exclude<keyof CallNotes, 'id' | 'answers'>;
type TypedAge = Record<'years' | 'months', string>;
type TypedCall = Record<NoteName | 'casualties', string> & { age: TypedAge; location: TypedLocation };

export function readAge({ years, months }: TypedAge, words: Words): Typed<number> {
  const parts = [
    readNumber(years, { min: 0, max: 127 }, words),
    readNumber(months, { min: 0, max: 36 }, words),
  ];
  const [inYears, inMonths] = parts.map(({ value }) => value);
  const isEmpty = inYears === undefined && inMonths === undefined;
  return (
    parts.find(({ error }) => error) ?? (isEmpty ? {} : { value: (inYears ?? 0) + (inMonths ?? 0) / 12 })
  );
}

export const readCasualties = (text: string, words: Words): Typed<number> =>
  readNumber(text, { min: 0, max: 100_000, isWhole: true }, words);

function typedAge(age: number | null, words: Words): TypedAge {
  if (age === null) return { years: '', months: '' };
  const months = Math.round(age * 12);
  return {
    years: typedNumber(Math.floor(months / 12), words),
    months: typedNumber(months % 12 || null, words),
  };
}

/** One command a box, so that one that is refused takes no other with it. What cannot be read stays a draft. */
function record(
  callId: string,
  name: string,
  typed: unknown,
  words: Words,
  box: Box,
): Promise<boolean> | false {
  const id = crypto.randomUUID();
  if (name === 'location') {
    const point = readLocation(typed as TypedLocation, words);
    return point !== undefined && order(updateCall, { callId, point }, id, box);
  }
  if (name === 'age' || name === 'casualties') {
    const { value = null, error } =
      name === 'age' ? readAge(typed as TypedAge, words) : readCasualties(typed as string, words);
    return !error && order(updateCall, { callId, [name]: value }, id, box);
  }
  const answers = { [name.slice(ANSWER.length)]: typed as string };
  return order(noteCall, { callId, ...(name.startsWith(ANSWER) ? { answers } : { [name]: typed }) }, id, box);
}

export interface Typing extends Draft<TypedCall> {
  /** Props for the box of an answer that has no field of its own. */
  answer(key: string): ReturnType<Draft<TypedCall>['field']>;
  /** Sends what has been typed. Drafts go only once the box is left: the record's tidied text must not replace one under the cursor. */
  save(isLeaving?: boolean): void;
}

/** All that is typed on a call: in a draft at once, and in the record after a pause. */
export function useTyping(call: Call): Typing {
  const words = useWords();
  const form = `call/${call.id}`;
  const notes = useSelect((state) => notesOf(state, call.id));
  const draft = useDraft<TypedCall>(form, {
    ...notes,
    age: typedAge(call.age, words),
    casualties: typedNumber(call.casualties, words),
    location: typedLocation(call.place ?? undefined),
  });
  const sent = useRef(new Map<string, { typed: unknown; isRecorded: Promise<boolean> | false }>());

  const save = (isLeaving = false): void => {
    for (const [name, typed] of Object.entries(draftEdits(form))) {
      const before = sent.current.get(name);
      const box: Box = {
        ...draft,
        giveWay: () => forgetEdits(form, { [name]: Reflect.get(draftEdits(form), name) as unknown }),
        saveAgain: () => latestSave.current(),
      };
      const isRecorded =
        before && before.typed === typed ? before.isRecorded : record(call.id, name, typed, words, box);
      sent.current.set(name, { typed, isRecorded });
      if (!isRecorded) continue;
      void isRecorded.then((isAccepted) => {
        if (isAccepted && !isLeaving) return;
        sent.current.delete(name);
        if (isAccepted) forgetEdits(form, { [name]: typed });
      });
    }
  };
  const latestSave = useRef(save);
  latestSave.current = save;
  useEffect(() => {
    const pause = setTimeout(() => latestSave.current(), PAUSE_MS);
    return () => clearTimeout(pause);
  }, [draft.edits]);
  useEffect(() => () => latestSave.current(true), []);

  return {
    ...draft,
    save,
    answer: (key) => ({
      value: (draft.edits as Record<string, string>)[ANSWER + key] ?? notes.answers[key] ?? '',
      onChange: (event) => draft.set({ [ANSWER + key]: event.currentTarget.value }),
    }),
  };
}
