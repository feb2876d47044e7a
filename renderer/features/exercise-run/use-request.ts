import { useRef, useState } from 'react';
import type { Refusal } from '../../../shared/record/refusal';
import { request } from '../../app/api';

/** Building a country's fleet, or living through a day, outlasts the usual wait. */
const PATIENCE_MS = 10 * 60_000;

interface Requester {
  /** The answer, or undefined if it was refused or another is still under way. */
  ask<Answer = object>(method: 'POST' | 'DELETE', path: string, body?: object): Promise<Answer | undefined>;
  isBusy: boolean;
  refusal: Refusal | null;
}

/** As `useSender`, for the routes under /api/exercises. */
export function useExerciseRequest(): Requester {
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const [isBusy, setIsBusy] = useState(false);
  const isUnderWay = useRef(false);
  return {
    isBusy,
    refusal,
    async ask<Answer>(method: string, path: string, body?: object) {
      if (isUnderWay.current) return undefined;
      setIsBusy((isUnderWay.current = true));
      setRefusal(null);
      try {
        const signal = AbortSignal.timeout(PATIENCE_MS);
        const response = await request(`/exercises${path}`, { method, body: JSON.stringify(body), signal });
        return (await response.json()) as Answer;
      } catch (error) {
        setRefusal(error as Refusal);
        return undefined;
      } finally {
        setIsBusy((isUnderWay.current = false));
      }
    },
  };
}
