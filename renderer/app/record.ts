import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { setupOf, type Setup } from '../../shared/centre/centre';
import { Entities, type State } from '../../shared/record/entities';
import type { SaveHealth } from '../../shared/record/live';
import type { Refusal } from '../../shared/record/refusal';
import { preference } from './preferences';

export interface RecordView {
  /** Changed in place; the lists and entities that it returns are not. */
  state: Entities;
  position: number;
  link: 'opening' | 'up' | 'down';
  health: SaveHealth;
  /** Why the link last failed. */
  fault: Refusal | null;
  /** The record's time when it was last heard, this machine's at that moment, and how fast the first runs. */
  clock: { now: number; heardAt: number; rate: number };
  commandsInFlight: number;
  /** While the window replays, `state`, `position` and `clock` are the past's, and the host's news goes here. */
  present: Pick<RecordView, 'state' | 'position' | 'clock'> | null;
}

export const blankRecord = (): RecordView => ({
  state: new Entities(),
  position: 0,
  link: 'opening',
  health: { journal: null, snapshot: null },
  fault: null,
  clock: { now: 0, heardAt: 0, rate: 1 },
  commandsInFlight: 0,
  present: null,
});

/** This window's live copy of the record. */
export const useRecord = create<RecordView>(blankRecord);

/** Renders again only when the selected value, or one of its members, has changed. */
export function useSelect<Value>(select: (state: State) => Value): Value {
  return useRecord(useShallow(({ state }) => select(state)));
}

export function currentState(): State {
  return useRecord.getState().state;
}

export const isReplaying = (): boolean => useRecord.getState().present !== null;
export const useIsReplaying = (): boolean => useRecord(({ present }) => present !== null);

export function useSetup(): Setup {
  return useSelect(setupOf);
}

export function recordPath(path: string, record = preference('record')): string {
  return `/records/${record}${path}`;
}

/**
 * For views that are costly to work out: like `useSelect`, but follows a busy record only every so often.
 * `alsoOn` is for what changes with no event, such as the link's status.
 */
export function useSampled<Value>(select: (state: State) => Value, pauseMs: number, alsoOn?: unknown): Value {
  const [value, setValue] = useState(() => select(currentState()));
  useEffect(() => {
    let pause: number | undefined;
    let isBehind = false;
    const sample = (): void => {
      isBehind = pause !== undefined;
      if (isBehind) return;
      setValue(() => select(currentState()));
      pause = window.setTimeout(() => {
        pause = undefined;
        if (isBehind) sample();
      }, pauseMs);
    };
    setValue(() => select(currentState()));
    const unsubscribe = useRecord.subscribe(
      (now, before) => (now.position !== before.position || now.state !== before.state) && sample(),
    );
    return () => {
      unsubscribe();
      clearTimeout(pause);
    };
  }, [select, pauseMs, alsoOn]);
  return value;
}
