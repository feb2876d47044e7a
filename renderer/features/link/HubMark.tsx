import { IconCloudCheck, IconCloudMinus, IconCloudOff, IconRefresh, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { LinkState } from '../../../shared/link/status';
import { openPanel, usePreference } from '../../app/preferences';
import { useRecord } from '../../app/record';
import { useWords } from '../../app/words';
import { showTab } from '../../ui/Tabbed';
import { summarise, useLinkStatus } from './link-state';
import './link.css';

const icons: Record<LinkState, Icon> = {
  off: IconCloudMinus,
  connecting: IconRefresh,
  'catching-up': IconRefresh,
  linked: IconCloudCheck,
  down: IconCloudOff,
};

function showLink(): void {
  showTab('settings.title', 'hub.tab');
  openPanel('settings');
}

export function HubMark(): ReactNode {
  const words = useWords();
  const status = useLinkStatus();
  const isMain = usePreference('record') === 'main';
  // A window that has lost its own host knows nothing of the hub.
  const isHeard = useRecord(({ link }) => link === 'up');
  if (!isMain || !isHeard) return null;
  const StateIcon = icons[status.state];
  return (
    <button type="button" className="hub-mark" data-state={status.state} onClick={showLink}>
      <StateIcon size={14} aria-hidden />
      {summarise(status, words)}
    </button>
  );
}
