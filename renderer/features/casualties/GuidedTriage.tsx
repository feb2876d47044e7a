import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { describeSign } from '../../../shared/casualties/describe-signs';
import { avpuLevels, triageBySigns, type Sign, type Signs } from '../../../shared/casualties/start';
import type { Category } from '../../../shared/casualties/triage';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { readNumber } from '../../ui/typed-values';

function NumberQuestion({
  sign,
  isFirst,
  onAnswer,
}: {
  sign: 'respRate' | 'capRefill';
  isFirst: boolean;
  onAnswer(value: number): void;
}): ReactNode {
  const words = useWords();
  const [typed, setTyped] = useState('');
  const { value, error } = readNumber(typed, { min: 0, max: sign === 'respRate' ? 200 : 60 }, words);
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        if (value !== undefined) onAnswer(value);
      }}
    >
      <TextInput
        autoFocus={isFirst}
        w={110}
        size="sm"
        inputMode="decimal"
        aria-label={words.t(`sign.${sign}`)}
        error={error}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      <Button type="submit" size="sm" variant="default">
        {words.t('triage.next')}
      </Button>
    </form>
  );
}

function Question({
  sign,
  isFirst,
  onAnswer,
}: {
  sign: Sign;
  isFirst: boolean;
  onAnswer(value: Signs[Sign]): void;
}): ReactNode {
  const words = useWords();
  const answers = sign === 'avpu' ? avpuLevels : [true, false];
  return (
    <div
      className="question"
      role="group"
      aria-label={words.t(`sign.${sign}`)}
      onKeyDown={({ code, target, repeat }) => {
        const answer = answers[Number(/^(?:Digit|Numpad)(\d)$/.exec(code)?.[1]) - 1];
        if (
          answer !== undefined &&
          !repeat &&
          target instanceof HTMLButtonElement &&
          sign !== 'respRate' &&
          sign !== 'capRefill'
        )
          onAnswer(answer);
      }}
      // The digit that answers one question must not be typed into the next.
      onKeyDownCapture={(event) =>
        /^(Digit|Numpad)\d$/.test(event.code) &&
        event.target instanceof HTMLButtonElement &&
        event.preventDefault()
      }
    >
      <b>{words.t(isFirst ? 'triage.ask' : 'triage.orElse', { sign: words.t(`sign.${sign}`) })}</b>
      {sign === 'respRate' || sign === 'capRefill' ? (
        <NumberQuestion sign={sign} isFirst={isFirst} onAnswer={onAnswer} />
      ) : (
        <div className="row">
          {answers.map((answer, index) => (
            <Button
              key={String(answer)}
              size="sm"
              variant="default"
              autoFocus={isFirst && index === 0}
              data-autofocus={(isFirst && index === 0) || undefined}
              leftSection={<kbd aria-hidden>{index + 1}</kbd>}
              onClick={() => onAnswer(answer)}
            >
              {describeSign(sign, { [sign]: answer }, words)}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

interface GuidedTriageProps {
  form: string;
  age?: number | null;
  /** Resolves to whether the result was taken. */
  onResult(category: Category, signs: Signs): Promise<unknown>;
}

/** One question at a time, with the path so far above it. Any step can be answered again. */
export function GuidedTriage({ form, age: knownAge, onResult }: GuidedTriageProps): ReactNode {
  const words = useWords();
  const draft = useDraft(form, { age: words.digits(String(knownAge ?? '')), answers: {} as Signs });
  const { value: age, error } = readNumber(draft.values.age, { min: 0, max: 130 }, words);
  const given = { ...draft.values.answers, age };
  const { method, category, path, missing } = triageBySigns(given);
  const upTo = (step: number): Signs =>
    Object.fromEntries(path.slice(0, step).map((sign) => [sign, given[sign]]));

  return (
    <div className="stack">
      <div className="row">
        <TextInput
          w={150}
          label={words.t('triage.age')}
          inputMode="decimal"
          placeholder={words.t('figure.unknown')}
          error={error}
          {...draft.field('age')}
        />
        <p className="grow dim">{words.t(`triage.uses.${method}`)}</p>
      </div>
      <ol className="triage-path">
        {path.map((sign, step) => (
          <li key={sign} className="list-row">
            <span className="grow">{words.t(`sign.${sign}`)}</span>
            <b>{describeSign(sign, given, words)}</b>
            <button className="link" onClick={() => draft.set({ answers: upTo(step) })}>
              {words.t('triage.change')}
            </button>
          </li>
        ))}
      </ol>
      {missing.map((sign, index) => (
        <Question
          key={sign}
          sign={sign}
          isFirst={index === 0}
          onAnswer={(value) => draft.set({ answers: { ...upTo(path.length), [sign]: value } })}
        />
      ))}
      {category !== 'incomplete' && (
        <button
          autoFocus
          className="triage-key"
          data-colour={category}
          onClick={async () =>
            !error && (await onResult(category, { ...upTo(path.length), age })) && draft.clear()
          }
        >
          <b>{words.t('scene.tagAs', { colour: words.t(`category.${category}`) })}</b>
          <small>{words.t(`priority.${category}`)}</small>
        </button>
      )}
    </div>
  );
}
