import { Button } from '@mantine/core';
import { IconPlayerPause, IconPlayerPlay, IconPlayerSkipForward } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { setClock } from '../../../shared/exercises/control';
import { describeMinutes } from '../../../shared/exercises/describe';
import { speeds, type Exercise } from '../../../shared/exercises/exercise';
import { minutesOfInjectsLeft } from '../../../shared/exercises/pending';
import type { Scenario } from '../../../shared/exercises/scenario';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { usePreference } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Confirm } from '../../ui/Confirm';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { openWindowOn } from './enter';
import { ExerciseTime } from './ExerciseStrip';
import { useExerciseRequest } from './use-request';

type Speed = (typeof speeds)[number];
const SKIPS = [5, 15, 60, 360];

function Skips({ isUnderWay }: { isUnderWay: boolean }): ReactNode {
  const { t } = useWords();
  const record = usePreference('record');
  const now = useNow(MINUTE);
  const left = useSelect((state) => minutesOfInjectsLeft(state, now));
  const { ask, isBusy, refusal } = useExerciseRequest();
  const skip = (minutes: number, untilInject = false) => ({
    variant: 'default',
    disabled: !isUnderWay || minutes === 0,
    onClick: ({ detail }: { detail: number }) =>
      detail <= 1 && void ask('POST', `/${record}/skip`, { minutes, untilInject }),
  });
  return (
    <>
      <div className="row wrapping" role="group" aria-label={t('run.skip')} aria-busy={isBusy}>
        <span className="dim">{t('run.skip')}</span>
        {SKIPS.map((minutes) => (
          <Button key={minutes} {...skip(minutes)}>
            {minutes < 60 ? t('run.skipMinutes', { minutes }) : t('run.skipHours', { hours: minutes / 60 })}
          </Button>
        ))}
        <Button leftSection={<IconPlayerSkipForward size={14} />} {...skip(left, true)}>
          {t('run.skipToNext')}
        </Button>
        <span className="dim" role="status">
          {isBusy && t('run.skipping')}
        </span>
      </div>
      <RefusalNote refusal={refusal} />
    </>
  );
}

export function ClockControls({ exercise, scenario }: { exercise: Exercise; scenario: Scenario }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { phase } = exercise;
  const record = usePreference('record');
  const { send, refusal } = useSender();
  // Before the start there is no clock to set, so the choice waits here.
  const [firstSpeed, setFirstSpeed] = useState<Speed>(1);
  const speed = phase === 'ready' ? firstSpeed : (exercise.speed as Speed);
  const isPastPlan = useNow(MINUTE) >= Date.parse(exercise.startsAt) + scenario.minutes * MINUTE;
  const isRunning = phase === 'running';
  const Icon = isRunning ? IconPlayerPause : IconPlayerPlay;

  return (
    <Section>
      <div className="row run-clock">
        <ExerciseTime exercise={exercise} />
        <span className="dim grow">
          {t('run.planned', { span: describeMinutes(scenario.minutes, words) })}
        </span>
        <Button variant="default" onClick={() => openWindowOn(record)}>
          {t('run.playerWindow')}
        </Button>
        {phase !== 'ended' && (
          <Confirm
            label={t('run.end')}
            question={t('run.endQuestion')}
            act={(order) => order(setClock, { phase: 'ended' })}
          />
        )}
      </div>
      {phase === 'ended' ? (
        <Note>{t('run.endedHint')}</Note>
      ) : (
        <>
          <div className="row">
            <Button
              miw={130}
              leftSection={<Icon size={14} />}
              onClick={({ detail }) =>
                detail <= 1 && void send(setClock, { phase: isRunning ? 'paused' : 'running', speed })
              }
            >
              {t(isRunning ? 'run.pause' : phase === 'ready' ? 'run.start' : 'run.resume')}
            </Button>
            <div className="grow">
              <Segments
                hideLabel
                label={t('run.speed')}
                value={String(speed)}
                options={speeds.map(String)}
                titleOf={(option) => t('run.times', { speed: Number(option) })}
                onChange={(option) => {
                  const chosen = Number(option) as Speed;
                  if (phase === 'ready') setFirstSpeed(chosen);
                  else void send(setClock, { phase, speed: chosen });
                }}
              />
            </div>
          </div>
          <Skips isUnderWay={phase !== 'ready'} />
          {isPastPlan && <Note tone="warning">{t('run.pastPlan')}</Note>}
        </>
      )}
      <RefusalNote refusal={refusal} />
    </Section>
  );
}
