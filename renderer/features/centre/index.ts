import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import type { Feature } from '../../app/feature';
import { SettingsPanel } from './SettingsPanel';

export const centreFeature: Feature = {
  id: 'settings',
  icon: IconAdjustmentsHorizontal,
  label: 'settings.title',
  Panel: SettingsPanel,
};
