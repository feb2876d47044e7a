import { useState } from 'react';
import { linkStatusOf, type LinkStatus } from '../../../shared/link/status';
import { Refusal } from '../../../shared/record/refusal';
import type { Words } from '../../../shared/text/words';
import { useRecord } from '../../app/record';

/** The link as it is now, even while the window replays the past. */
export const useLinkStatus = (): LinkStatus =>
  useRecord(({ present, state }) => linkStatusOf(present?.state ?? state));

export function summarise({ state, unsent }: LinkStatus, { t }: Words): string {
  return t(`hub.state.${state}`, { unsent });
}

interface Attempt {
  isBusy: boolean;
  refusal: Refusal | null;
  attempt(work: () => Promise<void>): Promise<void>;
}

/** One request at a time, keeping why the last one failed. */
export function useAttempt(): Attempt {
  const [isBusy, setIsBusy] = useState(false);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  async function attempt(work: () => Promise<void>): Promise<void> {
    if (isBusy) return;
    setIsBusy(true);
    setRefusal(null);
    try {
      await work();
    } catch (error) {
      setRefusal(error instanceof Refusal ? error : new Refusal('request.unanswered'));
    }
    setIsBusy(false);
  }
  return { isBusy, refusal, attempt };
}
