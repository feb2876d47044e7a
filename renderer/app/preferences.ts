import { create } from 'zustand';
import { isExerciseRecord, recordNames, type RecordName } from '../../shared/record/live';
import type { CalendarName } from '../../shared/text/dates';
import type { Language } from '../../shared/text/language';
import { keepOnDesk, useDesk } from './desk';
import { useMe } from './me';

export type Role = 'player' | 'controller';

export interface Preferences {
  language: Language;
  calendar: CalendarName | 'auto';
  theme: 'dark' | 'light';
  hasSound: boolean;
  operator: string;
  record: RecordName;
  /** It counts only in an exercise. */
  role: Role;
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
  role: 'player',
  panel: 'region',
  incidentId: '',
};

const WINDOW_KEY = 'eoc.window';
/** Each window has its own. The desk keeps only the last choice, for the next window to start from. */
const perWindow = ['record', 'role', 'panel', 'incidentId'] as const;
type WindowChoices = Partial<Pick<Preferences, (typeof perWindow)[number]>>;

const useWindowChoices = create<Partial<Preferences>>(
  () => JSON.parse(sessionStorage.getItem(WINDOW_KEY) ?? '{}') as WindowChoices,
);
useWindowChoices.subscribe((choices) => sessionStorage.setItem(WINDOW_KEY, JSON.stringify(choices)));

/** The address of another window on this host. */
export function windowAddress(record: RecordName, role: Role = 'player'): string {
  return `${location.origin}/?${new URLSearchParams({ record, role })}`;
}

export function chooseFromAddress(query: URLSearchParams): void {
  const named = query.get('record') ?? '';
  const record = isExerciseRecord(named) ? named : recordNames.find((name) => name === named);
  if (!record) return;
  const role = query.get('role') === 'controller' ? 'controller' : 'player';
  const panel = isExerciseRecord(record) ? 'exercises' : defaults.panel;
  useWindowChoices.setState({ record, role, panel, incidentId: '' });
}

/** Once the desk has loaded. From then on, what other windows choose does not move this one. */
export function settleWindowChoices(): void {
  useWindowChoices.setState(Object.fromEntries(perWindow.map((name) => [name, preference(name)])));
}

export function preference<Name extends keyof Preferences>(name: Name): Preferences[Name] {
  const signedInAs = name === 'operator' ? useMe.getState().account?.name : undefined;
  return (signedInAs ??
    useWindowChoices.getState()[name] ??
    useDesk.getState().values[name] ??
    defaults[name]) as Preferences[Name];
}

export function usePreference<Name extends keyof Preferences>(name: Name): Preferences[Name] {
  useWindowChoices((choices) => choices[name]);
  useDesk(() => preference(name));
  return preference(name);
}

export function setPreference<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
  if (preference(name) === value) return;
  if (perWindow.some((own) => own === name)) useWindowChoices.setState({ [name]: value });
  keepOnDesk(name, value);
}

export function openPanel(id: string): void {
  setPreference('panel', id);
}
