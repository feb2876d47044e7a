// Loaded before the product. Time stands still, and so do timers of a second or more, until the bench moves it on.
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';

const NEVER = 2 ** 31 - 1;
const [start, realTimeout] = [Date.now(), setTimeout];
const waiting = new Set();
let passed = 0;

function later(work, ms, ...args) {
  const timer = realTimeout(() => undefined, NEVER);
  waiting.add({ timer, ms, due: passed + ms, fire: () => work(...args) });
  return timer;
}

Date.now = () => start + passed;
performance.now = () => passed;
globalThis.setTimeout = (work, ms, ...args) => (ms >= 1000 ? later : realTimeout)(work, ms, ...args);
timers.setTimeout = (ms) => new Promise((resolve) => later(resolve, ms));
syncBuiltinESMExports();
AbortSignal.timeout = (ms) => {
  const controller = new AbortController();
  later(() => controller.abort(), ms).unref();
  return controller.signal;
};

/** With `onceSet`, it first waits until the product has set a timer of that length. */
function advance({ ms, onceSet }) {
  for (const each of waiting) if (each.timer._destroyed) waiting.delete(each);
  if (onceSet && ![...waiting].some((each) => each.ms === onceSet))
    return void realTimeout(advance, 2, { ms, onceSet }).unref();
  passed += ms;
  for (const each of [...waiting].filter(({ due }) => due < passed)) {
    clearTimeout(each.timer);
    each.fire();
  }
  process.send(Date.now());
}

// The product's threads load this too, and have no channel.
if (process.send) process.on('message', advance).channel.unref();
