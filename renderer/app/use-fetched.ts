import { useEffect, useState } from 'react';
import { toInstant } from '../../shared/text/dates';
import { getJson } from './api';
import { hostNow } from './clock';
import { isReplaying, recordPath, useRecord } from './record';

/** What a route of the record answers, asked again as the record changes. Undefined until first read. */
export function useFetched<Body>(route: string, pauseMs: number): Body | undefined {
  const path = recordPath(route);
  const [body, setBody] = useState<Body>();

  useEffect(() => {
    let readAt = -1;
    let isReading = false;
    let isStopped = false;
    async function catchUp(): Promise<void> {
      const { position } = useRecord.getState();
      if (isReading || isStopped || position === readAt) return;
      isReading = true;
      const until = isReplaying() ? `${path.includes('?') ? '&' : '?'}until=${toInstant(hostNow())}` : '';
      // While the link is down the old answer stays, and the frame says so.
      const found = await getJson<Body>(path + until).catch(() => undefined);
      if (found && !isStopped) {
        readAt = position;
        setBody(found);
      }
      setTimeout(() => {
        isReading = false;
        void catchUp();
      }, pauseMs);
    }
    void catchUp();
    const unsubscribe = useRecord.subscribe(() => void catchUp());
    return () => {
      isStopped = true;
      unsubscribe();
    };
  }, [path, pauseMs]);

  return body;
}
