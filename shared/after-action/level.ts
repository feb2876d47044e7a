import { classify } from '../incidents/classifier';
import type { Incident } from '../incidents/incident';
import { highestLevel, rankOf, type Level } from '../incidents/levels';
import { toMinutes, type Span } from './span';

export interface LevelChange {
  time: number;
  level: Level;
}
export interface LevelStep {
  minute: number;
  level: Level;
}

export interface LevelScore {
  declared: LevelStep[];
  /** Null without a scenario, or until it has given any figures. */
  truth: {
    /** `lagMinutes` is null if the level in force did not reach it before it changed again. */
    steps: (LevelStep & { lagMinutes: number | null })[];
    minutes: { right: number; below: number; above: number };
  } | null;
}

const levelAt = (changes: readonly LevelChange[], time: number): Level | undefined =>
  changes.findLast((change) => change.time <= time)?.level;

export const withoutRepeats = (changes: readonly LevelChange[]): LevelChange[] =>
  changes
    .filter(({ time }, index) => time !== changes[index + 1]?.time)
    .filter(({ level }, index, all) => level !== all[index - 1]?.level);

function changesOf({ declarations, figures: { magnitude }, figuresAt }: Incident): LevelChange[] {
  const declared = declarations.map(({ at, level }) => ({ time: Date.parse(at), level }));
  const measured = Date.parse(figuresAt.magnitude ?? '');
  const isPresumed =
    classify({ magnitude }).presumedByMagnitude && measured < (declared[0]?.time ?? Infinity);
  return isPresumed ? [{ time: measured, level: 'E3' }, ...declared] : declared;
}

/** The highest level in force among the incidents, each time that it changed. */
export function declaredLevels(incidents: readonly Incident[]): LevelChange[] {
  const each = incidents.map(changesOf);
  const times = each.flatMap((changes) => changes.map(({ time }) => time)).sort((a, b) => a - b);
  return withoutRepeats(
    times.map((time) => ({
      time,
      level: highestLevel(each.flatMap((changes) => levelAt(changes, time) ?? [])),
    })),
  );
}

/** Until a level is declared the centre works as at E0. */
export function scoreLevel(
  declared: readonly LevelChange[],
  truth: readonly LevelChange[],
  { from, to }: Span,
): LevelScore {
  const stepOf = ({ time, level }: LevelChange): LevelStep => ({ minute: toMinutes(time - from), level });
  const [known] = truth;
  if (!known) return { declared: declared.map(stepOf), truth: null };

  const inForce = (time: number): Level => levelAt(declared, time) ?? 'E0';
  const turns = [...declared, ...truth]
    .map(({ time }) => time)
    .filter((time) => time >= known.time && time <= to)
    .sort((a, b) => a - b);
  const spent = { right: 0, below: 0, above: 0 };
  turns.forEach((time, index) => {
    const gap = rankOf(inForce(time)) - rankOf(levelAt(truth, time) ?? 'E0');
    spent[gap === 0 ? 'right' : gap < 0 ? 'below' : 'above'] += (turns[index + 1] ?? to) - time;
  });
  const steps = truth.map((change, index) => {
    const [until = Infinity, before = 'E0'] = [truth[index + 1]?.time, truth[index - 1]?.level];
    const direction = rankOf(change.level) < rankOf(before) ? -1 : 1;
    const reached = turns.find(
      (time) =>
        time >= change.time &&
        time < until &&
        direction * (rankOf(inForce(time)) - rankOf(change.level)) >= 0,
    );
    return { ...stepOf(change), lagMinutes: reached === undefined ? null : toMinutes(reached - change.time) };
  });
  const minutes = {
    right: toMinutes(spent.right),
    below: toMinutes(spent.below),
    above: toMinutes(spent.above),
  };
  return { declared: declared.map(stepOf), truth: { steps, minutes } };
}
