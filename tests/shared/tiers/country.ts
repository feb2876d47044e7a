import { sharingOf } from '../../../shared/link/sharing';
import { consoleOf, splitStream } from '../../../shared/record/event';
import { newPeers } from '../../../shared/record/here';
import { memoryConsole } from '../../support/ledger';

const university = (id, macroRegion = 3) => ({ tier: 'university', macroRegion, university: id });

export const places = {
  ministry: { tier: 'national' },
  west: { tier: 'macro-region', macroRegion: 3 },
  kermanshah: university('kermanshah'),
  ilam: university('ilam'),
  sarpol: { ...university('kermanshah'), tier: 'county', name: 'Sarpol' },
  paveh: { ...university('kermanshah'), tier: 'county', name: 'Paveh' },
};

/** Passes on what a link would, and brings the clocks level. */
export function exchange(...desks) {
  const now = Math.max(...desks.map((desk) => desk.now));
  const events = desks
    .flatMap((desk) => desk.events())
    .filter(({ stream }) => sharingOf(splitStream(stream).kind) === 'shared');
  for (const desk of desks) {
    desk.now = now;
    desk.receive(events);
    for (const peer of newPeers(desk.state, desk.id, events.map(consoleOf))) desk.state.put(peer);
  }
}

export function centre(id, place = places[id]) {
  const desk = Object.assign(memoryConsole({ origin: `${id}.1` }), { id });
  desk.run('centre.configure', place);
  return desk;
}

export function linked(...ids) {
  const desks = ids.map((id) => centre(id));
  exchange(...desks);
  return { desks, sync: () => exchange(...desks) };
}
