import type { ReactNode } from 'react';
import { exerciseOf, type Exercise } from '../../../shared/exercises/exercise';
import { readText } from '../../../shared/exercises/scenario';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import type { TextKey } from '../../../shared/text/catalogue';
import { setPreference, usePreference } from '../../app/preferences';
import { useIsReplaying, useSelect } from '../../app/record';
import { useIsController } from '../../app/role';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Empty, Section } from '../../ui/layout';
import { incidentsByUrgency } from '../incidents/active';
import { RecordParticipants } from '../preparedness/RecordParticipants';
import { Report } from './Report';

function Nothing({ because }: { because: TextKey }): ReactNode {
  const { t } = useWords();
  return (
    <Section>
      <Empty>{t(because)}</Empty>
    </Section>
  );
}

function OfExercise({ exercise: { title, phase, startsAt } }: { exercise: Exercise }): ReactNode {
  const words = useWords();
  const record = usePreference('record');
  const isController = useIsController();
  const incidents = useSelect((state) => state.all(incidentKind));
  const isOver = phase === 'ended';
  if (!isOver && !isController) return <Nothing because="refusal.review.notEnded" />;
  return (
    <Report
      subject={{ title: (reader) => readText(title, reader), isOver, incidents }}
      query={isController ? 'view=controller' : ''}
    >
      <RecordParticipants record={record} title={readText(title, words)} startsAt={startsAt} />
    </Report>
  );
}

function OfIncident(): ReactNode {
  const words = useWords();
  const incidents = useSelect(incidentsByUrgency);
  const chosen = usePreference('incidentId');
  const incident = incidents.find(({ id }) => id === chosen) ?? incidents[0];
  if (!incident) return <Nothing because="afterAction.noIncident" />;
  const titles = new Map(
    incidents.map((each) => [each.id, `${incidentTitle(each, words)} · ${words.date(each.startedAt)}`]),
  );
  return (
    <Report
      key={incident.id}
      subject={{
        title: (reader) => incidentTitle(incident, reader),
        isOver: incident.endedAt !== null,
        incidents: [incident],
      }}
      query={String(new URLSearchParams({ incident: incident.id }))}
    >
      {incidents.length > 1 && (
        <Choice
          hideLabel
          label={words.t('afterAction.incident')}
          value={incident.id}
          options={[...titles.keys()]}
          titleOf={(id) => titles.get(id) ?? ''}
          onChange={(id) => setPreference('incidentId', id)}
        />
      )}
    </Report>
  );
}

export function AfterAction(): ReactNode {
  const exercise = useSelect(exerciseOf);
  if (useIsReplaying()) return <Nothing because="afterAction.notInReplay" />;
  return exercise ? <OfExercise exercise={exercise} /> : <OfIncident />;
}
