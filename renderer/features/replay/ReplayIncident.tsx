import { Button } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { useWords } from '../../app/words';
import { chooseIncident } from '../incidents/active';
import { startReplay } from './replay';

export function replayIncident(incident: Incident): void {
  chooseIncident(incident);
  startReplay({ incident: incident.id });
}

export function ReplayIncident({ incident }: { incident: Incident }): ReactNode {
  const { t } = useWords();
  return (
    <Button
      variant="default"
      leftSection={<IconHistory size={14} />}
      onClick={() => replayIncident(incident)}
    >
      {t('replay.title')}
    </Button>
  );
}
