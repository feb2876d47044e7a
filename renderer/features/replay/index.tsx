import type { Tabs } from '../../ui/Tabbed';
import { ReplayList } from './ReplayList';

export { ReplayBar } from './ReplayBar';

export const replayTabs: Tabs = [['replay.title', ReplayList]];
