import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { GeneralSettings } from './GeneralSettings';

const tabs: Tabs = [['settings.general', GeneralSettings]];

export const centreFeature: Feature = {
  id: 'settings',
  icon: IconAdjustmentsHorizontal,
  label: 'settings.title',
  Panel: () => <Tabbed title="settings.title" tabs={tabs} props={{}} />,
  actions: tabActions('settings', 'settings.title', tabs),
};
