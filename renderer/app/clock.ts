import { create } from 'zustand';
import { useRecord } from './record';

/** The host's time, or an exercise's, so that a desk with a wrong clock shows the right deadlines. */
export function hostNow(): number {
  const { now, heardAt, rate } = useRecord.getState().clock;
  return now + (Date.now() - heardAt) * rate;
}

const useClock = create(() => ({ now: hostNow() }));
setInterval(() => useClock.setState({ now: hostNow() }), 250);
// A replay's time must move with its state, not a moment after.
useRecord.subscribe((view, before) => {
  if (view.clock !== before.clock && (view.present || before.present)) useClock.setState({ now: hostNow() });
});

/** The time rounded down to a step, rendering again only when that changes. */
export function useNow(stepMs = 1000): number {
  return useClock(({ now }) => now - (now % stepMs));
}
