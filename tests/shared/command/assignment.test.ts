import { expect, test } from 'vitest';
import { holderOf } from '../../../shared/command/assignment';
import { memoryConsole, minute } from '../../support/ledger';

test('a position has one holder at a time, and a person may hold several', () => {
  const desk = memoryConsole();
  const incidentId = desk.openIncident();
  const personId = desk.run('person.add', { name: 'Sara' }).id;
  const holders = () =>
    ['commander', 'safety'].map((position) => holderOf(desk.state, incidentId, position)?.name);
  desk.run('ics.fill', { incidentId, position: 'commander', name: 'Reza' });
  for (const position of ['commander', 'safety']) desk.run('ics.fill', { incidentId, position, personId });
  desk.run('ics.fill', { incidentId, position: 'commander', name: 'Ali', at: minute(1) });
  expect(holders()).toEqual(['Sara', 'Sara']);
  desk.run('ics.vacate', { incidentId, position: 'safety' });
  expect(holders()).toEqual(['Sara', undefined]);
});

test.each([
  ['ics.fill', {}, 'ics.nobody'],
  ['ics.fill', { personId: 'none' }, 'person.missing'],
  ['ics.fill', { name: 'Sara', position: 'king' }, 'field.notOneOf'],
  ['ics.vacate', {}, 'ics.vacant'],
])('%s %j is refused: %s', (type, fields, code) => {
  const desk = memoryConsole();
  expect(desk.refusal(type, { incidentId: desk.openIncident(), position: 'commander', ...fields })).toBe(
    code,
  );
});
