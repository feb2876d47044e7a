import { configureCentre } from '../centre/centre';
import type { State } from '../record/entities';
import { systemActors, type RecordEvent } from '../record/event';
import { MemoryEventStore } from '../record/event-store';
import { Ledger } from '../record/ledger';
import { seededRandom } from '../sample/random';
import { toInstant } from '../text/dates';
import { exerciseOpening } from './control';
import type { Script } from './exercise';

/** The record of an exercise at minute 0. The same arguments give the same events. */
export function setStage(script: Omit<Script, 'id'>, startsAt: number, _live?: State): RecordEvent[] {
  const random = seededRandom(script.seed);
  const store = new MemoryEventStore();
  const ledger = new Ledger('stage.1', store);
  const actor = systemActors.exercise;
  ledger.write(exerciseOpening(script, toInstant(startsAt)), {
    commandId: random.uuid(),
    now: startsAt,
    actor,
  });
  ledger.execute({ id: random.uuid(), type: configureCentre.type, tier: 'national' }, startsAt, actor);
  return store.inArrivalOrder();
}
