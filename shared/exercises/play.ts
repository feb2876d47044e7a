import model from '../../resources/exercise-model.json' with { type: 'json' };
import type { Entities } from '../record/entities';
import { splitStream, systemActors, type RecordEvent } from '../record/event';
import { MemoryEventStore } from '../record/event-store';
import { Ledger } from '../record/ledger';
import { Refusal } from '../record/refusal';
import { MINUTE } from '../text/dates';
import { ActionLog } from './actions';
import { setClock } from './control';
import type { Script } from './exercise';
import { answerInjects, dispatchCalls } from './players/answers';
import { keepCommand } from './players/command';
import { incidentAt, type Desk } from './players/desk';
import { keepUnits, triage } from './players/scene';
import { loadWaiting, mendLoads, type Policy, type Solve } from './players/transport';
import { sightingKind } from './sighting';
import { advanceWorld, viewOf, type Stage } from './world';

export { policies, type Policy } from './players/transport';

export interface Play {
  script: Omit<Script, 'id'>;
  /** The record at minute 0. */
  stage: readonly RecordEvent[];
  policy: Policy;
  solve: Solve;
  /** Awaited after each minute, so that a host can get on with other work. */
  breathe?(): Promise<unknown> | undefined;
}

export interface Played {
  /** The stage's and the play's, in the order written. */
  events: RecordEvent[];
  state: Entities;
  /** How often each command was refused, by "type: code". */
  refusals: Record<string, number>;
}

/** Plays a scenario to its end with nobody at the desk. The same arguments give the same events. */
export async function playScenario({
  script,
  stage: opening,
  policy,
  solve,
  breathe,
}: Play): Promise<Played> {
  const store = new MemoryEventStore();
  const [ledger, actions] = [new Ledger('play.1', store), new ActionLog()];
  const { state } = ledger;
  const refusals: Played['refusals'] = {};
  let commands = 0;
  // Counted, and apart from the ids of the stage: a repeated id would do nothing.
  const newId = (): string => `00000000-0000-4000-a000-${String(++commands).padStart(12, '0')}`;
  const onRefusal: Stage['onRefusal'] = ({ code }, type) => {
    refusals[`${type}: ${code}`] = (refusals[`${type}: ${code}`] ?? 0) + 1;
  };
  const commit = (): void => {
    actions.take(ledger.uncommitted);
    ledger.commit();
  };
  const deskAt = (now: number): Desk => ({
    ...viewOf({ ledger, actions }),
    now,
    run({ type }, fields) {
      try {
        return ledger.execute({ ...fields, id: newId(), type }, now, systemActors.script).id;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return void onRefusal(error, type);
      }
    },
  });

  ledger.receive(opening);
  commit();
  const { start } = viewOf({ ledger, actions });
  const { minutes } = script.scenario;
  deskAt(start).run(setClock, { phase: 'running' });
  for (let minute = 0; minute <= minutes; minute += 1) {
    const now = start + minute * MINUTE;
    commit();
    advanceWorld({ ledger, actions, now, newId, onRefusal });
    const heard = new Set(ledger.uncommitted.map(({ stream }) => stream));
    const news = [...heard].flatMap((stream) => {
      const { kind, id } = splitStream(stream);
      return (kind === sightingKind.name && state.get(sightingKind, id)) || [];
    });
    commit();
    if (minute === minutes) break;

    const desk = deskAt(now);
    answerInjects(desk);
    dispatchCalls(desk);
    triage(desk, news);
    const incident = incidentAt(desk);
    if (incident) {
      keepCommand(desk, incident);
      mendLoads(desk, policy);
      if (minute % model.players.planMinutes === 0) await loadWaiting(desk, incident.id, policy, solve);
      keepUnits(desk, incident);
    }
    await breathe?.();
  }
  deskAt(start + minutes * MINUTE).run(setClock, { phase: 'ended' });
  commit();
  return { events: store.inArrivalOrder(), state, refusals };
}
