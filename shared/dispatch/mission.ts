import { z } from 'zod';
import { callKind, textSchema } from '../calls/call';
import { hospitalKind } from '../fleet/hospital';
import type { Unit } from '../fleet/unit';
import { colours } from '../protocols/pack-schema';
import { defineChange, defineOpening, type Telling } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { streamName } from '../record/event';
import { nameOf } from '../record/fields';
import { Refusal } from '../record/refusal';
import { otherWork, streamsMovedBy } from './mission-corrections';

export const missionSteps = [
  'assigned',
  'en-route',
  'on-scene',
  'transporting',
  'at-hospital',
  'handed-over',
] as const;
export type MissionStep = (typeof missionSteps)[number];

/** What a crew that reached the scene can report instead of a transport. */
export const sceneOutcomes = ['treated', 'refused', 'gone', 'died', 'completed'] as const;
/** These leave the call with nobody. */
const unserved = ['recalled', 'aborted', 'cancelled'] as const;
export const missionOutcomes = ['delivered', 'incident', ...sceneOutcomes, ...unserved] as const;
export type MissionOutcome = (typeof missionOutcomes)[number];

const assignmentSchema = z.object({
  callId: z.string(),
  callNumber: z.int(),
  unit: z.string(),
  team: z.string().nullable(),
  colour: z.enum(colours),
  priority: textSchema,
  /** Why it went out of turn, or outside the pack's rule. */
  reason: z.string(),
});

/** One unit sent to one call. */
export interface Mission extends z.infer<typeof assignmentSchema> {
  id: string;
  step: MissionStep;
  /** A step that nobody reported has no time. */
  times: Partial<Record<MissionStep, string>> & { assigned: string };
  hospitalId: string | null;
  /** A crew may report it before it leaves the scene. */
  outcome: MissionOutcome | null;
  isActive: boolean;
  endedAt: string | null;
}

export const missionKind: EntityKind<Mission> = {
  name: 'mission',
  revision: 2,
  table: {
    name: 'missions',
    columns: [
      'call_id',
      'unit',
      'colour',
      ...missionSteps.map((step) => `${step.replace('-', '_')}_at`),
      'outcome',
    ],
    row: ({ callId, unit, colour, times, outcome }) => [
      ...[callId, unit, colour],
      ...missionSteps.map((step) => times[step] ?? null),
      outcome,
    ],
  },
};

export const serves = ({ outcome }: Pick<Mission, 'outcome'>): boolean =>
  !unserved.some((each) => each === outcome);
export const missionsOf = (state: State, callId: string): readonly Mission[] =>
  state.where(missionKind, 'callId', callId);
export const activeMissions = (state: State): readonly Mission[] =>
  state.where(missionKind, 'isActive', true);
export const activeMissionsOf = (state: State, callId: string): Mission[] =>
  missionsOf(state, callId).filter(({ isActive }) => isActive);
export const missionOfUnit = (state: State, code: string): Mission | undefined =>
  state.where(missionKind, 'unit', code).find(({ isActive }) => isActive);
export const isAfter = (step: MissionStep, other: MissionStep): boolean =>
  missionSteps.indexOf(step) > missionSteps.indexOf(other);

/** The mission, not the unit's status, decides: a status can be struck out or back-dated. */
export function refuseDispatchedUnit(state: State, code: string): void {
  const mission = missionOfUnit(state, code);
  if (mission) throw new Refusal('mission.unitTaken', { code, number: mission.callNumber });
}

export function requireActiveMission(state: State, id: string): Mission {
  const mission = state.get(missionKind, id);
  if (!mission) throw new Refusal('mission.missing');
  if (!mission.isActive) throw new Refusal('mission.ended', { code: mission.unit });
  return mission;
}

/** Striking out what ended a mission takes it up again, with its call. */
const strikable = {
  correctable: 'strike',
  followedIn: streamsMovedBy,
  checkCorrected(corrected: Mission, current: Mission, state: State): void {
    if (!corrected.isActive || current.isActive) return;
    refuseDispatchedUnit(state, current.unit);
    const refusal = otherWork(state, current);
    if (refusal) throw refusal;
  },
} as const;

/** Where a unit's message, now struck out, moved its mission and its call. An old mission stays ended. */
export function streamsMovedByUnit({ id, statusSince }: Unit, state: State): string[] {
  const mission =
    missionOfUnit(state, id) ??
    state
      .where(missionKind, 'unit', id)
      .find((each) => each.endedAt === statusSince && !otherWork(state, each));
  return mission ? [streamName(missionKind.name, mission.id), streamName(callKind.name, mission.callId)] : [];
}

const tell = ({ words, entity }: Telling<Mission>, text: string): string =>
  words.t('log.mission', { code: entity?.unit ?? '—', number: entity?.callNumber ?? '—', text }).trim();

export const missionAssigned = defineOpening(missionKind, {
  type: 'mission.assigned',
  data: assignmentSchema,
  apply: (_, data, { entityId, at }) => ({
    ...{ id: entityId, ...data, step: 'assigned' as const, times: { assigned: at } },
    ...{ hospitalId: null, outcome: null, isActive: true, endedAt: null },
  }),
  describe: ({ reason }, telling) => tell(telling, `${telling.words.t('mission.step.assigned')}. ${reason}`),
});

export const missionAdvanced = defineChange(missionKind, {
  type: 'mission.advanced',
  data: z.object({ step: z.enum(missionSteps) }),
  ...strikable,
  apply: (mission, { step }, { at }) => ({
    ...mission,
    step: isAfter(step, mission.step) ? step : mission.step,
    times: { [step]: at, ...mission.times },
  }),
  describe: ({ step }, telling) => tell(telling, telling.words.t(`mission.step.${step}`)),
});

export const destinationSet = defineChange(missionKind, {
  type: 'mission.destinationSet',
  data: z.object({ hospitalId: z.string() }),
  apply: (mission, { hospitalId }) => ({ ...mission, hospitalId }),
  describe: ({ hospitalId }, telling) => {
    const hospital = telling.state.get(hospitalKind, hospitalId);
    return tell(
      telling,
      telling.words.t('log.missionDestination', { name: hospital ? nameOf(hospital) : '—' }),
    );
  },
});

export const outcomeReported = defineChange(missionKind, {
  type: 'mission.outcomeReported',
  data: z.object({ outcome: z.enum(sceneOutcomes) }),
  ...strikable,
  apply: (mission, { outcome }) => (mission.isActive ? { ...mission, outcome } : mission),
  describe: ({ outcome }, telling) => tell(telling, telling.words.t(`mission.outcome.${outcome}`)),
});

export const missionEnded = defineChange(missionKind, {
  type: 'mission.ended',
  data: z.object({ outcome: z.enum(missionOutcomes), note: z.string() }),
  ...strikable,
  apply: (mission, { outcome }, { at }) => ({ ...mission, outcome, isActive: false, endedAt: at }),
  describe: ({ outcome, note }, telling) =>
    tell(
      telling,
      `${telling.words.t('log.missionEnded', { outcome: telling.words.t(`mission.outcome.${outcome}`) })} ${note}`,
    ),
});

export const missionEvents = [
  missionAssigned,
  missionAdvanced,
  destinationSet,
  outcomeReported,
  missionEnded,
];
