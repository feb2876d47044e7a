import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { useWords } from '../../app/words';
import { Empty, PanelHead, Section } from '../../ui/layout';
import { useActiveIncident } from './active';
import { startIncident } from './NewIncident';

export function NoIncident(): ReactNode {
  const { t } = useWords();
  return (
    <Section>
      <Empty>{t('incident.noneHint')}</Empty>
      <Button size="sm" leftSection={<IconPlus size={16} />} onClick={() => startIncident()}>
        {t('incident.new')}
      </Button>
    </Section>
  );
}

/** For a panel that works on the active incident: says what to do when there is none. */
export function WithIncident({ children }: { children(incident: Incident): ReactNode }): ReactNode {
  const { t } = useWords();
  const incident = useActiveIncident();
  if (incident) return <Fragment key={incident.id}>{children(incident)}</Fragment>;
  return (
    <>
      <PanelHead title={t('incident.none')} />
      <NoIncident />
    </>
  );
}
