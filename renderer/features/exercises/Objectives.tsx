import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Scenario } from '../../../shared/exercises/scenario';
import { listLimits } from '../../../shared/exercises/scenario-problems';
import { functionTitle, responseFunctions } from '../../../shared/response/functions';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Empty, Section } from '../../ui/layout';
import { TextField, type PartProps } from './fields';
import { newId, NO_TEXT } from './typed-inject';

type Objective = Scenario['objectives'][number];

export function Objectives({ typed: { objectives, injects }, set }: PartProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const change = (id: string, changes: Partial<Objective>): void =>
    set({ objectives: objectives.map((each) => (each.id === id ? { ...each, ...changes } : each)) });
  const remove = (id: string): void =>
    set(
      {
        objectives: objectives.filter((each) => each.id !== id),
        injects: injects.map((inject) => (inject.objective === id ? { ...inject, objective: '' } : inject)),
      },
      'scenarios.objectiveRemoved',
    );
  return (
    <>
      {objectives.map(({ id, ...objective }, index) => (
        <Section
          key={id}
          title={t('scenarios.objectiveNumber', { number: index + 1 })}
          action={
            <button type="button" className="link" onClick={() => remove(id)}>
              {t('scenarios.remove')}
            </button>
          }
        >
          <div className="columns">
            <TextField
              label="scenarios.objectiveText"
              at={`objectives.${index}`}
              value={objective.text}
              onChange={(text) => change(id, { text })}
            />
            <Choice
              label={t('scenarioField.function')}
              value={objective.function}
              options={responseFunctions}
              titleOf={(option) => functionTitle(option, words)}
              onChange={(chosen) => change(id, { function: chosen })}
            />
          </div>
          <p className="dim">
            {t('scenarios.testedBy', { number: injects.filter((inject) => inject.objective === id).length })}
          </p>
        </Section>
      ))}
      <Section>
        {objectives.length === 0 && <Empty>{t('scenarios.noObjectives')}</Empty>}
        <div>
          <Button
            variant="default"
            disabled={objectives.length >= listLimits.objectives}
            leftSection={<IconPlus size={14} aria-hidden />}
            onClick={() =>
              set({ objectives: [...objectives, { id: newId(), text: NO_TEXT, function: 'M1' }] })
            }
          >
            {t('scenarios.addObjective')}
          </Button>
        </div>
      </Section>
    </>
  );
}
