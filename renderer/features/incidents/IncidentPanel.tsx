import { ActionIcon, Button, Textarea } from '@mantine/core';
import { IconPencil, IconPlus } from '@tabler/icons-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { inService } from '../../../shared/fleet/listing';
import { unitKind } from '../../../shared/fleet/unit';
import { incidentTitle, type Incident } from '../../../shared/incidents/incident';
import { endIncident, reopenIncident } from '../../../shared/incidents/incident-commands';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { PanelHead, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { ReviewIncident } from '../after-action/ReviewIncident';
import { StillOut } from '../casualties/StillOut';
import { UnitRows } from '../fleet/rows';
import { ReplayIncident } from '../replay/ReplayIncident';
import { chooseIncident, useIncidentView } from './active';
import { Assessment } from './Assessment';
import { EditIncident } from './EditIncident';
import { NewIncident, startIncident } from './NewIncident';
import { ScopeAndToman } from './ScopeAndToman';
import { WithIncident } from './WithIncident';

const LevelChart = lazy(() => import('./LevelChart'));

function EndOrReopen({ incident }: { incident: Incident }): ReactNode {
  const { t } = useWords();
  const draft = useDraft(`incident/${incident.id}/end`, { reason: '' });
  const { send, refusal } = useSender();
  const [isAsking, setIsAsking] = useState(false);
  const label = t(incident.endedAt ? 'incident.reopen' : 'incident.end');
  const close = (): void => setIsAsking(false);
  async function submit(): Promise<void> {
    // Chosen outright, so that it stays on screen once it has ended.
    chooseIncident(incident);
    if (
      !(await send(incident.endedAt ? reopenIncident : endIncident, {
        incidentId: incident.id,
        ...draft.values,
      }))
    )
      return;
    draft.clear();
    close();
  }
  return (
    <>
      <Button variant="default" onClick={() => setIsAsking(true)}>
        {label}
      </Button>
      {isAsking && (
        <Dialog title={label} onClose={close}>
          <Form submitLabel={label} refusal={refusal} onSubmit={submit} onCancel={close}>
            {!incident.endedAt && <p>{t('incident.endAsk')}</p>}
            {!incident.endedAt && <StillOut incidentId={incident.id} />}
            <Textarea data-autofocus label={t('incident.note')} minRows={2} {...draft.field('reason')} />
          </Form>
        </Dialog>
      )}
    </>
  );
}

function IncidentView({ incident, isEditing }: { incident: Incident; isEditing: boolean }): ReactNode {
  const words = useWords();
  const units = useSelect((state) => inService(state.where(unitKind, 'incidentId', incident.id)));
  const buttons = [
    ['incident.edit', IconPencil, () => useIncidentView.setState({ view: 'edit' })],
    ['incident.new', IconPlus, () => startIncident()],
  ] as const;
  return (
    <>
      <PanelHead
        title={<bdi>{incidentTitle(incident, words)}</bdi>}
        detail={words.t('incident.began', { time: words.dateTime(incident.startedAt) })}
      >
        {buttons.map(([label, Icon, run]) => (
          <ActionIcon
            key={label}
            variant="default"
            size={30}
            aria-label={words.t(label)}
            title={words.t(label)}
            onClick={run}
          >
            <Icon size={16} />
          </ActionIcon>
        ))}
      </PanelHead>
      {incident.endedAt && (
        <Note>{words.t('incident.endedAt', { time: words.dateTime(incident.endedAt) })}</Note>
      )}
      {isEditing ? <EditIncident incident={incident} /> : <Assessment incident={incident} />}
      <ScopeAndToman incident={incident} />
      {incident.declarations.length > 0 && (
        <Suspense>
          <LevelChart incident={incident} />
        </Suspense>
      )}
      <Section>
        <EndOrReopen incident={incident} />
        <div className="columns">
          <ReplayIncident incident={incident} />
          <ReviewIncident incident={incident} />
        </div>
      </Section>
      {units.length > 0 && (
        <Section title={words.t('incident.units')}>
          <UnitRows units={units} />
        </Section>
      )}
    </>
  );
}

export function IncidentPanel(): ReactNode {
  const { view } = useIncidentView();
  if (view === 'new') return <NewIncident />;
  return (
    <WithIncident>
      {(incident) => <IncidentView incident={incident} isEditing={view === 'edit'} />}
    </WithIncident>
  );
}
