import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { placeKind, placesOf } from '../../../shared/casualties/place';
import { activeMissions } from '../../../shared/dispatch/mission';
import { missionStatuses, unitKind } from '../../../shared/fleet/unit';
import { incidentKind } from '../../../shared/incidents/incident';
import { eventSchema } from '../../../shared/record/event';
import { commandTypes, foldSignature } from '../../../shared/registry';
import { sitrepsOf } from '../../../shared/reports/sitrep';
import { seededRandom } from '../../../shared/sample/random';
import { createWords, english } from '../../../shared/text/words';
import { memoryConsole } from '../../support/ledger';
import { busyDay, commandsFor, longChains } from './busy-day';

const forSeeds = (numRuns, check) =>
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), (seed) => void check(seededRandom(seed))),
    { seed: 115, numRuns },
  );

const shuffled = (items, random) =>
  items
    .map((item) => [random.between(0, 1), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

function fedInAnyOrder(events, random) {
  const desk = memoryConsole({ origin: 'reader' });
  const arriving = shuffled([...events, ...events.filter(() => random.chance(0.3))], random);
  while (arriving.length > 0) desk.receive(arriving.splice(0, random.whole(1, 12)));
  return desk;
}

function viewOf({ state, snapshot }) {
  const incidents = state
    .all(incidentKind)
    .map(({ id }) => id)
    .sort();
  return [snapshot(), incidents.map((id) => [placesOf(state, id), sitrepsOf(state, id)])];
}

test('the busy day has every command', () => {
  const random = seededRandom(1);
  expect(Object.keys(commandsFor(busyDay(random, 0)[0], random)).sort()).toEqual(
    [...commandTypes.keys()].sort(),
  );
});

test('any arrival order of the same events gives the same state and the same log', () => {
  forSeeds(12, (random) => {
    const desks = busyDay(random, 250);
    // State built command by command equals a fold from nothing.
    for (const desk of desks) expect(viewOf(fedInAnyOrder(desk.events(), random))).toEqual(viewOf(desk));

    const everything = desks.flatMap((desk) => desk.events());
    const reader = fedInAnyOrder(everything, random);
    for (const desk of desks) {
      desk.receive(shuffled(everything, random));
      expect(viewOf(desk)).toEqual(viewOf(reader));
    }
    expect(desks[0].log()).toEqual(reader.log());
  });
});

test('on one console, no run of commands and corrections breaks a rule', () => {
  forSeeds(10, (random) => {
    const [{ state }] = busyDay(random, 500, [0]);
    const casualties = state.all(casualtyKind);
    const places = state.all(placeKind).filter(({ removed }) => !removed);
    expect(casualties.filter(({ placeId }) => state.get(placeKind, placeId)?.removed)).toEqual([]);
    expect(
      state.all(unitKind).filter((unit) => unit.retired && missionStatuses.includes(unit.status)),
    ).toEqual([]);
    const busy = activeMissions(state).map(({ unit }) => unit);
    expect(new Set(busy).size).toBe(busy.length);
    expect(new Set(casualties.map(({ incidentId, tag }) => incidentId + tag)).size).toBe(casualties.length);
    expect(new Set(places.map(({ incidentId, type, number }) => incidentId + type + number)).size).toBe(
      places.length,
    );
  });
});

const [longDay] = busyDay(seededRandom(7), 2500, [0]);
longChains(longDay);

test('every type of event is well formed and describes itself in both languages', () => {
  const types = foldSignature.split(',').flatMap((part) => part.split(' ')[1] ?? []);
  expect(new Set(longDay.events().map(({ type }) => type))).toEqual(new Set([...types, 'entry.corrected']));
  for (const event of longDay.events()) eventSchema.parse(JSON.parse(JSON.stringify(event)));

  const persian = longDay.log(createWords('fa'));
  longDay.log().forEach(({ type, text }, index) => {
    expect(text).not.toContain(english.t('log.unreadable'));
    expect(text + persian[index].text).not.toMatch(/{{|undefined|null|\[object|[a-z]\.[a-z]|0000-4000/);
    if (type !== 'note.added') expect(persian[index].text).toMatch(/\p{Script=Arabic}/u);
  });
});

test('junk from another console never stops the fold or the log', () => {
  const good = longDay.events().slice(0, 80);
  const known = fc.constantFrom(...good);
  const correction = fc.record(
    { target: fc.nat(80).map((seq) => `desk-0:${seq}`), reason: fc.string(), replacement: fc.jsonValue() },
    { requiredKeys: ['target', 'reason'] },
  );
  const fault = fc.oneof(
    fc.record({ data: fc.jsonValue() }),
    fc.record({ type: fc.string() }),
    fc.record({ version: fc.integer({ min: 2, max: 9 }) }),
    fc.record({
      stream: fc.oneof(
        known.map(({ stream }) => stream),
        fc.constant('__proto__/x'),
      ),
    }),
    fc.record({ type: fc.constant('entry.corrected'), data: correction }),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(known, fault), { minLength: 10, maxLength: 30 }), (faults) => {
      const desk = memoryConsole();
      desk.receive([
        ...good,
        ...faults.map(([event, wrong], index) => ({ ...event, ...wrong, origin: 'junk', seq: index + 1 })),
      ]);
      expect(desk.log()).toHaveLength(good.length + faults.length);
    }),
    { seed: 115, numRuns: 50 },
  );
});

test('junk in any field of any command is refused or taken, never a crash', () => {
  const random = seededRandom(3);
  const [desk] = busyDay(random, 100, [0]);
  for (const [type, fields] of Object.entries(commandsFor(desk, random))) {
    for (const name of [...Object.keys(fields), 'id', 'at', 'actor']) {
      for (const junk of [undefined, null, -1, 1e308, '', '__proto__', 'x'.repeat(30_000), [], {}, true]) {
        expect(() => desk.refusal(type, { ...fields, [name]: junk })).not.toThrow();
      }
    }
  }
});
