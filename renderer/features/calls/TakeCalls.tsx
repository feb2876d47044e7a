import './calls.css';
import type { ReactNode } from 'react';
import { findPackFile, packKey, requirePack } from '../../../shared/protocols/packs';
import { useRecord } from '../../app/record';
import { useWords } from '../../app/words';
import { Note, RefusalNote } from '../../ui/Note';
import { useActiveCallId } from './active-call';
import { CallDesk } from './CallDesk';
import { CallList } from './CallList';
import { useForeseenCall } from './foreseen-call';
import { useOutbox } from './outbox';

export function TakeCalls(): ReactNode {
  const { t } = useWords();
  const call = useForeseenCall(useActiveCallId());
  const pack = useRecord(
    ({ state }) => call && findPackFile(state, call.pack) && requirePack(state, call.pack),
  );
  const refusal = useOutbox((outbox) => outbox.refusal);
  return (
    <>
      <RefusalNote refusal={refusal} />
      {call && !pack && <Note tone="alarm">{t('refusal.pack.missing', { pack: packKey(call.pack) })}</Note>}
      {call && pack ? <CallDesk key={call.id} call={call} pack={pack} /> : <CallList />}
    </>
  );
}
