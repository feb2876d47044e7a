import { Button } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { exerciseOf, type ExerciseSummary } from '../../../shared/exercises/exercise';
import { readText } from '../../../shared/exercises/scenario';
import { incidentTitle } from '../../../shared/incidents/incident';
import type { RecordName } from '../../../shared/record/live';
import { getJson } from '../../app/api';
import { switchRecord } from '../../app/connection';
import { preference } from '../../app/preferences';
import { currentState, useRecord } from '../../app/record';
import { useWords } from '../../app/words';
import { showOnMap } from '../../map/map-store';
import { Empty, Section } from '../../ui/layout';
import { showTab } from '../../ui/Tabbed';
import { ToArchive } from '../archive/ToArchive';
import { incidentsByUrgency } from '../incidents/active';
import { replayIncident } from './ReplayIncident';
import { startReplay, useReplay } from './replay';

function replayExercise(record: RecordName): void {
  const begin = (cameFrom?: Parameters<typeof startReplay>[1]): void => {
    const place = exerciseOf(currentState())?.place;
    if (place) showOnMap({ point: place, zoom: 9 });
    showTab('exercises.title', 'replay.title');
    startReplay({}, cameFrom);
  };
  if (record === preference('record')) return begin();
  const cameFrom = useReplay.getState().session?.cameFrom ?? [preference('record'), preference('role')];
  switchRecord(record, 'player', () => begin(cameFrom));
}

function Row({ title, detail, onReplay }: { title: string; detail: string; onReplay(): void }): ReactNode {
  const { t } = useWords();
  return (
    <li className="row">
      <div className="grow">
        <b className="prose">
          <bdi>{title}</bdi>
        </b>
        <p className="dim">{detail}</p>
      </div>
      <Button variant="default" leftSection={<IconHistory size={14} />} onClick={onReplay}>
        {t('replay.title')}
      </Button>
    </li>
  );
}

export function ReplayList(): ReactNode {
  const words = useWords();
  const { t } = words;
  // The list is of the present, whatever moment is on screen.
  useRecord((view) => (view.present ?? view).position);
  const incidents = incidentsByUrgency(useRecord((view) => (view.present ?? view).state));
  const [exercises, setExercises] = useState<ExerciseSummary[]>();
  useEffect(() => void getJson<ExerciseSummary[]>('/exercises').then(setExercises, () => undefined), []);
  const played = exercises?.filter(({ phase }) => phase !== 'ready');
  return (
    <>
      <Section>
        <p>{t('replay.about')}</p>
        <p className="dim">{t('replay.keys')}</p>
      </Section>
      <Section title={t('replay.exercises')}>
        {played?.length === 0 && <Empty>{t('replay.noExercise')}</Empty>}
        <ul className="stack">
          {played?.map(({ record, title, startsAt, phase }) => (
            <Row
              key={record}
              title={readText(title, words)}
              detail={[startsAt && words.dateTime(startsAt), t(`run.phase.${phase}`)]
                .filter(Boolean)
                .join(' · ')}
              onReplay={() => replayExercise(record)}
            />
          ))}
        </ul>
      </Section>
      <Section title={t('replay.incidents')} action={<ToArchive kind="incident" />}>
        {incidents.length === 0 && <Empty>{t('replay.noIncident')}</Empty>}
        <ul className="stack">
          {incidents.map((incident) => (
            <Row
              key={incident.id}
              title={incidentTitle(incident, words)}
              detail={t('incident.began', { time: words.dateTime(incident.startedAt) })}
              onReplay={() => replayIncident(incident)}
            />
          ))}
        </ul>
      </Section>
    </>
  );
}
