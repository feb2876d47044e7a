import { create } from 'zustand';
import { getJson, request } from './api';

const SAVE_DELAY_MS = 250;
const RETRY_MS = 2000;

/** Preferences and half-typed forms, which the host keeps for this desk. */
export const useDesk = create(() => ({ isLoaded: false, values: {} as Record<string, unknown> }));

const unsaved = new Map<string, unknown>();
let timer: number | undefined;
let isSaving = false;

async function save(keepalive = false): Promise<void> {
  timer = undefined;
  if (unsaved.size === 0 || (isSaving && !keepalive)) return;
  const sent = new Map(unsaved);
  let delay = SAVE_DELAY_MS;
  isSaving = true;
  try {
    await request('/desk', { method: 'PATCH', body: JSON.stringify(Object.fromEntries(sent)), keepalive });
    for (const [key, value] of sent) if (unsaved.get(key) === value) unsaved.delete(key);
  } catch {
    delay = RETRY_MS;
  }
  isSaving = false;
  if (unsaved.size > 0) timer ??= window.setTimeout(save, delay);
}

/** Null forgets the value. */
export function keepOnDesk(key: string, value: unknown): void {
  useDesk.setState(({ values }) => ({ values: { ...values, [key]: value } }));
  unsaved.set(key, value);
  // A form that was just sent must not come back after a crash, so forgetting does not wait.
  if (value === null) void save();
  else timer ??= window.setTimeout(save, SAVE_DELAY_MS);
}

export async function loadDesk(): Promise<void> {
  useDesk.setState({ values: await getJson<Record<string, unknown>>('/desk'), isLoaded: true });
  window.addEventListener('pagehide', () => void save(true));
}
