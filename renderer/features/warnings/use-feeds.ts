import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { Refusal } from '../../../shared/record/refusal';
import type { Feed, FeedState } from '../../../shared/warnings/feed';
import { getJson, request } from '../../app/api';
import { useMay } from '../../app/me';

const REFRESH_MS = 1500;

const useLastAnswer = create<{ feeds?: FeedState[] }>(() => ({}));
const setFeeds = (feeds: FeedState[]): void => useLastAnswer.setState({ feeds });

interface FeedControl {
  /** Undefined until first read, and for those who may not read it. */
  feeds: FeedState[] | undefined;
  refusal: Refusal | null;
  /** Says whether the host accepted it. */
  ask(path: '' | '/remove' | '/read', feed: Feed): Promise<boolean>;
}

/** Feeds belong to the machine and not to the record, so their state is asked for while it is on screen. */
export function useFeeds(refreshMs = REFRESH_MS): FeedControl {
  const { feeds } = useLastAnswer();
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const mayRead = useMay('coordinate');
  useEffect(() => {
    if (!mayRead) return undefined;
    // While the link is down the old answer stays, and the frame says so.
    const refresh = (): void => void getJson<FeedState[]>('/feeds').then(setFeeds, () => undefined);
    refresh();
    const timer = setInterval(refresh, refreshMs);
    return () => clearInterval(timer);
  }, [mayRead, refreshMs]);
  return {
    feeds: mayRead ? feeds : undefined,
    refusal,
    async ask(path, { address, minutes }) {
      setRefusal(null);
      try {
        const response = await request(`/feeds${path}`, {
          method: 'POST',
          body: JSON.stringify({ address, minutes }),
        });
        setFeeds((await response.json()) as FeedState[]);
        return true;
      } catch (error) {
        setRefusal(error as Refusal);
        return false;
      }
    },
  };
}
