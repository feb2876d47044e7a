import { create } from 'zustand';
import type { Health } from '../../../shared/care/api';
import { checksOf, type Check } from '../../../shared/care/checks';
import { getJson } from '../../app/api';
import { usePreference } from '../../app/preferences';
import { useRecord } from '../../app/record';
import { useWords } from '../../app/words';
import { useLinkStatus } from '../link/link-state';

const READ_EVERY_MS = 60_000;

export const useHealth = create<{ health?: Health; deskSkewMs: number }>(() => ({ deskSkewMs: 0 }));

export async function readHealth(): Promise<void> {
  const askedAt = Date.now();
  // While the link is down the old answer stays, and the frame says so.
  const health = await getJson<Health>('/health').catch(() => undefined);
  if (!health) return;
  const before = useHealth.getState().health;
  // Nothing that this window holds of the replaced record may outlive a restore.
  if (before && health.restoredAt && before.restoredAt !== health.restoredAt) return location.reload();
  useHealth.setState({ health, deskSkewMs: (askedAt + Date.now()) / 2 - Date.parse(health.now) });
}

useRecord.subscribe(({ link }, before) => {
  if (link === 'up' && before.link !== 'up') void readHealth();
});
setInterval(() => {
  if (useRecord.getState().link === 'up') void readHealth();
}, READ_EVERY_MS);

/** Empty until the host has first answered. */
export function useChecks(): Check[] {
  const words = useWords();
  const { health, deskSkewMs } = useHealth();
  const journal = useRecord((view) => view.health.journal);
  const snapshot = useRecord((view) => view.health.snapshot);
  const status = useLinkStatus();
  const link = usePreference('record') === 'main' ? status : null;
  return health ? checksOf({ health, save: { journal, snapshot }, link, deskSkewMs }, words) : [];
}
