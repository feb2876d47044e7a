import { describe, expect, it } from 'vitest';
import { mergeEdits } from '../../../shared/record/merge-edits';
import { KERMANSHAH, memoryConsole, START } from '../../support/ledger';

function room() {
  const desk = memoryConsole();
  const code = desk.addUnit('H-2611').slice(0, -1);
  const incidentId = desk.openIncident();
  const hospitalId = desk.run('hospital.add', { name: 'Taleghani', ...KERMANSHAH }).id;
  const casualtyId = desk.run('casualty.tag', { incidentId, tag: '1', category: 'red' }).id;
  const callId = desk.run('call.open').id;
  const statementId = desk.run('statement.write', { incidentId, title: 'First', text: 'Wait' }).id;
  const objective = { incidentId, area: 'Town', function: 'S1-4', dueAt: '2025-03-21T08:00:00Z' };
  const objectiveId = desk.run('objective.set', { ...objective, action: 'Search' }).id;
  desk.run('hospital.report', { hospitalId, capacity: beds(1) });
  const seen = desk.store.arrivals();
  const as = (actor) => (type, fields) => {
    try {
      return void desk.run(type, { actor, seen, ...fields });
    } catch (error) {
      return error;
    }
  };
  const ids = { code, incidentId, hospitalId, casualtyId, callId, statementId, objectiveId, objective };
  return { desk, seen, sara: as('Sara'), reza: as('Reza'), ...ids };
}
const beds = (red, yellow = 0) => ({ red, yellow, green: 0 });

describe.each([
  ['station.edit', ({ code }, name) => ({ code, name, ...KERMANSHAH }), 'North', 'South', '“North”'],
  ['unit.edit', (_, crew) => ({ code: 'H-2611', crew }), 'Ali', '', '“Ali”'],
  [
    'incident.edit',
    ({ incidentId }, hazard) => ({ incidentId, hazard, name: '', ...KERMANSHAH }),
    'flood',
    'fire',
    'Flood',
  ],
  [
    'incident.edit',
    ({ incidentId }, name) => ({ incidentId, name, hazard: 'earthquake', ...KERMANSHAH }),
    'flood',
    'fire',
    '“flood”',
  ],
  ['incident.reportFigures', ({ incidentId }, deaths) => ({ incidentId, figures: { deaths } }), 4, 5, '4'],
  ['card.fill', ({ casualtyId }, name) => ({ casualtyId, name }), 'Mina', 'Nima', '“Mina”'],
  ['call.note', ({ callId }, text) => ({ callId, answers: { floor: text } }), '2nd', '3rd', '“2nd”'],
  ['hospital.report', ({ hospitalId }, red) => ({ hospitalId, capacity: beds(red) }), 3, 9, '3'],
  [
    'objective.set',
    (ids, action) => ({ ...ids.objective, objectiveId: ids.objectiveId, action }),
    'A',
    'B',
    '“A”',
  ],
  [
    'statement.write',
    ({ incidentId, statementId }, text) => ({ incidentId, statementId, title: 'First', text }),
    ...['Go', 'Stay', '“Go”'],
  ],
])('%s', (type, fields, hers, his, told) => {
  it('refuses the second writer, saying who wrote what, until he has seen it', () => {
    const { desk, sara, reza, ...ids } = room();
    expect(sara(type, fields(ids, hers))).toBeUndefined();
    const before = desk.snapshot();
    const { code, values } = reza(type, fields(ids, his));
    expect([code, values.who.en, values.what.en]).toEqual(['edit.collided', 'Sara', told]);
    expect([values.at, desk.snapshot()]).toEqual([desk.events().at(-1).at, before]);
    expect(reza(type, { ...fields(ids, his), seen: values.seen })).toBeUndefined();
  });

  it('does not stop a writer over her own work, nor a script that says nothing of what it saw', () => {
    const { sara, reza, ...ids } = room();
    expect([hers, his].map((value) => sara(type, fields(ids, value)))).toEqual([undefined, undefined]);
    expect(reza(type, { ...fields(ids, hers), seen: undefined })).toBeUndefined();
  });
});

it('lets edits of different fields both stand, even where the first one made the entity', () => {
  const { desk, sara, reza, casualtyId, incidentId, hospitalId } = room();
  const answers = [
    sara('card.fill', { casualtyId, name: 'Mina', injuries: ['abrasion'] }),
    reza('card.fill', { casualtyId, belongings: 'A ring', age: 30 }),
    sara('incident.reportFigures', { incidentId, figures: { deaths: 2 } }),
    reza('incident.reportFigures', { incidentId, figures: { deaths: 2, injured: 9 } }),
    sara('hospital.report', { hospitalId, capacity: beds(3) }),
    reza('hospital.report', { hospitalId, capacity: beds(3, 7) }),
  ];
  expect(answers.filter(Boolean)).toEqual([]);
  expect(desk.snapshot()[`identity/${casualtyId}`]).toMatchObject({ name: 'Mina', belongings: 'A ring' });
});

it('refuses a whole form that would put a stale value back', () => {
  const { sara, reza, code } = room();
  sara('station.edit', { code, ...KERMANSHAH, name: 'North' });
  expect(reza('station.edit', { code, ...KERMANSHAH, name: 'پایگاه', phone: '115' }).values.fields).toBe(
    'name',
  );
});

it('takes a list that keeps what the other added, and refuses one that drops it', () => {
  const { sara, reza, hospitalId } = room();
  sara('hospital.edit', { hospitalId, services: ['burn'] });
  expect(reza('hospital.edit', { hospitalId, services: ['neurosurgery'] }).code).toBe('edit.collided');
  expect(reza('hospital.edit', { hospitalId, services: ['burn', 'neurosurgery'] })).toBeUndefined();
});

it('goes by arrival, so an edit from a console with a slow clock and the same operator name counts', () => {
  const { desk, sara, code } = room();
  const other = memoryConsole({ origin: 'other', now: START - 86_400_000 });
  other.receive(desk.events().slice(0, 1));
  other.run('station.edit', { code, ...KERMANSHAH, name: 'North', actor: 'Sara' });
  desk.receive(other.events());
  expect(sara('station.edit', { code, ...KERMANSHAH, name: 'South' }).values.what.en).toBe('“North”');
});

it('merges two edits of one document by field and by member', () => {
  const base = {
    title: 'T',
    notes: 'N',
    injects: [
      { id: 'a', text: '1' },
      { id: 'b', text: '2' },
    ],
  };
  const mine = { title: 'Mine', notes: 'N', injects: [{ id: 'a', text: 'one' }, base.injects[1]] };
  const theirs = { title: 'Theirs', notes: 'New', injects: [base.injects[0], { id: 'c', text: '3' }] };
  const rest = {
    notes: 'New',
    injects: [
      { id: 'a', text: 'one' },
      { id: 'c', text: '3' },
    ],
  };
  expect(mergeEdits(base, mine, theirs)).toEqual({ title: 'Mine', ...rest });
  expect(mergeEdits(base, theirs, mine)).toEqual({ title: 'Theirs', ...rest });
});
