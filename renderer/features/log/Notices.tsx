import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { acknowledgeNotice, describeRecovery, noticeKind } from '../../../shared/log/notice';
import { useSender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Note, RefusalNote } from '../../ui/Note';

export function Notices(): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const unread = useSelect((state) => state.where(noticeKind, 'acknowledged', false));
  return (
    <>
      {unread.map((notice) => (
        <Note
          key={notice.id}
          tone="warning"
          action={
            <Button onClick={() => void send(acknowledgeNotice, { noticeId: notice.id })}>
              {words.t('action.understood')}
            </Button>
          }
        >
          {describeRecovery(notice, words)}
        </Note>
      ))}
      <RefusalNote refusal={refusal} />
    </>
  );
}
