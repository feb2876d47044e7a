import type { ReactNode } from 'react';
import { levelColours, standingLevel } from '../../../shared/incidents/alert';
import type { Incident } from '../../../shared/incidents/incident';
import { Swatch } from '../../ui/layout';

export function LevelBadge({ incident }: { incident: Incident }): ReactNode {
  const level = standingLevel(incident);
  return <Swatch colour={level && !incident.endedAt ? levelColours[level] : 'none'}>{level ?? '–'}</Swatch>;
}
