import type { ReactNode } from 'react';
import { checklistOf } from '../../../shared/response/checklist';
import { functionTitle, type ResponseFunction } from '../../../shared/response/functions';
import { rateFunction, ratings, type Mark } from '../../../shared/response/marks';
import { evaluationSheet } from '../../../shared/response/papers';
import { useWords } from '../../app/words';
import { Code, Stats } from '../../ui/layout';
import { CommandButton } from './CommandButton';
import { EntryList, Standing, useWholeRecord, type ViewProps } from './EntryList';
import { optionsOf } from './form-fields';

const tones = { right: 'done', 'partly-right': 'under-way', wrong: 'bad' } as const;

interface EvaluationProps extends ViewProps {
  /** Shown under a function's advice. */
  followUp?(code: ResponseFunction, rating: Mark['rating'], advice: string): ReactNode;
}

export function Evaluation({ incident, followUp }: EvaluationProps): ReactNode {
  const words = useWords();
  const items = checklistOf(useWholeRecord(), incident);
  const options = optionsOf(ratings, (rating) => words.t(`rating.${rating}`));
  return (
    <EntryList
      incident={incident}
      title="function.M15"
      sheet={evaluationSheet}
      summary={
        <Stats
          figures={options.map(([rating, title]) => [
            title,
            words.number(items.filter(({ mark }) => mark.rating === rating).length),
          ])}
        />
      }
    >
      {items.map(({ code, status, evidence, mark: { rating, advice } }) => (
        <li key={code} className="response-function response-rating" aria-label={functionTitle(code, words)}>
          <Code>{code}</Code>
          <div>
            <b>{words.t(`function.${code}`)}</b>
            <p className="dim">{evidence?.text(words) ?? words.t(`functionState.${status}`)}</p>
            <p className="prose">
              <bdi>{advice}</bdi>
            </p>
            {followUp?.(code, rating, advice)}
          </div>
          <div>{rating && <Standing tone={tones[rating]}>{words.t(`rating.${rating}`)}</Standing>}</div>
          <CommandButton
            label="evaluation.rate"
            about={functionTitle(code, words)}
            command={rateFunction}
            given={{ incidentId: incident.id, code }}
            fields={[
              {
                name: 'rating',
                label: 'evaluation.rating',
                type: 'choice',
                options,
                initial: rating ?? undefined,
              },
              { name: 'advice', label: 'evaluation.advice', type: 'paragraph', initial: advice },
            ]}
          />
        </li>
      ))}
    </EntryList>
  );
}
