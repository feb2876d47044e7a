import type { Tabs } from '../../ui/Tabbed';
import { AfterAction } from './AfterAction';

export const afterActionTabs: Tabs = [['afterAction.title', AfterAction]];
