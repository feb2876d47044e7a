import { IconDatabase, IconPlugConnected, IconPlugConnectedX, IconUser } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { centreTitle } from '../../shared/centre/centre';
import type { TextKey } from '../../shared/text/catalogue';
import { Note } from '../ui/Note';
import { usePreference } from './preferences';
import { useIsReplaying, useRecord, useSetup, type RecordView } from './record';
import { useWords } from './words';

function saveState({ health, commandsInFlight }: RecordView): TextKey {
  if (health.journal) return `save.${health.journal}`;
  if (commandsInFlight > 0) return 'save.saving';
  return health.snapshot ? 'save.snapshot' : 'save.saved';
}

export function LinkBanner(): ReactNode {
  const { t } = useWords();
  const isDown = useRecord(({ link }) => link === 'down');
  return isDown && <Note tone="alarm">{`${t('link.down')} ${t('link.downHint')}`}</Note>;
}

export function StatusBar({ children }: { children: ReactNode }): ReactNode {
  const words = useWords();
  const { mode, centre } = useSetup();
  const isReplay = useIsReplaying();
  const isUp = useRecord(({ link }) => link === 'up');
  const saved = useRecord(saveState);
  const linkText = words.t(isUp ? 'link.up' : 'link.downShort');
  const LinkIcon = isUp ? IconPlugConnected : IconPlugConnectedX;
  return (
    <footer className="status-bar">
      <span className="mode" data-mode={mode}>
        <b>{words.t(isReplay && mode === 'live' ? 'replay.mark' : `mode.${mode}`)}</b>
        {mode === 'sample' && words.t('mode.sampleHint')}
      </span>
      <bdi className="clip">{centre && centreTitle(centre, words)}</bdi>
      <span>
        <IconUser size={14} aria-hidden />
        <bdi className="clip">{usePreference('operator')}</bdi>
      </span>
      <div className="grow" />
      {children}
      <span data-alarm={saved !== 'save.saved' && saved !== 'save.saving'}>
        <IconDatabase size={14} aria-hidden />
        {words.t(saved)}
      </span>
      <span className="quiet" data-alarm={!isUp} title={linkText}>
        <LinkIcon size={14} aria-hidden />
        <span>{linkText}</span>
      </span>
    </footer>
  );
}
