import { useEffect, useState } from 'react';
import type { CaseResults } from '../../../shared/archive/cards';
import type { Refusal } from '../../../shared/record/refusal';
import { getJson } from '../../app/api';
import { recordPath } from '../../app/record';

const TYPING_PAUSE_MS = 200;

interface Found {
  path: string;
  results?: CaseResults;
  refusal?: Refusal;
}

/** The last answer stays on show while the next is looked for. */
export function useFoundCases(query: Record<string, string>): Omit<Found, 'path'> & { isSearching: boolean } {
  const path = recordPath(`/archive?${new URLSearchParams(query)}`);
  const [found, setFound] = useState<Found>({ path: '' });
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(() => {
      void getJson<CaseResults>(path)
        .then((results) => ({ results }))
        .catch((refusal: Refusal) => ({ refusal }))
        .then((answer) => isWanted && setFound({ path, ...answer }));
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [path]);
  return { ...found, isSearching: found.path !== path };
}
