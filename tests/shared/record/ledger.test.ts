import { expect, test } from 'vitest';
import { unitKind } from '../../../shared/fleet/unit';
import { DAY } from '../../../shared/text/dates';
import { commandId, KERMANSHAH, memoryConsole, minute, START } from '../../support/ledger';

test('a repeated id changes nothing and returns the first answer, even where the rules would now refuse', () => {
  const desk = memoryConsole();
  const id = 'abcdef00-0000-4000-8000-000000000001';
  const station = { code: 'H-201', name: 'Azadi', ...KERMANSHAH };
  const first = desk.run('station.add', { id, ...station });
  for (let press = 0; press < 8; press += 1)
    expect(desk.run('station.add', { id, ...station })).toEqual(first);
  expect(desk.run('log.add', { id: id.toUpperCase(), text: 'Other' })).toEqual(first);
  expect(desk.events()).toHaveLength(1);
});

test("a refused command's id can be used again", () => {
  const [desk, id] = [memoryConsole(), commandId()];
  expect(desk.refusal('log.add', { id, text: ' ' })).toBe('field.missing');
  expect(desk.run('log.add', { id, text: 'Note' }).events).toHaveLength(1);
});

test('rolling back restores the state and its indexes, and never reuses a number', () => {
  const desk = memoryConsole();
  const [code, incidentId] = [desk.addUnit('H-2013'), desk.openIncident()];
  const before = structuredClone(desk.snapshot());
  const sent = () => desk.state.where(unitKind, 'incidentId', incidentId);
  const execute = (command) => desk.ledger.execute({ id: commandId(), ...command }, desk.now);
  execute({ type: 'unit.send', code, incidentId });
  execute({ type: 'unit.setStatus', code, status: 'on-scene' });
  execute({ type: 'unit.add', code: 'H-2014' });
  expect(sent()).toHaveLength(1);
  const lastSeq = desk.ledger.uncommitted.at(-1).seq;

  desk.ledger.rollBack();
  expect(desk.snapshot()).toEqual(before);
  expect([sent(), desk.ledger.uncommitted, desk.ledger.commit()]).toEqual([[], [], []]);
  expect(desk.run('log.add', { text: 'Next' }).entry).toBe(`desk:${lastSeq + 1}`);
});

test('what is done after seeing an event comes after it, however slow the clock', () => {
  const fast = memoryConsole({ origin: 'fast', now: START + DAY });
  const slow = memoryConsole({ origin: 'a-slow' });
  const code = fast.addUnit('H-2013');
  fast.run('unit.setStatus', { code, status: 'on-break' });
  slow.receive(fast.events());
  slow.run('unit.setStatus', { code, status: 'out-of-service' });
  fast.receive(slow.events());
  expect(fast.state.get(unitKind, code).status).toBe('out-of-service');
});

test("a newer release's event changes nothing, and stays in the log", () => {
  const desk = memoryConsole();
  desk.run('unit.setStatus', { code: desk.addUnit('H-2013'), status: 'on-break' });
  const before = desk.snapshot();
  desk.receive([
    { ...desk.events().at(-1), origin: 'newer', version: 2, data: { status: 'ready', incidentId: null } },
  ]);
  expect(desk.snapshot()).toEqual(before);
  expect(desk.log()).toHaveLength(4);
});

test('a back-dated entry keeps both times, in UTC', () => {
  const desk = memoryConsole();
  desk.run('log.add', { text: 'By radio', at: '2025-03-20T11:00:00+03:30' });
  expect(desk.log()).toMatchObject([{ at: minute(-30), enteredAt: minute(1) }]);
});

test.each([
  [{ type: 'log.erase' }, 'command.unknown'],
  [{ id: 'one' }, 'field.invalid'],
  [{ id: undefined }, 'field.missing'],
  [{ at: minute(10) }, 'time.future'],
  [{ at: '1403-12-30T10:00:00Z' }, 'field.invalid'],
  [{ at: '2025-03-20T10:00:00' }, 'field.invalid'],
  [{ actor: '@console' }, 'field.invalid'],
  [{ colour: 'red' }, 'field.unknown'],
  [{ incidentId: 'none' }, 'incident.missing'],
])('a note with %j is refused: %s', (fields, code) => {
  expect(memoryConsole().refusal('log.add', { text: 'Note', ...fields })).toBe(code);
});

test.each([
  [{ tier: 'macro-region', macroRegion: 11 }, 'centre.macroRegion'],
  [{ tier: 'university', macroRegion: 3, university: 'shiraz' }, 'centre.university'],
  [{ tier: 'county', macroRegion: 3 }, 'centre.university'],
  [{ tier: 'national', timeZone: 'Asia/Nowhere' }, 'centre.timeZone'],
])('a centre with %j is refused: %s', (fields, code) => {
  expect(memoryConsole().refusal('centre.configure', fields)).toBe(code);
});
