import type { ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { Areas } from './Areas';

export function StagingView({ incident }: { incident: Incident }): ReactNode {
  return <Areas incidentId={incident.id} />;
}
