import type { Change } from './entities';

type Fault = 'full' | 'failed' | null;

/** Whether the last write of each file worked. Only a journal fault stops commands. */
export interface SaveHealth {
  journal: Fault;
  snapshot: Fault;
}

/** What the host sends each window: the whole state once, then what changes. An empty `changes` is a heartbeat. */
export interface LiveMessage {
  type: 'state' | 'changes';
  changes: Change[];
  health: SaveHealth;
  /** How many events have reached this console. A command's answer gives the same figure in `POSITION_HEADER`. */
  position: number;
  /** The record's clock, which deadlines follow: the host's own, or an exercise's. */
  now: number;
  /** How fast that clock runs; 0 while an exercise is paused. */
  rate: number;
}

export const POSITION_HEADER = 'Record-Position';
export const LIVE_PROTOCOL = 'eoc.live.1';
/** Browsers cannot set headers on a WebSocket, so the token is offered as a second protocol. */
export const TOKEN_PROTOCOL_PREFIX = 'bearer.';
export const HEARTBEAT_MS = 5000;

export const recordNames = ['main', 'sample'] as const;
export type RecordName = (typeof recordNames)[number] | `exercise-${string}`;

export const isExerciseRecord = (name: string): name is `exercise-${string}` =>
  /^exercise-[\da-f-]{36}$/.test(name);
