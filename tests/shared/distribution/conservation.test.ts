import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { isOpen, loadKind } from '../../../shared/distribution/load';
import { membersOf, waitingOf } from '../../../shared/distribution/members';
import { sentColours } from '../../../shared/distribution/places';
import { seededRandom } from '../../../shared/sample/random';
import { crash } from './crash';

const LOADING = ['load.make', 'plan.accept', 'load.add', 'load.divert'];
const expectSame = (actual, wanted) =>
  JSON.stringify(actual) === JSON.stringify(wanted) || expect(actual).toEqual(wanted);

/** Any operation, on anything: about half of them make no sense. */
function operation({ state }, { incidents, hospitals, units, entries }, { pick, whole, chance }) {
  const incidentId = pick(incidents);
  const someone = () =>
    (chance(0.6) ? pick(waitingOf(state, incidentId)) : pick(state.all(casualtyKind)))?.id ?? 'nobody';
  const party = () => Array.from({ length: pick([0, 1, 1, 1, 2, 2, 3]) }, someone);
  const loads = state.all(loadKind);
  const loadId = pick(chance(0.85) ? loads.filter(isOpen) : loads)?.id ?? 'nothing';
  const rider = pick(state.where(casualtyKind, 'loadId', loadId))?.id ?? someone();
  const hospitalId = chance(0.95) ? pick(hospitals) : 'nowhere';
  const category = pick(['red', 'yellow', 'yellow', 'green', 'green', 'black']);
  const reason = pick(['', '', 'Ordered']);
  const vehicle = pick([{ unit: pick(units) }, { unit: pick(units) }, { vehicleName: 'Van' }, {}]);
  const planned = (id) => ({
    hospitalId,
    casualtyIds: [id],
    colour: state.get(casualtyKind, id)?.category,
    unit: pick([null, ...units]),
  });
  const weighted = [
    [5, 'casualty.tag', { incidentId, category }],
    [1, 'casualty.retriage', { casualtyId: rider, category }],
    [1, 'casualty.merge', { keepId: someone(), duplicateId: someone() }],
    [
      1,
      'casualty.merge',
      { keepId: rider, duplicateId: pick(state.where(casualtyKind, 'loadId', loadId))?.id },
    ],
    [
      1,
      'casualty.setWhereabouts',
      { casualtyId: rider, hospitalId, status: pick(['at-scene', 'at-hospital', 'released', 'left']) },
    ],
    [2, 'log.correct', { entry: pick(entries.slice(-8)), reason: 'Slip' }],
    [
      1,
      'hospital.report',
      { hospitalId, capacity: { red: whole(-1, 4), yellow: whole(0, 6), green: whole(0, 8) } },
    ],
    [1, 'hospital.setDiversion', { hospitalId, isDiverting: chance(0.25) }],
    [1, 'unit.setStatus', { code: pick(units), status: pick(['ready', 'ready', 'out-of-service']) }],
    [6, 'load.make', { casualtyIds: party(), hospitalId, reason, ...vehicle }],
    [2, 'plan.accept', { loads: party().map(planned) }],
    [2, 'load.add', { loadId, casualtyIds: party(), reason }],
    [1, 'load.takeOff', { casualtyId: rider }],
    [1, 'load.setVehicle', { loadId, reason, ...vehicle }],
    [4, 'load.depart', { loadId, reason }],
    [2, 'load.divert', { loadId, hospitalId, reason }],
    [1, 'load.cancel', { loadId }],
    [3, 'load.handOver', { loadId }],
  ];
  return pick(weighted.flatMap(([weight, ...rest]) => Array(weight).fill(rest)));
}

/** The test's own account of who is bound where, kept from the commands alone. */
function expectedMoves(type, fields, before, state) {
  const riding = (status) =>
    before.filter(
      (one) => one.loadId === fields.loadId && one.status === status && one.hospitalId === fields.boundFor,
    );
  const riders = riding(fields.hadLeft ? 'in-transit' : 'at-scene');
  const promised = ({ casualtyIds, hospitalId = fields.boundFor }) =>
    casualtyIds.map((id) => [id, ['at-scene', hospitalId]]);
  const all = (to) => riders.map((one) => [one.id, to(one)]);
  const moves = {
    'load.make': () => promised(fields),
    'load.add': () => promised(fields),
    'plan.accept': () => fields.loads.flatMap(promised),
    'load.takeOff': () => [[fields.casualtyId, ['at-scene', null]]],
    'load.setVehicle': () => [],
    'load.depart': () =>
      all(({ category }) => (category === 'black' ? ['at-scene', null] : ['in-transit', fields.boundFor])),
    'load.divert': () => all(({ status }) => [status, fields.hospitalId]),
    'load.cancel': () => all(() => ['at-scene', null]),
    'load.handOver': () => all(() => ['at-hospital', state.get(loadKind, fields.loadId).hospitalId]),
  };
  return moves[type] && new Map(moves[type]());
}

