import { create } from 'zustand';
import { NO_BASEMAP, type Basemap, type BasemapSetting } from '../../../shared/geography/basemap';
import type { Refusal } from '../../../shared/record/refusal';
import { getJson, request } from '../../app/api';

interface Streets {
  /** Streets are drawn afresh whenever this is a new object. */
  setting: BasemapSetting;
  drawn: Basemap | null;
  /** Why the built-in map shows although streets are on. */
  problem: Refusal | null;
}

export const useStreets = create<Streets>(() => ({ setting: NO_BASEMAP, drawn: null, problem: null }));

/** Takes up a change made in another window, and tries again after a failure. */
export async function refreshStreets(): Promise<void> {
  const before = useStreets.getState().setting;
  const setting = await getJson<BasemapSetting>('/basemap').catch(() => before);
  const { setting: known, problem } = useStreets.getState();
  if (known !== before) return;
  if (JSON.stringify(setting) !== JSON.stringify(known)) useStreets.setState({ setting, problem: null });
  else if (problem) useStreets.setState({ setting });
}

export async function checkStreets(setting: BasemapSetting): Promise<Basemap> {
  const response = await request('/basemap/check', { method: 'POST', body: JSON.stringify(setting) });
  return response.json() as Promise<Basemap>;
}

export async function saveStreets(wanted: BasemapSetting): Promise<void> {
  const response = await request('/basemap', { method: 'PUT', body: JSON.stringify(wanted) });
  useStreets.setState({ setting: (await response.json()) as BasemapSetting, problem: null });
}
