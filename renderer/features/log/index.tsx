import { IconListDetails } from '@tabler/icons-react';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { ArchiveTab } from '../archive/ArchiveTab';
import { LogEntries } from './LogEntries';
import { Notices } from './Notices';

const tabs: Tabs = [
  ['log.entries', LogEntries],
  ['archive.tab', ArchiveTab],
];

export const logFeature: Feature = {
  id: 'log',
  icon: IconListDetails,
  label: 'log.panel',
  Panel: () => <Tabbed title="log.title" tabs={tabs} props={{}} />,
  Banner: Notices,
  actions: tabActions('log', 'log.title', tabs),
};
