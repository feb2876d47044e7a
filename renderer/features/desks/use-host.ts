import { useCallback, useEffect, useState } from 'react';
import type { Refusal } from '../../../shared/record/refusal';
import { getJson, request } from '../../app/api';

const POLL_MS = 3000;

/** What one of the host's own routes answers, read again every few seconds and on demand. */
export function useHostRoute<Body>(path: string): [Body | undefined, () => Promise<void>] {
  const [body, setBody] = useState<Body>();
  // While the link is down the old answer stays, and the frame says so.
  const read = useCallback(() => getJson<Body>(path).then(setBody, () => undefined), [path]);
  useEffect(() => {
    void read();
    const timer = setInterval(() => void read(), POLL_MS);
    return () => clearInterval(timer);
  }, [read]);
  return [body, read];
}

export interface HostChange {
  /** Resolves to whether the host took it. */
  change(method: 'POST' | 'PUT' | 'PATCH' | 'DELETE', path: string, body?: object): Promise<boolean>;
  refusal: Refusal | null;
}

export function useHostChange(afterwards?: () => Promise<void>): HostChange {
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  return {
    refusal,
    change: async (method, path, body) => {
      setRefusal(null);
      try {
        await request(path, { method, body: body ? JSON.stringify(body) : null });
        return true;
      } catch (error) {
        setRefusal(error as Refusal);
        return false;
      } finally {
        await afterwards?.();
      }
    },
  };
}
