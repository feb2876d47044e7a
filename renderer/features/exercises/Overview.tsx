import type { ReactNode } from 'react';
import { hazards } from '../../../shared/incidents/incident';
import { useWords } from '../../app/words';
import { LocationField } from '../../map/LocationField';
import { Choice } from '../../ui/Choice';
import { Section } from '../../ui/layout';
import { NumberField, ProblemLine, TextField, useProblem, type PartProps } from './fields';

export function Overview({ typed, set }: PartProps): ReactNode {
  const { t } = useWords();
  const problem = useProblem();
  const bound = <Name extends 'title' | 'briefing' | 'notes' | 'minutes' | 'reachKm' | 'seed'>(
    name: Name,
  ) => ({
    at: name,
    value: typed[name],
    onChange: (value: unknown) => set({ [name]: value }),
  });
  return (
    <Section>
      <TextField label="scenarioField.title" {...bound('title')} />
      <div className="columns">
        <Choice
          label={t('scenarioField.hazard')}
          value={typed.hazard}
          options={hazards}
          titleOf={(hazard) => t(`hazard.${hazard}`)}
          onChange={(hazard) => set({ hazard })}
        />
        <NumberField label="scenarios.length" {...bound('minutes')} />
        <NumberField label="scenarioField.reachKm" {...bound('reachKm')} />
        <NumberField label="scenarioField.seed" {...bound('seed')} />
      </div>
      <p className="dim">{`${t('scenarios.minutesHint')} ${t('scenarios.seedHint')}`}</p>
      <LocationField
        typed={typed.place}
        isRequiredNow={false}
        onChange={(changes) => set({ place: { ...typed.place, ...changes } })}
      />
      <ProblemLine>{problem('place')}</ProblemLine>
      <TextField label="scenarioField.briefing" rows={3} {...bound('briefing')} />
      <TextField label="scenarioField.notes" rows={2} {...bound('notes')} />
    </Section>
  );
}
