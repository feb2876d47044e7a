import { useWindowEvent } from '@mantine/hooks';
import { IconPhoneIncoming } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { openCall } from '../../../shared/calls/take-call';
import { useWords } from '../../app/words';
import { leaveWall, useIsWall } from '../../map/wall';
import { openCallOnScreen } from './active-call';
import { NEW_CALL_KEY } from './keys';
import { dismissRefusal, order } from './outbox';

/** The call is on screen before the host has answered, so that typing can begin at once. */
export function startCall(): void {
  const id = crypto.randomUUID();
  flushSync(() => {
    if (useIsWall.getState()) leaveWall();
    dismissRefusal();
    void order(openCall, {}, id);
    openCallOnScreen(id);
  });
}

/** In the status bar, so that its key works whatever panel is open. */
export function NewCallStatus(): ReactNode {
  const { t } = useWords();
  useWindowEvent('keydown', (event) => {
    if (event.key !== NEW_CALL_KEY || event.shiftKey) return;
    event.preventDefault();
    if (!event.repeat) startCall();
  });
  return (
    <button
      data-alarm="false"
      aria-label={t('taking.new')}
      aria-keyshortcuts={NEW_CALL_KEY}
      onClick={startCall}
    >
      <IconPhoneIncoming size={14} aria-hidden />
      {t('taking.new')}
      <kbd>{NEW_CALL_KEY}</kbd>
    </button>
  );
}
