import './exercise-run.css';
import { IconPlayerPause, IconPlayerPlay, IconPlayerStop } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { exerciseOf, type Exercise } from '../../../shared/exercises/exercise';
import { readText } from '../../../shared/exercises/scenario';
import { useNow } from '../../app/clock';
import { useSelect } from '../../app/record';
import { useIsController } from '../../app/role';
import { useWords } from '../../app/words';
import { leaveForLive } from './enter';
import { sinceStart } from './exercise-time';

const icons = {
  ready: IconPlayerPause,
  running: IconPlayerPlay,
  paused: IconPlayerPause,
  ended: IconPlayerStop,
};

export function ExerciseTime({ exercise }: { exercise: Exercise }): ReactNode {
  return (
    <time dir="ltr" className="run-time">
      {sinceStart(useNow(), exercise, useWords())}
    </time>
  );
}

/** Across the top of every screen of an exercise, the wall's too. */
export function ExerciseStrip(): ReactNode {
  const words = useWords();
  const { t } = words;
  const exercise = useSelect(exerciseOf);
  const isController = useIsController();
  if (!exercise) return null;
  const { title, phase, speed } = exercise;
  const Icon = icons[phase];
  return (
    <section className="exercise-strip" aria-label={t('mode.exercise')}>
      <b>{t('mode.exercise')}</b>
      <span>{t(isController ? 'run.role.controller' : 'run.role.player')}</span>
      <span className="grow clip">
        <bdi>{readText(title, words)}</bdi>
      </span>
      <span className="row" role="status" data-stopped={phase !== 'running'}>
        <Icon size={14} aria-hidden />
        {phase === 'running' ? t('run.runningAt', { speed }) : t(`run.phase.${phase}`)}
      </span>
      <ExerciseTime exercise={exercise} />
      <button onClick={leaveForLive}>{t('run.leave')}</button>
    </section>
  );
}
