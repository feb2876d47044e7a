import { IconListDetails } from '@tabler/icons-react';
import type { Feature } from '../../app/feature';
import { LogPanel } from './LogPanel';
import { Notices } from './Notices';

export const logFeature: Feature = {
  id: 'log',
  icon: IconListDetails,
  label: 'log.panel',
  Panel: LogPanel,
  Banner: Notices,
};
