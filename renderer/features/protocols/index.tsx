import './pack-tabs.css';
import type { Tabs } from '../../ui/Tabbed';
import { PackView } from './PackView';
import { ProtocolsView } from './ProtocolsView';

/** Tabs of the Calls panel. */
export const packTabs: Tabs = [
  ['packs.tab.protocols', ProtocolsView],
  ['packs.tab.pack', PackView],
];
