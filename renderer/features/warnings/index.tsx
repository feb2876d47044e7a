import { IconBellRinging } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { bestMatches } from '../../../shared/text/matching';
import { confirmationsDue } from '../../../shared/warnings/standing';
import { warningsOf, warningTitle } from '../../../shared/warnings/warning';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { FeedStatus } from './FeedStatus';
import { FeedsView } from './FeedsView';
import { goToWarning, startWarning, useWarningView } from './view';
import { WarningDetail } from './WarningDetail';
import { WarningFiles } from './WarningFiles';
import { WarningForm } from './WarningForm';
import { WarningLayer, WarningLegend } from './WarningLayer';
import { WarningList } from './WarningList';
import './warnings.css';

function WarningsView(): ReactNode {
  const { warning, isTyping } = useWarningView();
  if (isTyping) return <WarningForm key={warning?.id} warning={warning} />;
  return warning ? <WarningDetail key={warning.id} warning={warning} /> : <WarningList />;
}

const tabs: Tabs = [
  ['warnings.list', WarningsView],
  ['warnings.feeds', FeedsView],
  ['warnings.files', WarningFiles],
];

export const warningsFeature: Feature = {
  id: 'warnings',
  icon: IconBellRinging,
  label: 'warnings.title',
  Panel: () => <Tabbed title="warnings.title" tabs={tabs} props={{}} />,
  MapLayer: WarningLayer,
  Status: FeedStatus,
  layers: [{ id: 'warnings', label: 'warnings.title', Legend: WarningLegend }],
  actions: [{ label: 'warnings.new', run: startWarning }, ...tabActions('warnings', 'warnings.title', tabs)],
  due: (state, now) =>
    confirmationsDue(state, now).map(({ warning, ...deadline }) => ({
      ...deadline,
      isNews: true,
      open: () => goToWarning(warning),
    })),
  search: ({ key, state, words }) =>
    bestMatches(key, warningsOf(state), ({ wordings }) => wordings.map(({ headline }) => headline), 3).map(
      ({ item, rank }) => ({
        id: `warning/${item.id}`,
        title: warningTitle(item, words),
        detail: words.list([words.t('warnings.type.Alert'), words.dateTime(item.receivedAt)]),
        rank,
        open: () => goToWarning(item),
      }),
    ),
};
