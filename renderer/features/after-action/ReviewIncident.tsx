import { Button } from '@mantine/core';
import { IconReportAnalytics } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { openPanel, setPreference } from '../../app/preferences';
import { useWords } from '../../app/words';
import { showTab } from '../../ui/Tabbed';

export function ReviewIncident({ incident }: { incident: Incident }): ReactNode {
  const { t } = useWords();
  function open(): void {
    setPreference('incidentId', incident.id);
    showTab('exercises.title', 'afterAction.title');
    openPanel('exercises');
  }
  return (
    <Button variant="default" leftSection={<IconReportAnalytics size={14} />} onClick={open}>
      {t('afterAction.report')}
    </Button>
  );
}
