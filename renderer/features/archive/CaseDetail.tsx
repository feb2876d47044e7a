import { Button } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { caseCardOf } from '../../../shared/archive/cards';
import { callKind, type Call } from '../../../shared/calls/call';
import { callNotesKind, notesOf } from '../../../shared/calls/notes';
import { missionKind, missionsOf } from '../../../shared/dispatch/mission';
import type { Incident } from '../../../shared/incidents/incident';
import { streamName } from '../../../shared/record/event';
import { useIsWithheld, useMay, useMe } from '../../app/me';
import { currentState, useSelect } from '../../app/record';
import { isShownTo } from '../../app/views';
import { useWords } from '../../app/words';
import { showOnMap } from '../../map/map-store';
import { Section } from '../../ui/layout';
import { ReviewIncident } from '../after-action/ReviewIncident';
import { openCallOnScreen } from '../calls/active-call';
import { goToIncident } from '../incidents/active';
import { Entries } from '../log/Entries';
import { LogPages } from '../log/LogPages';
import { useLog } from '../log/use-log';
import { startReplay } from '../replay/replay';
import { ReplayIncident } from '../replay/ReplayIncident';
import { CaseLine } from './CaseLine';

export function IncidentCase({ incident }: { incident: Incident }): ReactNode {
  const { t } = useWords();
  const mayReview = useMay('export');
  const { id, startedAt: openedAt, endedAt } = incident;
  const card = caseCardOf(currentState(), {
    kind: 'incident',
    id,
    incident,
    openedAt,
    closedAt: endedAt ?? openedAt,
  });
  return (
    <>
      <Section>
        <CaseLine card={card} people={[]} />
        <div className="row wrapping">
          <Button data-reads onClick={() => goToIncident(incident)}>
            {t('archive.openIncident')}
          </Button>
          {mayReview && <ReplayIncident incident={incident} />}
          {mayReview && <ReviewIncident incident={incident} />}
        </div>
      </Section>
      <Section title={t('log.title')}>
        <LogPages filter={{ incident: id }} />
      </Section>
    </>
  );
}

function replayCall({ id, place }: Call): void {
  if (place) showOnMap({ point: place, zoom: 12 });
  startReplay({ call: id });
}

export function CallCase({ call }: { call: Call }): ReactNode {
  const { t } = useWords();
  const { id, receivedAt: openedAt, closedAt } = call;
  const [mayReview, seesCalls] = [useMay('export'), useMe(({ roles }) => isShownTo(roles, 'calls'))];
  const { patientName, callerName, phone, address } = useSelect((state) => notesOf(state, id));
  const told = useIsWithheld(callNotesKind) ? [] : [patientName, callerName, phone, address];
  const missions = useSelect((state) =>
    missionsOf(state, id).map((each) => streamName(missionKind.name, each.id)),
  );
  const entries = useLog({ stream: [streamName(callKind.name, id), ...missions].join(), limit: '500' });
  const card = caseCardOf(currentState(), {
    kind: 'call',
    id,
    call,
    openedAt,
    closedAt: closedAt ?? openedAt,
  });
  return (
    <>
      <Section>
        <CaseLine card={card} people={[...new Set(told.filter(Boolean))]} />
        <div className="row wrapping">
          {seesCalls && <Button onClick={() => openCallOnScreen(id)}>{t('archive.openCall')}</Button>}
          {mayReview && (
            <Button
              variant="default"
              leftSection={<IconHistory size={14} />}
              onClick={() => replayCall(call)}
            >
              {t('replay.title')}
            </Button>
          )}
        </div>
      </Section>
      <Section title={t('log.title')}>
        <Entries entries={entries ?? []} />
      </Section>
    </>
  );
}
