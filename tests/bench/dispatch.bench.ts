import { callKind } from '../../shared/calls/call';
import { suggestUnits } from '../../shared/dispatch/suggest';
import { startingPoint } from '../../shared/fleet/position';
import { unitKind } from '../../shared/fleet/unit';
import { travelMinutes } from '../../shared/geography/travel';
import { namedTowns } from '../../shared/sample/fleet';
import { generateSample } from '../../shared/sample/generate';
import { callRoom, ROWS } from '../support/calls';
import { memoryConsole, START } from '../support/ledger';
import { compare, percentile, timed } from './measure';

/** The least that a dispatcher needs, done plainly: no team rule, reasons or coverage. */
function sortEveryUnit(state, place, now) {
  return state
    .all(unitKind)
    .filter(({ status }) => status === 'ready')
    .map((unit) => ({ unit, minutes: travelMinutes(startingPoint(unit, state, now), place) }))
    .sort((a, b) => a.minutes - b.minutes);
}

export default async function run() {
  const room = callRoom('ir', memoryConsole());
  room.receive(generateSample({ seed: 1, events: 0, now: START }));
  const units = room.state.all(unitKind);
  const [ours, plain] = [[], []];
  for (const [index, { lat, lon }] of namedTowns.slice(0, 300).entries()) {
    const call = room.state.get(callKind, room.sent(Object.keys(ROWS)[index % 3], { point: { lat, lon } }));
    // A change before each, so that no list is served from a cache.
    room.run('radio.log', { line: `${units[index].id} 10-4` });
    ours.push(await timed(() => suggestUnits(room.state, call, START)));
    plain.push(await timed(() => sortEveryUnit(room.state, call.place, START)));
  }
  return [0.5, 0.99].map((share) =>
    compare(
      `suggest among ${units.length} units, ${share * 100}%`,
      percentile(ours, share),
      'sorting every ready unit by travel time',
      percentile(plain, share),
    ),
  );
}
