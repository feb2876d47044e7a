import { Popover } from '@mantine/core';
import { IconCloudCheck, IconCloudMinus, IconCloudOff, IconRefresh, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { describeCause, type LinkState } from '../../../shared/link/status';
import { useMay } from '../../app/me';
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
  const seesTab = useMay('administer');
  if (!isMain || !isHeard) return null;
  const StateIcon = icons[status.state];
  const cause = describeCause(status, words);
  const mark = (
    <button
      type="button"
      className="hub-mark"
      data-state={status.state}
      title={cause ?? undefined}
      onClick={seesTab ? showLink : undefined}
    >
      <StateIcon size={14} aria-hidden />
      {summarise(status, words)}
    </button>
  );
  if (seesTab) return mark;
  // A title alone is out of reach of a keyboard or a finger.
  return (
    <Popover position="top" width={320} shadow="md" trapFocus returnFocus>
      <Popover.Target>{mark}</Popover.Target>
      <Popover.Dropdown className="stack">
        <p className="prose">{cause ?? summarise(status, words)}</p>
        {status.state === 'down' && <p className="dim">{words.t('hub.goOn')}</p>}
      </Popover.Dropdown>
    </Popover>
  );
}
