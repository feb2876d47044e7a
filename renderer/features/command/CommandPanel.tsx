import type { ReactNode } from 'react';
import { Tabbed, type Tabs } from '../../ui/Tabbed';
import { CallOutTab } from '../callout/CallOutTab';
import { RosterTab } from '../callout/RosterTab';
import { ChartTab } from './ChartTab';
import { HandoversTab } from './HandoversTab';
import { HoursTab } from './HoursTab';

export const commandTabs: Tabs = [
  ['ics.tab.chart', ChartTab],
  ['ics.tab.handovers', HandoversTab],
  ['ics.tab.hours', HoursTab],
  ['callout.title', CallOutTab],
  ['roster.title', RosterTab],
];

export function CommandPanel(): ReactNode {
  return <Tabbed title="ics.panel" tabs={commandTabs} props={{}} />;
}
