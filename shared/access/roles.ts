/** Each has the text `role.NAME`. */
export const roles = [
  'administrator',
  'commander',
  'coordinator',
  'call-taker',
  'dispatcher',
  'scene-officer',
  'exercise-controller',
  'viewer',
] as const;
export type Role = (typeof roles)[number];
