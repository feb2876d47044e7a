import type { RecordName } from '../../shared/record/live';
import type { CalendarName } from '../../shared/text/dates';
import type { Language } from '../../shared/text/language';
import { keepOnDesk, useDesk } from './desk';

export interface Preferences {
  language: Language;
  calendar: CalendarName | 'auto';
  theme: 'dark' | 'light';
  hasSound: boolean;
  operator: string;
  record: RecordName;
  panel: string;
  incidentId: string;
}

const defaults: Preferences = {
  language: 'fa',
  calendar: 'auto',
  theme: 'dark',
  hasSound: true,
  operator: '',
  record: 'main',
  panel: 'region',
  incidentId: '',
};

export function preference<Name extends keyof Preferences>(name: Name): Preferences[Name] {
  return (useDesk.getState().values[name] ?? defaults[name]) as Preferences[Name];
}

export function usePreference<Name extends keyof Preferences>(name: Name): Preferences[Name] {
  return useDesk(() => preference(name));
}

export function setPreference<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
  if (preference(name) !== value) keepOnDesk(name, value);
}

export function openPanel(id: string): void {
  setPreference('panel', id);
}
