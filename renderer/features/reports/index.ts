import { IconFileDescription } from '@tabler/icons-react';
import { sitrepsDue } from '../../../shared/reports/due';
import type { Feature } from '../../app/feature';
import { openPanel } from '../../app/preferences';
import { showTab, tabActions } from '../../ui/Tabbed';
import { DamageLayer, damageLayers } from '../assessments/DamageLayer';
import { assessmentsDue } from '../assessments/due';
import { ReportsPanel, reportTabs } from './ReportsPanel';

function openSitreps(): void {
  showTab('sitrep.title', 'sitrep.tab');
  openPanel('reports');
}

export const reportsFeature: Feature = {
  id: 'reports',
  icon: IconFileDescription,
  label: 'sitrep.panel',
  Panel: ReportsPanel,
  isWide: true,
  MapLayer: DamageLayer,
  layers: damageLayers,
  actions: tabActions('reports', 'sitrep.title', reportTabs),
  due: (state, now) => [
    ...sitrepsDue(state).map((deadline) => ({ ...deadline, open: openSitreps })),
    ...assessmentsDue(state, now),
  ],
};
