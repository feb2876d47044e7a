import './dispatch.css';
import { IconAmbulance } from '@tabler/icons-react';
import { lazy, type ReactNode } from 'react';
import { waitingCalls } from '../../../shared/dispatch/queue';
import { surgeInForce } from '../../../shared/dispatch/surge';
import type { Feature } from '../../app/feature';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { CallAlerts, callAlertsDue } from './CallAlerts';
import { DispatchLayer, DispatchLegend } from './DispatchLayer';
import { MissionsView } from './MissionsView';
import { QueueView } from './QueueView';
import { TeamsView } from './TeamsView';
import { goToHeadOfQueue, QUEUE_KEY } from './view';

const tabs: Tabs = [
  ['dispatch.queue', QueueView],
  ['dispatch.missions', MissionsView],
  ['dispatch.teams', TeamsView],
  ['dispatch.times.title', lazy(() => import('./TimesView'))],
];

function QueueStatus(): ReactNode {
  const { t } = useWords();
  const waiting = useSelect(waitingCalls);
  const surge = useSelect(surgeInForce);
  return (
    <>
      {surge && <span className="surge-mark">{t('dispatch.surge.mark')}</span>}
      {waiting.length > 0 && (
        <button
          data-alarm={waiting[0]?.grade?.colour === 'red'}
          title={QUEUE_KEY}
          aria-keyshortcuts={QUEUE_KEY}
          onClick={goToHeadOfQueue}
        >
          <IconAmbulance size={14} aria-hidden />
          {t('dispatch.waitingCount', { total: waiting.length })}
        </button>
      )}
    </>
  );
}

export const dispatchFeature: Feature = {
  id: 'dispatch',
  icon: IconAmbulance,
  label: 'dispatch.title',
  Panel: () => <Tabbed title="dispatch.title" tabs={tabs} props={{}} />,
  isWide: true,
  MapLayer: DispatchLayer,
  layers: [{ id: 'calls', label: 'dispatch.layer', Legend: DispatchLegend }],
  Banner: CallAlerts,
  Status: QueueStatus,
  due: callAlertsDue,
  actions: tabActions('dispatch', 'dispatch.title', tabs),
};
