import { useEffect, useState } from 'react';
import type { LogEntry } from '../../../shared/log/entry';
import { getJson } from '../../app/api';
import { usePreference } from '../../app/preferences';
import { recordPath, useRecord } from '../../app/record';
import { useCalendar } from '../../app/words';

const PAUSE_MS = 400;

/** Entries of the log, newest first, read again as the record changes. Undefined until first read. */
export function useLog(filter: Record<string, string>): LogEntry[] | undefined {
  const language = usePreference('language');
  const path = recordPath(
    `/log?${new URLSearchParams({ ...filter, language, calendar: useCalendar(language) })}`,
  );
  const [entries, setEntries] = useState<LogEntry[]>();

  useEffect(() => {
    let readAt = -1;
    let isReading = false;
    let isStopped = false;
    async function catchUp(): Promise<void> {
      const { position } = useRecord.getState();
      if (isReading || isStopped || position === readAt) return;
      isReading = true;
      // While the link is down the old entries stay, and the frame says so.
      const found = await getJson<LogEntry[]>(path).catch(() => undefined);
      if (found && !isStopped) {
        readAt = position;
        setEntries(found.reverse());
      }
      setTimeout(() => {
        isReading = false;
        void catchUp();
      }, PAUSE_MS);
    }
    void catchUp();
    const unsubscribe = useRecord.subscribe(() => void catchUp());
    return () => {
      isStopped = true;
      unsubscribe();
    };
  }, [path]);

  return entries;
}
