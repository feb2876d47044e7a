import { fillWithSample } from '../../electron/host/records';
import { stateAsOf, timelineOf } from '../../electron/host/review/replay';
import { RecordStore } from '../../electron/host/storage/record-store';
import { incidentKind } from '../../shared/incidents/incident';
import { entityAsOf } from '../../shared/replay/as-of';
import { toInstant } from '../../shared/text/dates';
import { english } from '../../shared/text/words';
import { makeScratchFolder } from '../support/folders';
import { compare, percentile, timed } from './measure';

const MOVES = 100;

export default async function run() {
  const { folder, remove } = makeScratchFolder();
  const store = await RecordStore.open(folder);
  fillWithSample(store, { seed: 1, events: 0, now: Date.now() });
  const { events } = store;
  const { from, to } = timelineOf(store, store.state.all(incidentKind)[0].id, english);
  let held = { at: toInstant(from), seen: events.arrivals() };
  const refoldAll = () => events.streams().map((stream) => entityAsOf(events.ofStream(stream), held.at));
  refoldAll();
  const whole = await timed(refoldAll);
  const first = await timed(() => stateAsOf(store, held.at));
  const moves = [];
  for (let move = 1; move <= MOVES; move += 1) {
    const at = toInstant(from + ((to - from) * move) / MOVES);
    moves.push(await timed(async () => (held = { at, seen: (await stateAsOf(store, at, held)).seen })));
  }
  const baseline = [`refolding all ${events.count()} events`, whole];
  await store.close();
  remove();
  return [
    compare('first frame of a replay', first, ...baseline),
    ...[0.5, 0.99].map((share) =>
      compare(`a move of the slider, ${share * 100}%`, percentile(moves, share), ...baseline),
    ),
  ];
}
