import { scenesOf } from '../casualties/scene';
import type { Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import {
  estimateNames,
  rapidAssessmentsOf,
  rapidKind,
  type EstimateName,
  type RapidAssessment,
} from './rapid';

export type Estimates = Pick<
  RapidAssessment,
  EstimateName | 'firstId' | 'sceneId' | 'assessedAt' | 'isCounted'
>;
type Entered = { value: number | null; at: string } | null;

/** The figure as last entered by anything but an assessment. */
function enteredFigure(state: State, { id, figures, figuresAt }: Incident, name: EstimateName): Entered {
  const [value, at] = [figures[name] ?? null, figuresAt[name]];
  if (!at) return null;
  const source = state
    .where(rapidKind, 'incidentId', id)
    .find(({ filedAt, fed }) => filedAt === at && fed[name]?.value === value);
  return source?.fed[name] ? source.fed[name].entered : { value, at };
}

/**
 * What filing these estimates does to the incident's figures. Each scene's latest estimate is summed. The sum
 * replaces an entered figure once every scene has been assessed since; until then it can only raise it, and
 * if no scene has, it leaves it alone.
 */
export function figuresFedBy(state: State, incident: Incident, filed: Estimates): RapidAssessment['fed'] {
  const known = rapidAssessmentsOf(state, incident.id);
  const corrected = known.find(({ firstId }) => firstId === filed.firstId);
  const all = (corrected ? known.map((each) => (each === corrected ? filed : each)) : [...known, filed]).sort(
    (a, b) => a.assessedAt.localeCompare(b.assessedAt),
  );
  const scenes = scenesOf(state, incident.id);
  const fed: RapidAssessment['fed'] = {};
  for (const name of estimateNames) {
    const counts = (each: Estimates | undefined): boolean => Boolean(each?.isCounted && each[name] !== null);
    if (!counts(filed) && !counts(corrected)) continue;
    const entered = enteredFigure(state, incident, name);
    const latest = scenes.flatMap(
      ({ id }) => all.findLast((each) => each.sceneId === id && counts(each)) ?? [],
    );
    const sum = latest.reduce((total, each) => total + (each[name] ?? 0), 0);
    const fresh = latest.filter(({ assessedAt }) => assessedAt >= (entered?.at ?? '')).length;
    const floor = fresh === scenes.length ? 0 : (entered?.value ?? 0);
    const value = fresh === 0 ? (entered?.value ?? null) : Math.max(sum, floor);
    if (value !== (incident.figures[name] ?? null)) fed[name] = { value, entered };
  }
  return fed;
}
