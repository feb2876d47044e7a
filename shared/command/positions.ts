/** The incident command chart, each position with the one that it reports to, in reading order. */
export const superiors = {
  commander: null,
  'first-deputy': 'commander',
  'second-deputy': 'commander',
  safety: 'commander',
  security: 'commander',
  'public-information': 'commander',
  liaison: 'commander',
  operations: 'commander',
  'treatment-operations': 'operations',
  'public-health-operations': 'operations',
  evacuation: 'operations',
  'prehospital-operations': 'operations',
  'scene-commander': 'prehospital-operations',
  'triage-officer': 'scene-commander',
  'treatment-officer': 'scene-commander',
  'transport-officer': 'scene-commander',
  'staging-officer': 'scene-commander',
  planning: 'commander',
  logistics: 'commander',
  finance: 'commander',
} as const;

export type Position = keyof typeof superiors;
export const positions = Object.keys(superiors) as [Position, ...Position[]];

export function subordinatesOf(position: Position | null): Position[] {
  return positions.filter((candidate) => superiors[candidate] === position);
}
