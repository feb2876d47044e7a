import { IconSitemap } from '@tabler/icons-react';
import type { Feature } from '../../app/feature';
import { CommandPanel } from './CommandPanel';

export const commandFeature: Feature = {
  id: 'command',
  icon: IconSitemap,
  label: 'ics.panel',
  Panel: CommandPanel,
};
