import { conflictsOf } from '../../shared/conflicts/conflicts';
import { countReadiness } from '../../shared/fleet/readiness';
import { unitKind } from '../../shared/fleet/unit';
import { generateSample } from '../../shared/sample/generate';
import { centre, exchange } from '../shared/tiers/country';
import { START } from '../support/ledger';
import { compare, percentile, timed } from './measure';

const DISPUTED = 50;

export default async function run() {
  const [above, below] = [centre('ministry'), centre('kermanshah')];
  above.receive(generateSample({ seed: 1, events: 0, now: START }));
  exchange(above, below);
  const ready = above.state.where(unitKind, 'status', 'ready');
  for (const [desk, hazard] of [
    [above, 'fire'],
    [below, 'flood'],
  ]) {
    const incidentId = desk.openIncident({ hazard });
    for (const { id: code } of ready.slice(-DISPUTED)) desk.refusal('unit.send', { code, incidentId });
  }
  exchange(above, below);
  const [ours, plain] = [[], []];
  for (const { id } of ready.slice(0, 300)) {
    // A change before each, so that nothing is served from a cache of the fleet.
    above.run('unit.setStatus', { code: id, status: 'on-break' });
    ours.push(await timed(() => conflictsOf(above.state)));
    plain.push(await timed(() => countReadiness(above.state.all(unitKind))));
  }
  const what = `Finding ${conflictsOf(above.state).length} conflicts on the national sample, median`;
  return [compare(what, percentile(ours, 0.5), 'counting the fleet', percentile(plain, 0.5))];
}
