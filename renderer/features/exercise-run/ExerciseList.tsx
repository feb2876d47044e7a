import { Button } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import type { ExerciseSummary } from '../../../shared/exercises/exercise';
import { readText } from '../../../shared/exercises/scenario';
import { getJson } from '../../app/api';
import { usePreference } from '../../app/preferences';
import { useIsPlayer } from '../../app/role';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { Empty, Section } from '../../ui/layout';
import { enterExercise, leaveForLive, openWindowOn } from './enter';
import { useExerciseRequest } from './use-request';

const REFRESH_MS = 3000;

function Removal({ exercise, onClose }: { exercise: ExerciseSummary; onClose(): void }): ReactNode {
  const words = useWords();
  const { ask, refusal } = useExerciseRequest();
  return (
    <Dialog title={words.t('run.remove')} onClose={onClose}>
      <Form
        submitLabel={words.t('run.remove')}
        refusal={refusal}
        onCancel={onClose}
        onSubmit={async () => (await ask('DELETE', `/${exercise.record}`)) && onClose()}
      >
        <p>{words.t('run.removeQuestion', { title: readText(exercise.title, words) })}</p>
      </Form>
    </Dialog>
  );
}

function Row({ exercise, onRemove }: { exercise: ExerciseSummary; onRemove(): void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { record, title, phase, startsAt, hazard, fleet } = exercise;
  const isShown = usePreference('record') === record;
  const isPlayer = useIsPlayer();
  const details = [
    t(`hazard.${hazard}`),
    t(`run.fleet.${fleet}`),
    startsAt && words.dateTime(startsAt),
    isShown && t('run.inThisWindow'),
  ];
  return (
    <li className="run-card" aria-current={isShown}>
      <div className="row">
        <b className="grow prose">
          <bdi>{readText(title, words)}</bdi>
        </b>
        <span className="run-state" data-state={phase}>
          {t(`run.phase.${phase}`)}
        </span>
      </div>
      <p className="dim">{words.list(details.flatMap((detail) => detail || []))}</p>
      <div className="row wrapping">
        {!isPlayer && <Button onClick={() => enterExercise(record, 'controller')}>{t('run.control')}</Button>}
        <Button variant="default" onClick={() => enterExercise(record, 'player')}>
          {t('run.join')}
        </Button>
        <Button variant="default" onClick={() => openWindowOn(record)}>
          {t('run.playerWindow')}
        </Button>
        <span className="grow" />
        {!isPlayer && (
          <Button variant="default" onClick={onRemove}>
            {t('run.remove')}
          </Button>
        )}
      </div>
    </li>
  );
}

export function ExerciseList(): ReactNode {
  const { t } = useWords();
  const isLive = usePreference('record') === 'main';
  const [exercises, setExercises] = useState<ExerciseSummary[]>();
  const [removing, setRemoving] = useState<ExerciseSummary>();

  useEffect(() => {
    // While the link is down the old list stays, and the frame says so.
    const refresh = (): void =>
      void getJson<ExerciseSummary[]>('/exercises').then(setExercises, () => undefined);
    refresh();
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  }, [removing]);

  return (
    <>
      {!isLive && (
        <Section>
          <div className="row wrapping">
            <Button variant="default" onClick={leaveForLive}>
              {t('run.leave')}
            </Button>
            <Button variant="default" onClick={() => openWindowOn('main')}>
              {t('run.liveWindow')}
            </Button>
          </div>
        </Section>
      )}
      <Section title={t('run.listTitle')}>
        {exercises?.length === 0 && <Empty>{t('run.none')}</Empty>}
        <ul className="stack">
          {exercises?.map((exercise) => (
            <Row key={exercise.record} exercise={exercise} onRemove={() => setRemoving(exercise)} />
          ))}
        </ul>
      </Section>
      {removing && <Removal exercise={removing} onClose={() => setRemoving(undefined)} />}
    </>
  );
}
