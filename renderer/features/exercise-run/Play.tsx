import type { ReactNode } from 'react';
import { exerciseOf, scriptOf, type Exercise, type Script } from '../../../shared/exercises/exercise';
import { readText, type ScenarioText } from '../../../shared/exercises/scenario';
import { useDraft } from '../../app/draft';
import { useIsReplaying, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Empty, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { ClockControls } from './ClockControls';
import { Inbox } from './Inbox';
import { Injects } from './Injects';
import { Observations } from './Observations';
import { Sightings } from './Sightings';
import { TruePicture } from './TruePicture';

const views = ['injects', 'truth', 'observations', 'briefing'] as const;

function Prose({ title, text }: { title: string; text: ScenarioText }): ReactNode {
  const words = useWords();
  return (
    <Section title={title}>
      <p className="prose" dir="auto">
        {readText(text, words) || words.t('run.nothingWritten')}
      </p>
    </Section>
  );
}

function Controller({ exercise, script }: { exercise: Exercise; script: Script }): ReactNode {
  const { t } = useWords();
  const draft = useDraft<{ view: (typeof views)[number] }>('exercise/view', { view: 'injects' });
  const { view } = draft.values;
  const { scenario } = script;
  return (
    <>
      <ClockControls exercise={exercise} scenario={scenario} />
      <Section>
        <Segments
          hideLabel
          label={t('run.control')}
          value={view}
          options={views}
          titleOf={(option) => t(`run.view.${option}`)}
          onChange={(option) => draft.set({ view: option })}
        />
      </Section>
      {view === 'injects' && <Injects exercise={exercise} scenario={scenario} />}
      {view === 'truth' && <TruePicture script={script} />}
      {view === 'observations' && <Observations exercise={exercise} scenario={scenario} />}
      {view === 'briefing' && (
        <>
          <Prose title={t('run.view.briefing')} text={scenario.briefing} />
          <Prose title={t('run.notes')} text={scenario.notes} />
        </>
      )}
    </>
  );
}

function Player({ exercise: { phase, briefing } }: { exercise: Exercise }): ReactNode {
  const words = useWords();
  const text = readText(briefing, words);
  return (
    <>
      {(text || phase !== 'running') && (
        <Section>
          {phase !== 'running' && <Note>{words.t(`run.playerHint.${phase}`)}</Note>}
          {text && (
            <details open={phase === 'ready'}>
              <summary>{words.t('run.view.briefing')}</summary>
              <p className="prose" dir="auto">
                {text}
              </p>
            </details>
          )}
        </Section>
      )}
      <div className="run-halves">
        <Inbox />
        <Sightings />
      </div>
    </>
  );
}

/** Only a controller's window is sent the script. */
export function Play(): ReactNode {
  const { t } = useWords();
  const [exercise, script] = useSelect((state) => [exerciseOf(state), scriptOf(state)] as const);
  const isReplay = useIsReplaying();
  if (!exercise || isReplay)
    return (
      <Section>
        <Empty>{t(exercise ? 'refusal.replay.readOnly' : 'run.notInOne')}</Empty>
      </Section>
    );
  return script ? <Controller exercise={exercise} script={script} /> : <Player exercise={exercise} />;
}
