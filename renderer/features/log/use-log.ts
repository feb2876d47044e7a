import type { LogEntry } from '../../../shared/log/entry';
import { usePreference } from '../../app/preferences';
import { useFetched } from '../../app/use-fetched';
import { useCalendar } from '../../app/words';

const PAUSE_MS = 400;

/** Entries of the log, newest first. Undefined until first read. */
export function useLog(filter: Record<string, string>): LogEntry[] | undefined {
  const language = usePreference('language');
  const query = new URLSearchParams({ ...filter, language, calendar: useCalendar(language) });
  return useFetched<LogEntry[]>(`/log?${query}`, PAUSE_MS)?.toReversed();
}
