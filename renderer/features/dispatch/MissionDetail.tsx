import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { callKind } from '../../../shared/calls/call';
import { recallUnit } from '../../../shared/dispatch/assign';
import {
  isAfter,
  missionSteps,
  sceneOutcomes,
  type Mission,
  type MissionOutcome,
  type MissionStep,
} from '../../../shared/dispatch/mission';
import { advanceMission, finishMission } from '../../../shared/dispatch/mission-commands';
import { unitKind } from '../../../shared/fleet/unit';
import { radioCodes } from '../../../shared/radio/effects';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { useTypedInstant } from '../../ui/typed-values';
import { openCallOnScreen } from '../calls/active-call';
import { CommandButton } from '../response/CommandButton';
import { optionsOf } from '../response/form-fields';
import { Destination } from './Destination';
import { Address, complaintOf } from './parts';
import { focusList, goToCall } from './view';

/** What the crew says on the radio to the same effect. */
const codes: Partial<Record<MissionStep | MissionOutcome, string>> = {
  'en-route': radioCodes.onTheWay,
  'on-scene': radioCodes.arrived,
  transporting: radioCodes.onTheWay,
  'at-hospital': radioCodes.arrived,
  'handed-over': '10-26',
  treated: '10-29',
  gone: '10-32',
  died: '10-35',
  completed: '10-24',
};

export function Recall({ mission }: { mission: Mission }): ReactNode {
  const { t } = useWords();
  if (!mission.isActive || isAfter(mission.step, 'en-route')) return null;
  return (
    <CommandButton
      label="dispatch.recall"
      command={recallUnit}
      given={{ missionId: mission.id }}
      fields={[{ name: 'reason', label: 'dispatch.reason', isRequired: true }]}
    >
      <p>{t('dispatch.recallHint', { code: mission.unit })}</p>
    </CommandButton>
  );
}

function Finish({ mission }: { mission: Mission }): ReactNode {
  const { t } = useWords();
  if (!mission.isActive || isAfter('on-scene', mission.step)) return null;
  const titleOf = (outcome: MissionOutcome): string =>
    `${t(`mission.outcome.${outcome}`)}${codes[outcome] ? ` (\u2066${codes[outcome]}\u2069)` : ''}`;
  return (
    <CommandButton
      label="dispatch.finish"
      command={finishMission}
      given={{ missionId: mission.id }}
      fields={[
        {
          name: 'outcome',
          label: 'dispatch.outcome',
          type: 'choice',
          options: optionsOf(sceneOutcomes, titleOf),
          initial: mission.outcome ?? undefined,
        },
        { name: 'note', label: 'dispatch.note' },
        { name: 'at', label: 'dispatch.happenedAt', type: 'past' },
      ]}
    />
  );
}

function Steps({ mission, canCarry }: { mission: Mission; canCarry: boolean }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const draft = useDraft(`dispatch/step/${mission.id}`, { at: '' });
  const at = useTypedInstant(draft.values.at);
  const [isTried, setIsTried] = useState(false);
  const isAhead = (step: MissionStep): boolean => mission.isActive && isAfter(step, mission.step);
  const steps = missionSteps.filter(
    (step) =>
      mission.times[step] ||
      !isAfter(step, 'on-scene') ||
      (canCarry && (mission.isActive || mission.outcome === 'delivered')),
  );
  const next = steps.find(isAhead);

  async function stamp(step: MissionStep | undefined): Promise<void> {
    setIsTried(Boolean(at.error));
    if (!step || step === 'assigned' || at.error) return;
    // Before the save: by its end the dispatcher may be typing on the radio line.
    focusList();
    if (await send(advanceMission, { missionId: mission.id, step, at: at.value })) draft.clear();
  }

  return (
    <Section title={t('dispatch.steps')}>
      <ol className="mission-steps">
        {steps.map((step) => {
          const [time, name] = [mission.times[step], t(`mission.step.${step}`)];
          const isNext = step === next;
          return (
            <li key={step} className="row" aria-current={isNext ? 'step' : undefined}>
              <span className="grow">{name}</span>
              <span className="dim">{codes[step] && <Code>{codes[step]}</Code>}</span>
              {isAhead(step) ? (
                <Button
                  size="compact-xs"
                  variant={isNext ? 'filled' : 'default'}
                  aria-label={t('dispatch.stampStep', { step: name })}
                  {...(isNext && { 'aria-keyshortcuts': 'N', 'data-first': true, 'data-acts': true })}
                  onClick={() => void stamp(step)}
                >
                  {t('dispatch.stamp')}
                </Button>
              ) : time ? (
                <time dateTime={time} title={words.dateTime(time)}>
                  {words.time(time)}
                </time>
              ) : (
                <span className="dim">{t('dispatch.notReported')}</span>
              )}
            </li>
          );
        })}
      </ol>
      {next && (
        <div className="row">
          <label className="dim grow" htmlFor="step-time">
            {t('dispatch.happenedAt')}
          </label>
          <TextInput
            id="step-time"
            w={170}
            placeholder={t('dispatch.now')}
            aria-keyshortcuts="T"
            error={isTried && at.error}
            onKeyDown={(event) => event.key === 'Enter' && !event.repeat && void stamp(next)}
            {...draft.field('at')}
          />
        </div>
      )}
      <RefusalNote refusal={refusal} />
    </Section>
  );
}

export function MissionDetail({ mission }: { mission: Mission }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { callId, outcome, endedAt } = mission;
  const call = useSelect((state) => state.get(callKind, callId));
  const canCarry = useSelect((state) => state.get(unitKind, mission.unit)?.vehicle !== 'motorlance');
  return (
    <>
      <Section>
        <div className="row wrapping">
          <h3 className="grow">
            <Code>{mission.unit}</Code>
          </h3>
          <Recall mission={mission} />
          <Finish mission={mission} />
        </div>
        {call && (
          <div className="board-facts">
            <span>
              <button className="link" onClick={() => (call.isOpen ? goToCall : openCallOnScreen)(callId)}>
                {t('dispatch.call', { number: call.number })}
              </button>{' '}
              · {complaintOf(call, words)} · {t('dispatch.receivedAt', { time: words.time(call.receivedAt) })}
            </span>
            <Address call={call} />
          </div>
        )}
        {mission.reason && <p className="dim">{t('dispatch.sentBecause', { reason: mission.reason })}</p>}
        {outcome && (
          <Note>
            {t(`mission.outcome.${outcome}`)}
            {endedAt && ` · ${words.dateTime(endedAt)}`}
          </Note>
        )}
      </Section>
      <Steps mission={mission} canCarry={canCarry} />
      {canCarry && (mission.isActive || outcome === 'delivered') && (
        <Destination mission={mission} from={call?.place ?? null} />
      )}
    </>
  );
}
