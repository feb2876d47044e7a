import { Button, TextInput } from '@mantine/core';
import { IconRadio } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { explainCode } from '../../../shared/coding/explain-code';
import { parseCode } from '../../../shared/coding/parse-code';
import { describeMessage } from '../../../shared/radio/alarm';
import { directory } from '../../../shared/radio/directory';
import { logRadio, readRadioLine } from '../../../shared/radio/radio-log';
import type { State } from '../../../shared/record/entities';
import { Refusal } from '../../../shared/record/refusal';
import { bestMatches } from '../../../shared/text/matching';
import type { Words } from '../../../shared/text/words';
import { useSender } from '../../app/commands';
import { draftEdits, editDraft, useDraft } from '../../app/draft';
import type { SearchHit, SearchQuery } from '../../app/feature';
import { openPanel } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { typeLatinLetters } from '../../ui/latin-keys';
import { Code } from '../../ui/layout';
import { Note } from '../../ui/Note';

const FORM = 'radio';
const INPUT_ID = 'radio-line';
const typedLine = (): string => draftEdits<{ line: string }>(FORM).line ?? '';

export function focusRadioLine(): void {
  // The missions have a radio line of their own, and a dispatcher stays there.
  if (!document.getElementById(INPUT_ID)) flushSync(() => openPanel('readiness'));
  const focus = (): void => document.getElementById(INPUT_ID)?.focus();
  // At once, so that no key is lost, and again after any dialog that is closing.
  focus();
  requestAnimationFrame(focus);
}

export function addToRadioLine(code: string): void {
  editDraft(FORM, { line: `${typedLine().trim()} ${code} `.trimStart() });
  focusRadioLine();
}

/** Radio codes by number or by meaning. */
export function searchRadio({ key, words }: SearchQuery): SearchHit[] {
  return bestMatches(key, directory, ({ code, meaning }) => [code, meaning.fa, meaning.en], 4).map(
    ({ item, rank }) => ({
      id: `radio/${item.code}`,
      code: item.code,
      title: item.meaning[words.language],
      detail: words.t('radio.title'),
      rank,
      open: () => addToRadioLine(item.code),
    }),
  );
}

function preview(line: string, state: State, words: Words): string {
  if (line.trim() === '') return words.t('radio.hint');
  try {
    const { message, status, urgency, units } = readRadioLine(line, state);
    const caller = parseCode(message.caller);
    return [
      describeMessage(message, words),
      !('zone' in caller) && explainCode(caller, words),
      status && words.t('radio.becomes', { status: words.t(`status.${status}`) }),
      !status &&
        units[0]?.id === message.caller &&
        words.t('radio.stays', { status: words.t(`status.${units[0].status}`) }),
      urgency && words.t('radio.staysInView'),
    ]
      .filter(Boolean)
      .join(' · ');
  } catch (error) {
    if (error instanceof Refusal) return error.inWords(words);
    throw error;
  }
}

/** Type what was heard; the line under the box says what Enter will do. */
export function RadioLine(): ReactNode {
  const words = useWords();
  const draft = useDraft(FORM, { line: '' });
  const { send } = useSender();
  const input = useRef<HTMLInputElement>(null);
  // Kept with their text, since the operator may be typing the next by the time one is refused.
  const [refused, setRefused] = useState<{ line: string; cause: Refusal }[]>([]);
  const { line } = draft.values;
  const outcome = useSelect((state) => preview(line, state, words));
  const typeCode = typeLatinLetters((typed) => draft.set({ line: typed }));

  async function submit(): Promise<void> {
    if (line.trim() === '') return;
    // Selected at once, so that the next message replaces this one even while it is being saved.
    input.current?.select();
    const accepted = await send(logRadio, { line }, (cause) =>
      setRefused((earlier) => [...earlier, { line, cause }]),
    );
    if (accepted && typedLine() === line) draft.set({ line: '' });
    if (accepted) setRefused((earlier) => earlier.filter((each) => each.line !== line));
  }

  return (
    <form
      className="radio-line"
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <div className="row">
        <IconRadio size={20} aria-hidden />
        <TextInput
          ref={input}
          id={INPUT_ID}
          className="grow code-input"
          size="sm"
          dir="ltr"
          aria-label={words.t('radio.line')}
          placeholder="M-6073 10-97"
          // Only the caller's letters are Latin; the words after the code may be Persian.
          onKeyDown={(event) =>
            /^[A-Za-z]?$/.test(line.slice(0, event.currentTarget.selectionStart ?? 0)) && typeCode(event)
          }
          {...draft.field('line')}
        />
        <Button type="submit" size="sm">
          {words.t('radio.log')}
        </Button>
      </div>
      <p className="dim" role="status">
        {outcome}
      </p>
      {refused.length > 0 && (
        <Note
          tone="alarm"
          action={
            <Button variant="default" size="compact-xs" onClick={() => setRefused([])}>
              {words.t('action.understood')}
            </Button>
          }
        >
          {refused.map((each, index) => (
            <p key={index}>
              {words.t('radio.notLogged')} <Code>{each.line}</Code> · {each.cause.inWords(words)}
            </p>
          ))}
        </Note>
      )}
    </form>
  );
}
