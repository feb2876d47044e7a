import { IconFileDescription } from '@tabler/icons-react';
import type { Feature } from '../../app/feature';
import { ReportsPanel } from './ReportsPanel';

export const reportsFeature: Feature = {
  id: 'reports',
  icon: IconFileDescription,
  label: 'sitrep.panel',
  Panel: ReportsPanel,
  isWide: true,
};
