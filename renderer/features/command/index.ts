import { IconSitemap } from '@tabler/icons-react';
import { callDeadlines, rosterDeadlines } from '../../../shared/callout/deadlines';
import { shiftDeadlines } from '../../../shared/command/duty';
import type { Deadline } from '../../../shared/due/deadline';
import type { TextKey } from '../../../shared/text/catalogue';
import type { DueItem, Feature } from '../../app/feature';
import { openPanel } from '../../app/preferences';
import { showTab, tabActions } from '../../ui/Tabbed';
import { CommandPanel, commandTabs } from './CommandPanel';

function dealtWithIn(tab: TextKey, deadlines: Deadline[]): DueItem[] {
  const open = (): void => {
    showTab('ics.panel', tab);
    openPanel('command');
  };
  return deadlines.map((deadline) => ({ ...deadline, open }));
}

export const commandFeature: Feature = {
  id: 'command',
  icon: IconSitemap,
  label: 'ics.panel',
  Panel: CommandPanel,
  isWide: true,
  actions: tabActions('command', 'ics.panel', commandTabs),
  due: (state, now) => [
    ...dealtWithIn('ics.tab.hours', shiftDeadlines(state)),
    ...dealtWithIn('callout.title', callDeadlines(state)),
    ...dealtWithIn('roster.title', rosterDeadlines(state, now)),
  ],
};
