import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { AccountsView } from '../desks/AccountsView';
import { DesksView } from '../desks/DesksView';
import { HubMark } from '../link/HubMark';
import { LinkTab } from '../link/LinkTab';
import { GeneralSettings } from './GeneralSettings';

const tabs: Tabs = [
  ['settings.general', GeneralSettings],
  ['settings.desks', DesksView],
  ['settings.accounts', AccountsView],
  ['hub.tab', LinkTab],
];

export const centreFeature: Feature = {
  id: 'settings',
  icon: IconAdjustmentsHorizontal,
  label: 'settings.title',
  Panel: () => <Tabbed title="settings.title" tabs={tabs} props={{}} />,
  Status: HubMark,
  actions: tabActions('settings', 'settings.title', tabs),
};
