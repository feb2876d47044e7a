import { streamName, systemActors } from '../record/event';
import type { Ledger } from '../record/ledger';
import { Refusal } from '../record/refusal';
import { MINUTE, toInstant } from '../text/dates';
import { ActionLog } from './actions';
import { requireExercise } from './exercise';
import type { Inject } from './scenario';
import { reachingDue, worseningDue } from './world/casualties';
import { hearing } from './world/facts';
import { admissionsDue, reportsDue } from './world/hospitals';
import { fire, injectsDue, markAnswers } from './world/injects';
import { loadsDue } from './world/loads';
import { missionsDue, unitsDue } from './world/units';
import type { Due, Hands, View } from './world/view';

/** The world moves on whole minutes of the exercise. */
export const WORLD_STEP = MINUTE;

/** An exercise's record at one instant of its clock. `actions` holds what was committed before it. */
export interface Stage {
  ledger: Ledger;
  actions: ActionLog;
  now: number;
  newId(): string;
  onRefusal?(refusal: Refusal, commandType: string): void;
}

/** What goes on out of the centre's sight, in the order that settles a tie. */
const field = [reachingDue, worseningDue, unitsDue, missionsDue, loadsDue, admissionsDue, reportsDue];

export function viewOf({ ledger, actions }: Pick<Stage, 'ledger' | 'actions'>): View {
  const { scenario, seed, startsAt } = requireExercise(ledger.state);
  // Kept apart from `actions`, since what is not yet committed may still be rolled back.
  const fresh = new ActionLog();
  let taken = 0;
  return {
    ...{ state: ledger.state, scenario, seed, start: Date.parse(startsAt) },
    firstSince(wanted, since) {
      fresh.take(ledger.uncommitted.slice(taken));
      taken = ledger.uncommitted.length;
      return actions.firstSince(wanted, since) ?? fresh.firstSince(wanted, since);
    },
    touched: ({ name }, id) => actions.lastTouched(streamName(name, id)),
  };
}

/** What is heard late is entered then, back-dated to when it happened. */
function handsAt({ ledger, newId, onRefusal }: Stage, at: number, heardAt = at): Hands {
  const [actor, backDated] = [systemActors.exercise, heardAt > at ? { at: toInstant(at) } : {}];
  return {
    at,
    write: (...drafts) =>
      void ledger.write(drafts, { commandId: newId(), now: heardAt, actor, ...backDated }),
    run({ type }, fields) {
      try {
        ledger.execute({ ...fields, id: newId(), type, ...backDated }, heardAt, actor);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        onRefusal?.(error, type);
      }
    },
  };
}

/** At the controller's word, whatever its trigger. */
export function fireInject(stage: Stage, inject: Inject): void {
  fire(viewOf(stage), inject, handsAt(stage, stage.now));
}

interface Happening extends Due {
  heardAt: number;
  source: number;
}

const inOrder = (a: Happening, b: Happening): number =>
  a.heardAt - b.heardAt || a.at - b.at || a.source - b.source || (a.key < b.key ? -1 : 1);

/** All that happens at the earliest instant that is due. Injects go by themselves: they may change the rest. */
function nextHappenings(view: View, now: number, tried: ReadonlySet<string>): Happening[] {
  const heard = hearing(view.state);
  const due: Happening[] = [];
  [injectsDue, ...field].forEach((dueFrom, source) => {
    for (const { key: name, at: exact, act } of dueFrom(view)) {
      if (exact > now) continue;
      const at = view.start + Math.max(0, Math.ceil((exact - view.start) / WORLD_STEP)) * WORLD_STEP;
      const [key, heardAt] = [`${name} ${source} ${at}`, source === 0 ? at : heard(at)];
      if (heardAt <= now && !tried.has(key)) due.push({ key, at, act, heardAt, source });
    }
  });
  const [first] = due.sort(inOrder);
  return due.filter(
    ({ at, heardAt, source }) => at === first?.at && heardAt === first.heardAt && !source === !first.source,
  );
}

/**
 * Does all that has fallen due, each thing at its own time. It reads only the record and the time,
 * so it can be called at any interval. What is refused is tried again at the next call.
 */
export function advanceWorld(stage: Stage): void {
  const view = viewOf(stage);
  const tried = new Set<string>();
  for (let next; (next = nextHappenings(view, stage.now, tried)).length > 0;)
    for (const { key, at, heardAt, act } of next) {
      tried.add(key);
      act(handsAt(stage, at, heardAt));
    }
  markAnswers(view, handsAt(stage, stage.now));
}
