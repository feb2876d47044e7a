import { Entities, type State } from '../record/entities';
import { systemActors, type RecordEvent } from '../record/event';
import { MemoryEventStore } from '../record/event-store';
import { Ledger } from '../record/ledger';
import { Refusal } from '../record/refusal';
import { toInstant } from '../text/dates';
import { exerciseOpening } from './control';
import type { Script } from './exercise';
import { ownProps } from './stage-own';
import type { Prop } from './stage-props';
import { sampleProps } from './stage-sample';

const lacking = {
  own: { units: 'stage.noUnit.own', hospitals: 'stage.noHospital.own' },
  sample: { units: 'stage.noUnit.sample', hospitals: 'stage.noHospital.sample' },
} as const;

/** Counted, not drawn, so that no seed changes them and no later command repeats one. */
const stageId = (index: number): string => `00000000-0000-4000-9000-${String(index).padStart(12, '0')}`;

function put(ledger: Ledger, prop: Prop, commandId: string, now: number): void {
  const actor = systemActors.exercise;
  try {
    if ('drafts' in prop) ledger.write(prop.drafts, { commandId, now, actor, at: prop.at });
    else ledger.execute({ ...prop.command, id: prop.command.id ?? commandId }, now, actor);
  } catch (error) {
    // A setting that the centre left as it was shipped.
    if (!(error instanceof Refusal && error.code === 'command.noChange')) throw error;
  }
}

/** The record of an exercise at minute 0. The same arguments give the same events. */
export function setStage(script: Omit<Script, 'id'>, startsAt: number, live?: State): RecordEvent[] {
  const { scenario, fleet } = script;
  const { props, units, hospitals } =
    fleet === 'own' ? ownProps(scenario, live ?? new Entities()) : sampleProps(scenario);
  if (units === 0) throw new Refusal(lacking[fleet].units, { km: scenario.reachKm });
  if (hospitals === 0) throw new Refusal(lacking[fleet].hospitals, { km: scenario.reachKm });

  const store = new MemoryEventStore();
  const ledger = new Ledger('stage.1', store);
  const opening = { drafts: exerciseOpening(script, toInstant(startsAt)) };
  [opening, ...props].forEach((prop, index) => put(ledger, prop, stageId(index), startsAt));
  return store.inArrivalOrder();
}
