import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { AccountsView } from '../desks/AccountsView';
import { DesksView } from '../desks/DesksView';
import { HealthMark } from '../health/HealthMark';
import { HealthTab } from '../health/HealthTab';
import { HubMark } from '../link/HubMark';
import { LinkTab } from '../link/LinkTab';
import { GeneralSettings } from './GeneralSettings';

const tabs: Tabs = [
  ['settings.general', GeneralSettings],
  ['settings.desks', DesksView],
  ['settings.accounts', AccountsView],
  ['hub.tab', LinkTab],
  ['care.tab', HealthTab],
];

export const centreFeature: Feature = {
  id: 'settings',
  icon: IconAdjustmentsHorizontal,
  label: 'settings.title',
  Panel: () => <Tabbed title="settings.title" tabs={tabs} props={{}} />,
  Status: () => (
    <>
      <HealthMark />
      <HubMark />
    </>
  ),
  actions: tabActions('settings', 'settings.title', tabs),
};
