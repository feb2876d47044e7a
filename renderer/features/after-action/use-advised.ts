import { useEffect, useState } from 'react';
import type { Scores } from '../../../shared/after-action/score';
import type { Refusal } from '../../../shared/record/refusal';
import { request } from '../../app/api';
import { recordPath } from '../../app/record';

/** Three days of an earthquake take far longer to play than a request is usually given. */
const PATIENCE_MS = 20 * 60_000;

interface Advised {
  scores?: Scores;
  refusal?: Refusal;
  retry(): void;
}

/** Asks nothing without `until`, and asks again whenever that moves on. */
export function useAdvised(query: string, until: string | undefined): Advised {
  const [answer, setAnswer] = useState<Omit<Advised, 'retry'>>({});
  const [tries, setTries] = useState(0);
  useEffect(() => {
    if (!until) return;
    const left = new AbortController();
    request(recordPath(`/after-action/advised?${query}`), {
      signal: AbortSignal.any([left.signal, AbortSignal.timeout(PATIENCE_MS)]),
    })
      .then((response) => response.json() as Promise<Scores>)
      .then(
        (scores) => setAnswer({ scores }),
        (refusal: Refusal) => left.signal.aborted || setAnswer({ refusal }),
      );
    return () => left.abort();
  }, [query, until, tries]);
  const retry = (): void => {
    setAnswer({});
    setTries(tries + 1);
  };
  return { ...answer, retry };
}
