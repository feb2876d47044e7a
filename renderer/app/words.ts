import { setupOf } from '../../shared/centre/centre';
import { DEFAULT_TIME_ZONE, type CalendarName } from '../../shared/text/dates';
import type { Language } from '../../shared/text/language';
import { createWords, defaultCalendar, type Words } from '../../shared/text/words';
import { usePreference } from './preferences';
import { useSelect } from './record';

const made = new Map<string, Words>();

export function useTimeZone(): string {
  return useSelect((state) => setupOf(state).centre?.timeZone ?? DEFAULT_TIME_ZONE);
}

export function useCalendar(language: Language): CalendarName {
  const chosen = usePreference('calendar');
  return chosen === 'auto' ? defaultCalendar(language) : chosen;
}

/** The operator's words, or those of a document written in a given language. */
export function useWords(documentLanguage?: Language): Words {
  const screenLanguage = usePreference('language');
  const language = documentLanguage ?? screenLanguage;
  const settings = [language, useCalendar(language), useTimeZone()] as const;
  let words = made.get(settings.join());
  if (!words) made.set(settings.join(), (words = createWords(...settings)));
  return words;
}
