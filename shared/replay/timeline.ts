/** Times are in milliseconds, oldest first. */
export interface Timeline {
  from: number;
  to: number;
  /** Each time at which something happened. */
  moments: number[];
  marks: { time: number; text: string }[];
}

/** Every one of these is marked on the slider. */
export const keyEvents = [
  'incident.opened',
  'incident.levelDeclared',
  'incident.ended',
  'incident.reopened',
  'sitrep.issued',
  'inject.delivered',
];
/** Only the first of each of these is. */
export const keyFirsts = ['ics.filled', 'casualty.tagged', 'load.departed', 'load.closed'];

/** The nearest of `times` strictly after, or strictly before, a time. */
export function stepFrom(times: readonly number[], time: number, direction: 1 | -1): number | undefined {
  return direction > 0 ? times.find((each) => each > time) : times.findLast((each) => each < time);
}
