import { useEffect, useRef, useState } from 'react';
import { Entities, type State } from '../../../shared/record/entities';
import { LIVE_PROTOCOL, TOKEN_PROTOCOL_PREFIX, type LiveMessage } from '../../../shared/record/live';
import type { Refusal } from '../../../shared/record/refusal';
import { request, useSession } from '../../app/api';
import type { Sender } from '../../app/commands';
import { preference } from '../../app/preferences';
import { recordPath } from '../../app/record';

// The live record, from a window that may be showing another.

export type LiveCopy = { state: State; now: number } | 'reading' | 'failed';

/** The live record as it was when the component appeared. */
export function useLiveCopy(): LiveCopy {
  const [copy, setCopy] = useState<LiveCopy>('reading');
  useEffect(() => {
    const socket = new WebSocket(
      `${location.origin.replace(/^http/, 'ws')}/api${recordPath('/live', 'main')}`,
      [LIVE_PROTOCOL, TOKEN_PROTOCOL_PREFIX + useSession.getState().token],
    );
    const hangUp = (): void => {
      socket.onmessage = socket.onclose = null;
      socket.close();
    };
    socket.onclose = () => setCopy('failed');
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const { changes, now } = JSON.parse(data) as LiveMessage;
      setCopy({ state: new Entities(changes), now });
      hangUp();
    };
    return hangUp;
  }, []);
  return copy;
}

/** As `useSender`, but from the sample it writes to the sample. Sending the same again reuses the command's id, so the host records it once. */
export function useLiveSender(): Sender {
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const ids = useRef(new Map<string, string>());
  return {
    refusal,
    dismiss: () => setRefusal(null),
    send: async ({ type }, fields, onRefusal = setRefusal) => {
      const key = JSON.stringify([type, fields]);
      const id = ids.current.get(key) ?? crypto.randomUUID();
      ids.current.set(key, id);
      const actor = preference('operator').replace(/^[@\s]+/, '') || undefined;
      setRefusal(null);
      try {
        await request(recordPath('/commands', preference('record') === 'sample' ? 'sample' : 'main'), {
          method: 'POST',
          body: JSON.stringify({ id, type, actor, ...fields }),
        });
        return id;
      } catch (error) {
        onRefusal(error as Refusal);
        return undefined;
      }
    },
  };
}
