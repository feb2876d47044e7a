import { create } from 'zustand';
import { useRecord } from './record';

/** The host's time, or an exercise's, so that a desk with a wrong clock shows the right deadlines. */
export function hostNow(): number {
  const { now, heardAt, rate } = useRecord.getState().clock;
  return now + (Date.now() - heardAt) * rate;
}

const TICK_MS = 250;
/** Views that ask for a step this long or longer are the costly ones. */
const COARSE_STEP_MS = 5000;
/** On a fast clock they would be worked out at every tick, so they wait this much real time. */
const COARSE_PAUSE_MS = 2000;

const useClock = create(() => ({ now: hostNow(), coarse: hostNow() }));
let coarseAt = 0;

function tick(hasJumped = false): void {
  const now = hostNow();
  const isHeld =
    !hasJumped && useRecord.getState().clock.rate > 1 && performance.now() - coarseAt < COARSE_PAUSE_MS;
  if (!isHeld) coarseAt = performance.now();
  useClock.setState(isHeld ? { now } : { now, coarse: now });
}

setInterval(() => tick(), TICK_MS);
// Another record has another clock, and must not be shown for a moment by the last one's.
useRecord.subscribe(
  (view, before) => (view.state !== before.state || view.clock.rate !== before.clock.rate) && tick(true),
);
// A replay's time must move with its state, not a moment after. Costly views follow at the next tick.
useRecord.subscribe((view, before) => {
  if (view.clock !== before.clock && (view.present || before.present)) useClock.setState({ now: hostNow() });
});

/** The time rounded down to a step, rendering again only when that changes. */
export function useNow(stepMs = 1000): number {
  return useClock(
    ({ now, coarse }) => Math.floor((stepMs < COARSE_STEP_MS ? now : coarse) / stepMs) * stepMs,
  );
}
