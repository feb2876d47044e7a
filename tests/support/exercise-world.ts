import { ActionLog } from '../../shared/exercises/actions';
import { exerciseOpening } from '../../shared/exercises/control';
import { cueOf } from '../../shared/exercises/exercise';
import { scenarioSchema } from '../../shared/exercises/scenario';
import { advanceWorld, fireInject } from '../../shared/exercises/world';
import { MINUTE, toInstant } from '../../shared/text/dates';
import { commandId, KERMANSHAH, memoryConsole, START } from './ledger';

export const north = (km) => ({ lat: KERMANSHAH.lat + km / 111.2, lon: KERMANSHAH.lon });
export const timed = (minute) => ({ type: 'timed', minute });
export const inject = (id, kind, more = {}) => ({
  ...{ id, kind, trigger: timed(0), text: { en: 'News', fa: 'خبر' } },
  ...more,
});
export const hurt = (count, mix, more = {}) =>
  inject('hurt', 'casualties', { count, mix: { red: 0, yellow: 0, green: 0, black: 0, ...mix }, ...more });

export const scenarioWith = (injects, minutes = 600) =>
  scenarioSchema.parse({
    ...{ format: 1, id: 'drill', title: { en: 'Drill', fa: 'تمرین' }, hazard: 'road-crash' },
    ...{ place: KERMANSHAH, minutes, injects },
  });

/** Makes a console's record an exercise that starts now, with a world that the test moves on by hand. */
export function withWorld(desk, scenario, seed = 1) {
  const { ledger, state } = desk;
  const start = desk.now;
  const script = { scenario, seed, fleet: 'sample' };
  ledger.write(exerciseOpening(script, toInstant(start)), {
    commandId: commandId(),
    now: start,
    actor: '@exercise',
  });
  ledger.commit();
  let [actions, taken] = [new ActionLog(), 0];
  const act = (work) => {
    const events = desk.events();
    actions.take(events.slice(taken));
    taken = events.length;
    work({
      ledger,
      actions,
      now: desk.now,
      newId: commandId,
      onRefusal: ({ code }) => world.refused.push(code),
    });
    ledger.commit();
  };
  const world = {
    desk,
    state,
    script,
    refused: [],
    minuteOf: (instant) => instant && (Date.parse(instant) - start) / MINUTE,
    firedAt: (id) => world.minuteOf(cueOf(state, id).firedAt),
    /** One call of the world, however far the clock has moved. */
    to(minute) {
      desk.now = start + minute * MINUTE;
      act(advanceWorld);
    },
    fire: (id) =>
      act((stage) =>
        fireInject(
          stage,
          scenario.injects.find((each) => each.id === id),
        ),
      ),
    /** A player's command, with the clock standing still. */
    run(type, fields) {
      desk.now -= MINUTE;
      return desk.run(type, fields);
    },
    /** As after a kill: the log of actions is read again, newest first. */
    restart() {
      [actions, taken] = [new ActionLog(), desk.events().length];
      actions.take(desk.events().reverse());
    },
  };
  return world;
}

export const UNITS = ['H-2013', 'H-2014', 'H-2023', 'H-2024'];

/** Units 15 minutes from the scene. `near` is 10 minutes off with one red place, `far` 35 with ten. */
export function smallWorld(injects, { seed = 1, minutes } = {}) {
  const desk = memoryConsole({ now: START - 60 * MINUTE });
  const run = (type, fields) => desk.run(type, { ...fields }).id;
  for (const code of ['H-201', 'H-202']) run('station.add', { code, name: 'پایگاه', ...north(-10) });
  for (const code of UNITS) run('unit.add', { code });
  const near = run('hospital.add', { name: 'نزدیک', beds: 50, ...north(5) });
  const far = run('hospital.add', { name: 'دور', beds: 500, services: ['burn'], ...north(29) });
  desk.now = START;
  return Object.assign(withWorld(desk, scenarioWith(injects, minutes), seed), { near, far });
}
