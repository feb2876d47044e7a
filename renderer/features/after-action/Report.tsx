import './after-action.css';
import { Button } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import {
  afterActionPaper,
  type Remark,
  type Review,
  type Subject,
} from '../../../shared/after-action/report';
import { scoreSections } from '../../../shared/after-action/sections';
import { readText } from '../../../shared/exercises/scenario';
import { incidentTitle } from '../../../shared/incidents/incident';
import { functionTitle } from '../../../shared/response/functions';
import { currentState } from '../../app/record';
import { useFetched } from '../../app/use-fetched';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Empty, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { AddLessonAction } from '../preparedness/AddLessonAction';
import { Entry } from '../response/EntryList';
import { Evaluation } from '../response/Evaluation';
import { chartFigure } from './chart-figure';
import { PartView } from './Parts';
import { useAdvised } from './use-advised';

const REFRESH_MS = 5000;
const tones = { strength: 'done', weakness: 'bad', neutral: 'open' } as const;

function Observations({ remarks, source }: { remarks: readonly Remark[]; source: string }): ReactNode {
  const words = useWords();
  return (
    <Section title={words.t('afterAction.observations')}>
      {remarks.length === 0 && <p className="dim">{words.t('afterAction.noObservations')}</p>}
      <ul>
        {remarks.map(({ id, at, text, verdict, objective }) => (
          <Entry
            key={id}
            title={text}
            standing={[tones[verdict], words.t(`run.verdict.${verdict}`)]}
            details={[words.dateTime(at), objective && readText(objective.text, words)]}
            actions={verdict === 'weakness' && <AddLessonAction text={text} source={source} />}
          />
        ))}
      </ul>
    </Section>
  );
}

interface ReportProps {
  subject: Subject;
  query: string;
  /** More buttons. */
  children: ReactNode;
}

export function Report({ subject, query, children }: ReportProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const review = useFetched<Review>(`/after-action?${query}`, REFRESH_MS);
  const isExercise = Boolean(review?.scores.injects);
  const { scores: advised, refusal, retry } = useAdvised(query, isExercise ? review?.scores.to : undefined);
  const sections = useMemo(
    () => review && scoreSections(review.scores, advised, words),
    [review, advised, words],
  );
  if (!review || !sections)
    return (
      <Section>
        <Empty>{t('afterAction.working')}</Empty>
      </Section>
    );

  const source = subject.title(words);
  return (
    <>
      <Section>
        <div className="row wrapping">
          <div className="grow review-subject">
            <b className="prose">
              <bdi>{source}</bdi>
            </b>
            <p className="dim">
              {t('afterAction.span', {
                from: words.dateTime(review.scores.from),
                to: words.dateTime(review.scores.to),
              })}
            </p>
          </div>
          {children}
          <PaperButton
            fileName={t('afterAction.report')}
            make={(reader) =>
              afterActionPaper({ ...review, advised }, subject, currentState(), reader, (chart) =>
                chartFigure(chart, reader),
              )
            }
          />
        </div>
        {!subject.isOver && <Note tone="warning">{t('afterAction.interim')}</Note>}
        {isExercise && !advised && !refusal && <Note>{t('afterAction.advising')}</Note>}
        {refusal && (
          <Note
            tone="warning"
            action={
              <Button size="compact-xs" onClick={retry}>
                {t('afterAction.retry')}
              </Button>
            }
          >
            {t('afterAction.advice')}: {refusal.inWords(words)}
          </Note>
        )}
      </Section>
      {sections.map(({ title, parts }) => (
        <Section key={title} title={t(title)}>
          {parts.map((part, index) => (
            <PartView key={index} part={part} />
          ))}
        </Section>
      ))}
      {isExercise && <Observations remarks={review.observations} source={source} />}
      {subject.incidents.map((incident) => (
        <div key={incident.id}>
          {subject.incidents.length > 1 && <Note>{incidentTitle(incident, words)}</Note>}
          <Evaluation
            incident={incident}
            followUp={(code, rating, advice) =>
              rating === 'wrong' && (
                <AddLessonAction text={`${functionTitle(code, words)}: ${advice}`} source={source} />
              )
            }
          />
        </div>
      ))}
    </>
  );
}
