import { toLogEntry } from '../../shared/log/entry';
import { CORRECTION } from '../../shared/record/corrections';
import { compareEvents } from '../../shared/record/event';
import { MemoryEventStore } from '../../shared/record/event-store';
import { Ledger } from '../../shared/record/ledger';
import { Refusal } from '../../shared/record/refusal';
import { MINUTE, toInstant } from '../../shared/text/dates';
import { english } from '../../shared/text/words';

export const START = Date.parse('2025-03-20T08:00:00Z');
export const KERMANSHAH = { lat: 34.31, lon: 47.07 };

/** The instant so many minutes after `START`. */
export const minute = (count) => toInstant(START + count * MINUTE);

let commands = 0;
export const commandId = () => `00000000-0000-4000-8000-${String(++commands).padStart(12, '0')}`;

/** One console's ledger in memory. Its clock, `now`, moves on a minute before each command. */
export function memoryConsole({ origin = 'desk', now = START } = {}) {
  const store = new MemoryEventStore();
  const ledger = new Ledger(origin, store);
  const { state } = ledger;
  const desk = {
    now,
    ledger,
    store,
    state,
    /** Runs a command that must be accepted. `id` names what it made, and `entry` its first line in the log. */
    run(type, fields = {}) {
      desk.now += MINUTE;
      const answer = ledger.execute({ id: commandId(), type, ...fields }, desk.now);
      ledger.commit();
      return { ...answer, entry: answer.events[0].id };
    },
    /** The code that a command is refused with, or undefined if it is accepted. */
    refusal(type, fields = {}) {
      const before = desk.events().length;
      try {
        desk.run(type, fields);
        return undefined;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (desk.events().length !== before) throw new Error('A refusal wrote an event', { cause: error });
        return error.code;
      }
    },
    /** Takes events as they would come over a wire. */
    receive(events) {
      ledger.receive(JSON.parse(JSON.stringify(events)));
      ledger.commit();
    },
    events: () => store.inArrivalOrder(),
    /** Every entity by its stream, for comparing consoles. */
    snapshot: () =>
      Object.fromEntries(Array.from(state.entries(), ([kind, id, entity]) => [`${kind}/${id}`, entity])),
    log(words = english) {
      const correctionsIn = (stream) => store.ofStream(stream).filter(({ type }) => type === CORRECTION);
      return desk
        .events()
        .sort(compareEvents)
        .map((event) => toLogEntry(event, { state, store, correctionsIn }, words));
    },
    openIncident: (fields = {}) =>
      desk.run('incident.open', { hazard: 'earthquake', ...KERMANSHAH, ...fields }).id,
    /** Adds a light vehicle, and its station if that is new. */
    addUnit(code) {
      desk.refusal('station.add', { code: code.slice(0, -1), name: 'پایگاه', ...KERMANSHAH });
      desk.run('unit.add', { code });
      return code;
    },
  };
  return desk;
}
