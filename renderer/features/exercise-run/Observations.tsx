import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { observe } from '../../../shared/exercises/control';
import { observationKind, type Exercise, type Observation } from '../../../shared/exercises/exercise';
import { readText, type Scenario } from '../../../shared/exercises/scenario';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice, Segments } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Empty, Section } from '../../ui/layout';
import { sinceStart } from './exercise-time';

const verdicts: Observation['verdict'][] = ['strength', 'neutral', 'weakness'];

export function Observations({ exercise, scenario }: { exercise: Exercise; scenario: Scenario }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const draft = useDraft('exercise/observation', {
    text: '',
    objective: '',
    verdict: 'neutral' as Observation['verdict'],
  });
  const noted = useSelect((state) =>
    state
      .all(observationKind)
      .toReversed()
      .sort((a, b) => b.at.localeCompare(a.at)),
  );
  const { objective, verdict } = draft.values;

  function titleOf(id: string | null): string {
    const found = scenario.objectives.find((each) => each.id === id);
    return found ? readText(found.text, words) : t('run.noObjective');
  }
  async function submit(): Promise<void> {
    if (await send(observe, { ...draft.values, objective: objective || null })) draft.clearSaved();
  }

  return (
    <div className="run-halves">
      <Section title={t('run.newObservation')}>
        <Form submitLabel={t('run.observe')} refusal={refusal} onSubmit={submit}>
          <Textarea label={t('run.observation')} dir="auto" rows={3} {...draft.field('text')} />
          <Choice
            label={t('run.objective')}
            value={objective}
            options={['', ...scenario.objectives.map(({ id }) => id)]}
            titleOf={titleOf}
            onChange={(id) => draft.set({ objective: id })}
          />
          <Segments
            hideLabel
            label={t('run.verdict')}
            value={verdict}
            options={verdicts}
            titleOf={(option) => t(`run.verdict.${option}`)}
            onChange={(option) => draft.set({ verdict: option })}
          />
        </Form>
      </Section>
      <Section title={t('run.view.observations')}>
        {noted.length === 0 && <Empty>{t('run.noObservations')}</Empty>}
        <ul className="stack">
          {noted.map((each) => (
            <li key={each.id} className="run-card">
              <div className="row">
                <time dir="ltr" className="run-time">
                  {sinceStart(Date.parse(each.at), exercise, words)}
                </time>
                <bdi className="dim grow">{titleOf(each.objective)}</bdi>
                <span className="run-state" data-state={each.verdict}>
                  {t(`run.verdict.${each.verdict}`)}
                </span>
              </div>
              <p className="prose" dir="auto">
                {each.text}
              </p>
            </li>
          ))}
        </ul>
      </Section>
    </div>
  );
}