function play(random, accepted) {
  const desk = crash();
  const { state } = desk;
  const world = {
    incidents: [desk.incidentId, desk.incidentId, desk.openIncident()],
    hospitals: [5, 9, 30].map((km) => desk.hospital(km, { red: 2, yellow: 4, green: 6 })),
    units: [...['H-2013', 'H-2014', 'H-2015'].map(desk.addUnit), desk.addZoneUnit('H-2001')],
    entries: [],
  };
  const people = new Set();
  const tagEntries = new Map();

  for (let turn = 0; turn < 200; turn += 1) {
    const [type, fields] = operation(desk, world, random);
    const before = state.all(casualtyKind);
    const freeBefore = world.hospitals.map((id) => desk.room(id).free);
    const load = state.get(loadKind, fields.loadId);
    const known = desk.events().length;
    if (desk.refusal(type, fields)) {
      expect(state.all(casualtyKind)).toBe(before);
      continue;
    }
    accepted.set(type, (accepted.get(type) ?? 0) + 1);
    const written = desk.events().slice(known);
    const entry = `${written[0].origin}:${written[0].seq}`;
    if (type.startsWith('casualty.') || type.startsWith('hospital.')) world.entries.push(entry);
    if (type === 'casualty.tag') people.add(tagEntries.set(entry, written[0].commandId).get(entry));
    if (type === 'log.correct') people.delete(tagEntries.get(fields.entry));

    // A transport command moves exactly those that it names, and nobody else.
    const moves = expectedMoves(
      type,
      { ...fields, boundFor: load?.hospitalId, hadLeft: load?.status === 'departed' },
      before,
      state,
    );
    for (const { id, status, hospitalId } of moves ? before : [])
      expectSame(
        [desk.casualty(id).status, desk.casualty(id).hospitalId],
        moves.get(id) ?? [status, hospitalId],
      );

    // Everyone ever tagged is on exactly one list.
    const everyone = state.all(casualtyKind);
    const open = state.all(loadKind).filter(isOpen);
    const lists = [
      ...[...new Set(world.incidents)].flatMap((id) => waitingOf(state, id)),
      ...open.flatMap((each) => membersOf(state, each)),
      ...everyone.filter(
        ({ mergedInto, status, category, loadId }) =>
          mergedInto ||
          ['at-hospital', 'released', 'left'].includes(status) ||
          (category === 'black' && !loadId),
      ),
    ];
    expectSame(lists.map(({ id }) => id).sort(), [...people].sort());

    // Every reported place is free, or held by one living casualty. None is overbooked without a recorded reason.
    world.hospitals.forEach((id, index) => {
      const { free, report } = desk.room(id);
      for (const colour of sentColours) {
        const holders = everyone.filter(
          (one) =>
            one.hospitalId === id &&
            one.category === colour &&
            !(one.status === 'at-hospital' && one.placedAt < report.at),
        );
        expectSame(free[colour] + holders.length, report.capacity[colour]);
        if (LOADING.includes(type) && free[colour] < Math.min(0, freeBefore[index][colour]))
          expect(written.flatMap(({ data }) => data.concerns ?? [])).toContain('capacity');
      }
    });
    const busy = open.flatMap(({ unit }) => unit ?? []);
    expectSame(busy, [...new Set(busy)]);
  }
}

test('no run of operations, valid or not, loses or doubles a casualty or a bed', () => {
  const accepted = new Map();
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), (seed) => play(seededRandom(seed), accepted)),
    { seed: 115, numRuns: 30 },
  );
  expect(accepted.size).toBe(17);
  expect(Math.min(...accepted.values())).toBeGreaterThan(10);
}, 60_000);
