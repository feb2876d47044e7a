import { existsSync, readFileSync } from 'node:fs';

export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.min(samples.length - 1, Math.floor(samples.length * share))];
}

/** One row of the report: a figure beside its baseline from the same run. */
export function compare(what, value, baselineName, baseline, unit = 'ms') {
  const show = (figure) => `${figure.toFixed(1)} ${unit}`;
  return {
    what,
    measured: show(value),
    baseline: `${show(baseline)} (${baselineName})`,
    ratio: (value / baseline).toFixed(2),
  };
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Linux only. */
export function peakMegabytes({ child }) {
  const file = `/proc/${child.pid}/status`;
  return existsSync(file) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))[1]) / 1024 : NaN;
}
