import type { Tabs } from '../../ui/Tabbed';
import { AfterAction } from './AfterAction';

export const afterActionTabs: Tabs = [['review.title', AfterAction]];
