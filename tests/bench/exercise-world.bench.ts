import { playWithSolver } from '../../electron/host/exercises/play';
import { casualtyKind } from '../../shared/casualties/casualty';
import { ActionLog } from '../../shared/exercises/actions';
import { setStage } from '../../shared/exercises/set-stage';
import { advanceWorld } from '../../shared/exercises/world';
import { MINUTE } from '../../shared/text/dates';
import { hurt, scenarioWith } from '../support/exercise-world';
import { commandId, memoryConsole, START } from '../support/ledger';
import { compare, percentile } from './measure';

const MINUTES = 360;

/** The host's call, twice a second at 10 times the clock, for half an hour of a large exercise under way. */
export default async function run() {
  const crowd = hurt(5000, { red: 2, yellow: 3, green: 5 }, { triagedBy: 'crews' });
  const script = { scenario: scenarioWith([crowd], MINUTES), seed: 1, fleet: 'sample' };
  const { events } = await playWithSolver({ script, stage: setStage(script, START), policy: 'nearest' });
  const [{ ledger, state, receive }, actions] = [memoryConsole(), new ActionLog()];
  receive(events);
  actions.take(events);
  const [quiet, busy] = [[], []];
  for (let call = 0; call < 360; call += 1) {
    const began = performance.now();
    advanceWorld({ ledger, actions, now: START + MINUTES * MINUTE + call * 5000, newId: commandId });
    (ledger.commit().length > 0 ? busy : quiet).push(performance.now() - began);
  }
  const what = `a call with nothing due, ${state.all(casualtyKind).length} casualties`;
  return [compare(what, percentile(quiet, 0.5), 'a call that writes a minute', percentile(busy, 0.5))];
}
