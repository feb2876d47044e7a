import type { Position } from '../command/positions';
import { DAY, HOUR, MINUTE } from '../text/dates';
import type { ResponseFunction } from './functions';

interface Usual {
  position: Position;
  /** From activation. The plan sets no such times; these are the console's, and an operator can change each. */
  within?: number;
  /** With no `within`: it has a timer of its own elsewhere, rather than being done only when needed. */
  hasOwnTimer?: true;
}

export const usual: Record<ResponseFunction, Usual> = {
  M1: { position: 'liaison', within: 30 * MINUTE },
  M2: { position: 'operations', hasOwnTimer: true },
  M3: { position: 'planning', hasOwnTimer: true },
  M4: { position: 'planning', hasOwnTimer: true },
  M5: { position: 'logistics', within: 2 * HOUR },
  M6: { position: 'planning', hasOwnTimer: true },
  M7: { position: 'liaison', hasOwnTimer: true },
  M8: { position: 'commander', within: 30 * MINUTE },
  M9: { position: 'logistics' },
  M10: { position: 'logistics', within: 2 * HOUR },
  M11: { position: 'safety', within: HOUR },
  M12: { position: 'security', within: 4 * HOUR },
  M13: { position: 'evacuation' },
  M14: { position: 'public-information', within: 4 * HOUR },
  M15: { position: 'planning', within: 3 * DAY },
  'S1-1': { position: 'prehospital-operations', hasOwnTimer: true },
  'S1-2': { position: 'prehospital-operations', within: 30 * MINUTE },
  'S1-3': { position: 'scene-commander', within: HOUR },
  'S1-4': { position: 'treatment-officer', within: 2 * HOUR },
  'S1-5': { position: 'operations', within: HOUR },
  'S1-6': { position: 'transport-officer', within: 2 * HOUR },
  'S1-7': { position: 'scene-commander' },
};

/** How long each may wait before it is overdue. */
export const waits = {
  urgentAnswer: 15 * MINUTE,
  answer: HOUR,
  headCount: 30 * MINUTE,
  meeting: DAY,
};
