import { z } from 'zod';
import { unitKind, type Unit } from '../fleet/unit';
import { defineChange, defineOpening } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';

const stayStatuses = ['waiting', 'forward', 'released'] as const;
export type StayStatus = (typeof stayStatuses)[number];

/** One resource's time at a scene, from checking in. */
export interface Stay {
  id: string;
  incidentId: string;
  sceneId: string;
  /** A fleet unit's code, or what any other team or vehicle is called. */
  name: string;
  isUnit: boolean;
  status: StayStatus;
  /** Where it was sent, or what for. */
  task: string;
  checkedInAt: string;
  /** When its status last changed. */
  since: string;
}

export const stayKind: EntityKind<Stay> = { name: 'stay', revision: 1 };

/** A fleet unit's stay ends by itself once the unit reports anything but being on scene. */
export function isPresent(state: State, stay: Stay): boolean {
  if (stay.status === 'released') return false;
  if (!stay.isUnit) return true;
  const unit = state.get(unitKind, stay.name);
  return (
    unit?.status === 'on-scene' && unit.incidentId === stay.incidentId && unit.statusSince <= stay.checkedInAt
  );
}

/** Resources waiting or sent forward, longest first. */
export function staysAt(state: State, sceneId: string): Stay[] {
  return state
    .where(stayKind, 'sceneId', sceneId)
    .filter((stay) => isPresent(state, stay))
    .sort((a, b) => a.since.localeCompare(b.since) || byId(a, b));
}

/** Fleet units waiting or sent forward, longest first. Each is listed once, even if two cut-off consoles checked it in. */
export function stagedUnits(state: State, sceneId: string): Unit[] {
  return [
    ...new Set(
      staysAt(state, sceneId).flatMap(({ isUnit, name }) => (isUnit && state.get(unitKind, name)) || []),
    ),
  ];
}

export const checkedIn = defineOpening(stayKind, {
  type: 'staging.checkedIn',
  data: z.object({ incidentId: z.string(), sceneId: z.string(), name: z.string(), isUnit: z.boolean() }),
  apply: (_, data, { entityId, at }): Stay => ({
    id: entityId,
    ...data,
    status: 'waiting',
    task: '',
    checkedInAt: at,
    since: at,
  }),
  describe: ({ name }, { words }) => words.t('log.staging.checkedIn', { name }),
});

export const stayChanged = defineChange(stayKind, {
  type: 'staging.changed',
  data: z.object({ status: z.enum(stayStatuses), task: z.string() }),
  apply: (stay, data, { at }) => ({ ...stay, ...data, since: at }),
  describe: ({ status, task }, { words, entity }) =>
    `${words.t(`log.staging.${status}`, { name: entity?.name ?? '' })} ${task}`.trim(),
});
