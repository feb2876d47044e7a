import type { ReactNode } from 'react';
import { actionName, injectLabel, triggerTypeName } from '../../../shared/exercises/describe';
import { playerActions } from '../../../shared/exercises/scenario';
import { levels, type Level } from '../../../shared/incidents/levels';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { NumberField, ProblemLine, TextField, useProblem, type InjectProps } from './fields';
import { KindFields } from './KindFields';
import { timelineOf } from './typed-inject';

function LevelChoice(props: { value: Level | ''; onChange(level: Level | ''): void }): ReactNode {
  const { t } = useWords();
  return (
    <Choice
      {...props}
      label={t('scenarioField.level')}
      options={['', ...levels]}
      titleOf={(level) => level || t('scenarios.anyLevel')}
    />
  );
}

function TriggerFields({ typed, inject, at, change }: InjectProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const problem = useProblem();
  const { when } = inject;
  const others = new Map(
    timelineOf(typed.injects).flatMap(({ inject: other }) =>
      other.id === inject.id
        ? []
        : [[other.id, injectLabel(other, words) || t('scenarios.untitled')] as const],
    ),
  );
  return (
    <>
      <div className="columns">
        <Choice
          label={t('scenarioField.trigger')}
          value={when}
          options={['timed', 'after-action', 'unless-action', 'after-inject', 'manual']}
          titleOf={(type) => triggerTypeName(type, words)}
          onChange={(type) => change({ when: type })}
        />
        {(when === 'timed' || when === 'unless-action') && (
          <NumberField
            label="scenarioField.minute"
            at={`${at}.trigger.minute`}
            value={inject.minute}
            onChange={(minute) => change({ minute })}
          />
        )}
        {(when === 'after-action' || when === 'after-inject') && (
          <NumberField
            label="scenarios.delay"
            at={`${at}.trigger.minutes`}
            value={inject.delay}
            onChange={(delay) => change({ delay })}
          />
        )}
      </div>
      {(when === 'after-action' || when === 'unless-action') && (
        <div className="columns">
          <Choice
            label={t('scenarioField.action')}
            value={inject.action}
            options={playerActions}
            titleOf={(action) => actionName(action, words)}
            onChange={(action) => change({ action })}
          />
          {inject.action === 'level-declared' && (
            <LevelChoice value={inject.level} onChange={(level) => change({ level })} />
          )}
        </div>
      )}
      {when === 'after-inject' && (
        <Choice
          label={t('scenarioField.inject')}
          value={others.has(inject.after) ? inject.after : ''}
          options={['', ...others.keys()]}
          titleOf={(id) => others.get(id) ?? '—'}
          onChange={(after) => change({ after })}
        />
      )}
      <ProblemLine>{problem(`${at}.trigger.inject`)}</ProblemLine>
    </>
  );
}

function ExpectedFields({ typed, inject, at, change }: InjectProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const objectives = new Map(
    typed.objectives.map((objective) => [
      objective.id,
      injectLabel(objective, words) || t('scenarios.untitled'),
    ]),
  );
  return (
    <>
      <div className="columns">
        <Choice
          label={t('scenarioField.expected')}
          value={inject.expected}
          options={['', ...playerActions, 'judged']}
          titleOf={(action) => (action ? actionName(action, words) : t('scenarios.nothing'))}
          onChange={(expected) => change({ expected })}
        />
        {inject.expected && (
          <NumberField
            label="scenarioField.withinMinutes"
            at={`${at}.expected.withinMinutes`}
            value={inject.within}
            onChange={(within) => change({ within })}
          />
        )}
      </div>
      {inject.expected === 'level-declared' && (
        <LevelChoice value={inject.expectedLevel} onChange={(expectedLevel) => change({ expectedLevel })} />
      )}
      {inject.expected && (
        <TextField
          label="scenarios.goodAnswer"
          at={`${at}.expected.text`}
          value={inject.expectedText}
          onChange={(expectedText) => change({ expectedText })}
        />
      )}
      {objectives.size > 0 && (
        <Choice
          label={t('scenarioField.objective')}
          value={inject.objective}
          options={['', ...objectives.keys()]}
          titleOf={(id) => objectives.get(id) ?? '—'}
          onChange={(objective) => change({ objective })}
        />
      )}
    </>
  );
}

export function InjectForm(props: InjectProps): ReactNode {
  const { inject, at, change } = props;
  return (
    <>
      <TextField
        label={inject.kind === 'call' ? 'scenarios.callerSays' : 'scenarios.playersHear'}
        rows={2}
        at={`${at}.text`}
        value={inject.text}
        onChange={(text) => change({ text })}
      />
      <TextField
        label="scenarioField.from"
        at={`${at}.from`}
        value={inject.from}
        onChange={(from) => change({ from })}
      />
      <TriggerFields {...props} />
      <KindFields {...props} />
      <hr />
      <ExpectedFields {...props} />
    </>
  );
}
