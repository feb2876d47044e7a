import './centres.css';
import { IconArrowsSplit, IconHierarchy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { ownConflicts } from '../../../shared/conflicts/conflicts';
import type { State } from '../../../shared/record/entities';
import type { TextKey } from '../../../shared/text/catalogue';
import { tierDeadlines, type TierDeadline } from '../../../shared/tiers/deadlines';
import type { Feature } from '../../app/feature';
import { openPanel } from '../../app/preferences';
import { useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { showTab, tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { Conflicts } from './Conflicts';
import { HelpRequests } from './HelpRequests';
import { Inbox } from './Inbox';
import { Loans } from './Loans';
import { Overview } from './Overview';

const tabs: Tabs = [
  ['tiers.tab.overview', Overview],
  ['tiers.tab.requests', HelpRequests],
  ['tiers.tab.loans', Loans],
  ['conflict.title', Conflicts],
];

const tabFor: Record<TierDeadline['about'], TextKey> = {
  inbox: 'tiers.tab.overview',
  order: 'tiers.tab.overview',
  request: 'tiers.tab.requests',
  loan: 'tiers.tab.loans',
};

function openTab(tab: TextKey): void {
  showTab('tiers.title', tab);
  openPanel('centres');
}

const countConflicts = (state: State): number => ownConflicts(state).length;

function ConflictCount(): ReactNode {
  const { t } = useWords();
  const total = useSampled(countConflicts, 1000);
  return (
    total > 0 && (
      <button data-alarm onClick={() => openTab('conflict.title')}>
        <IconArrowsSplit size={14} aria-hidden />
        {t('conflict.count', { total })}
      </button>
    )
  );
}

export const centresFeature: Feature = {
  id: 'centres',
  icon: IconHierarchy,
  label: 'tiers.title',
  Panel: () => <Tabbed title="tiers.title" tabs={tabs} props={{}} />,
  isWide: true,
  Banner: Inbox,
  Status: ConflictCount,
  actions: tabActions('centres', 'tiers.title', tabs),
  due: (state, now) =>
    tierDeadlines(state, now).map(({ about, ...deadline }) => ({
      ...deadline,
      hasOwnBanner: about === 'inbox',
      open: () => openTab(tabFor[about]),
    })),
};
