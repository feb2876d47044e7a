import type { Tabs } from '../../ui/Tabbed';
import { PackView } from './PackView';

/** Tabs of the Calls panel. */
export const packTabs: Tabs = [['packs.tab.pack', PackView]];
