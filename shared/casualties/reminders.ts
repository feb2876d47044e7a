import { z } from 'zod';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { MINUTE } from '../text/dates';
import type { Casualty } from './casualty';

export const LONGEST_REMINDER = 1440;
const minutes = z.int().min(1).max(LONGEST_REMINDER);

/** Minutes before a red still at the scene is flagged, and before each colour is due to be triaged again. */
const remindersSchema = z.object({ redWaits: minutes, red: minutes, yellow: minutes, green: minutes });
export type Reminders = z.infer<typeof remindersSchema>;
export const reminderNames = remindersSchema.keyof().options;

// The guideline gives no intervals. These only set when the screen reminds, and each centre sets its own.
const startingValues = { id: 'centre', redWaits: 20, red: 15, yellow: 30, green: 60 };

const remindersKind: EntityKind<Reminders & { id: string }> = {
  name: 'reminders',
  revision: 1,
  isLocal: true,
};

export const remindersOf = (state: State): Reminders =>
  state.get(remindersKind, startingValues.id) ?? startingValues;

/** Infinity for anyone but a red who is still at the scene. */
export function mustLeaveBy({ category, status, taggedAt }: Casualty, { redWaits }: Reminders): number {
  return category === 'red' && status === 'at-scene' ? Date.parse(taggedAt) + redWaits * MINUTE : Infinity;
}

export const isInOurCare = ({ category, status }: Casualty): boolean =>
  category !== 'black' && (status === 'at-scene' || status === 'in-transit');

/** Infinity for the dead, and for those no longer in our care. */
export function retriageDueAt(casualty: Casualty, reminders: Reminders): number {
  const { category, triagedAt } = casualty;
  return category !== 'black' && isInOurCare(casualty)
    ? Date.parse(triagedAt) + reminders[category] * MINUTE
    : Infinity;
}

export const isRedWaiting = (casualty: Casualty, reminders: Reminders, now: number): boolean =>
  mustLeaveBy(casualty, reminders) < now;
export const isRetriageDue = (casualty: Casualty, reminders: Reminders, now: number): boolean =>
  retriageDueAt(casualty, reminders) < now;

const remindersSet = defineOpening(remindersKind, {
  type: 'reminders.set',
  data: remindersSchema,
  apply: (_, data, { entityId }) => ({ id: entityId, ...data }),
  describe: (data, { words }) => words.t('log.remindersSet', data),
});

export const setReminders = defineCommand('reminders.set', remindersSchema.shape, (data) => [
  remindersSet.on(startingValues.id, data),
]);

export const remindersDomain: Domain = { events: [remindersSet], commands: [setReminders] };
