import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { outgoing, takeIn } from '../../../../electron/host/link/exchange';
import { markedAsExercise, markedAsSample, SETUP_ID, setupOf } from '../../../../shared/centre/centre';
import { unitKind } from '../../../../shared/fleet/unit';
import { linkStatusOf, ownConsoleId, peerKind } from '../../../../shared/link/status';
import { commandId, KERMANSHAH } from '../../../support/ledger';
import { foreignEvent, network } from '../../../support/linked';
import { noHub } from '../../../support/nats';
import { eventually, settled } from './waiting';

const mark = ({ store }, draft) =>
  store.withLedger((ledger) =>
    ledger.write([draft], { commandId: commandId(), now: Date.now(), actor: '@console' }),
  );
const peersOf = ({ store }) => store.state.all(peerKind).map(({ id }) => id);
const region = (macroRegion) => ({ tier: 'macro-region', macroRegion });

test('a console known only through a bundle is a peer, after a restart too, and changes no hash', async () => {
  const net = network(onTestFinished);
  const [a, b] = [await net.open('a'), await net.open('b')];
  await a.note('by hand');
  const events = outgoing(a.store, {});
  expect(await takeIn(b.store, [...events, ...events], {})).toEqual({
    taken: 1,
    known: 1,
    dropped: 0,
    refused: 0,
  });
  await takeIn(a.store, outgoing(b.store, {}), {});
  await b.close();
  const again = await net.open('b');
  expect([peersOf(a), peersOf(again)]).toEqual([[], [a.store.consoleId]]);
  expect(again.verify()).toMatchObject({ ok: true, stateHash: a.verify().stateHash });
});

test('a kind that a newer release wrote on this console stays here, since it may be personal', async () => {
  const a = await network(onTestFinished).open('a');
  a.store.receive([foreignEvent({ origin: `${a.store.consoleId}.newer`, stream: 'genome/1' })]);
  expect(outgoing(a.store, { sharePersonal: true })).toEqual([]);
});

describe.skipIf(noHub)('on a hub', () => {
  test('two consoles share their work, keep their own settings, and tell their windows', async () => {
    const net = network(onTestFinished);
    const hub = await net.hub();
    const [a, b] = [await net.open('a', { hub: hub.url }), await net.open('b', { hub: hub.url })];
    const told = [];
    b.store.on('change', (changes) => told.push(...changes.map(([kind]) => kind)));
    await a.run('centre.configure', region(9));
    await a.addUnit('M-6073');
    await a.note('one');
    await eventually(b.notes).toEqual(['one']);
    await b.run('unit.setStatus', { code: 'M-6073', status: 'on-break' });
    await eventually(() => a.store.state.get(unitKind, 'M-6073').status).toBe('on-break');
    await eventually(() => b.verify().sharedHash === a.verify().sharedHash).toBe(true);
    expect(setupOf(b.store.state).centre).toBeNull();
    expect(b.verify().stateHash).not.toBe(a.verify().stateHash);
    expect(peersOf(b)).toEqual([ownConsoleId(a.store.state)]);
    await eventually(() => linkStatusOf(b.store.state)).toMatchObject({
      state: 'linked',
      unsent: 0,
      cause: null,
    });
    expect(told).toEqual(expect.arrayContaining(['peer', 'unit', 'link-status']));
  });

  test('identities stay until the centre opts in, and then the backlog goes', async () => {
    const net = network(onTestFinished);
    const hub = await net.hub();
    const [a, b] = [await net.open('a', { hub: hub.url }), await net.open('b', { hub: hub.url })];
    const callId = await a.run('call.open');
    await a.run('call.note', { callId, patientName: 'Maryam Example' });
    await a.note('after');
    await eventually(b.notes).toEqual(['after']);
    expect(b.ids(`call/${callId}`)).not.toEqual([]);
    expect(JSON.stringify(await hub.messages())).not.toContain('Maryam');

    await a.link.change({ sharePersonal: true });
    await eventually(() => b.store.state.find('call-notes', callId)?.patientName).toBe('Maryam Example');
    expect(outgoing(b.store, {}).some(({ stream }) => stream.startsWith('call-notes/'))).toBe(false);
  });

  test('a sample has its own stream, which a blank console follows only while the live one is empty', async () => {
    const net = network(onTestFinished);
    const hub = await net.hub();
    const early = await net.open('early', { hub: hub.url });
    await settled(early);
    const sample = await net.open('sample');
    mark(sample, markedAsSample.on(SETUP_ID, { seed: 1 }));
    await sample.note('made up');
    await sample.link.change({ hub: hub.url });
    await eventually(early.notes).toEqual(['made up']);
    expect([setupOf(early.store.state).mode, early.status().channel]).toEqual(['sample', 'sample']);

    const live = await net.open('live');
    await live.note('real');
    await live.link.change({ hub: hub.url });
    await settled(live);
    const late = await net.open('late', { hub: hub.url });
    await eventually(late.notes).toEqual(['real']);
    expect([live.notes(), sample.notes(), setupOf(late.store.state).mode]).toEqual([
      ['real'],
      ['made up'],
      'live',
    ]);
  });

  test('an exercise opened as the main record does not link', async () => {
    const net = network(onTestFinished);
    const drill = await net.open('drill');
    mark(drill, markedAsExercise.on(SETUP_ID, {}));
    await drill.note('pretend');
    const hub = await net.hub();
    await drill.link.change({ hub: hub.url });
    await eventually(drill.status).toMatchObject({ state: 'down', cause: 'exercise' });
    expect(await hub.manage(({ streams }) => streams.names().next())).toEqual([]);
    expect(outgoing(drill.store, {})).toEqual([]);
    await expect(takeIn(drill.store, [foreignEvent()], {})).rejects.toMatchObject({ code: 'link.exercise' });
  });

  test('a narrowed console holds its region and whatever comes to concern it, whole, and widening fetches the rest', async () => {
    const net = network(onTestFinished);
    const hub = await net.hub();
    const narrow = { hub: hub.url, ownRegionOnly: true };
    const far = await net.open('far', { hub: hub.url });
    let near = await net.open('near');
    await far.run('centre.configure', region(1));
    await near.run('centre.configure', region(9));
    await near.link.change(narrow);
    await far.addUnit('S-2013');
    await far.addUnit('S-2023');
    await far.addUnit('M-6073');
    const open = (desk) => desk.run('incident.open', { hazard: 'flood', ...KERMANSHAH });
    const [ours, theirs, other] = [await open(near), await open(far), await open(far)];
    await far.run('log.add', { text: 'theirs', incidentId: theirs });
    await far.run('log.add', { text: 'other', incidentId: other });
    await far.run('unit.setStatus', { code: 'S-2013', status: 'on-break' });
    const call = await far.run('call.open');
    await far.note('unplaced');
    await eventually(near.notes).toEqual(['unplaced']);
    const held = (...streams) => streams.map((stream) => near.ids(stream));
    const whole = (...streams) => streams.map((stream) => far.ids(stream));
    expect(held('unit/M-6073')).toEqual(whole('unit/M-6073'));
    expect(held('unit/S-2013', 'station/S-201', `incident/${theirs}`, `call/${call}`).flat()).toEqual([]);

    // What was passed over is remembered across a restart.
    await near.close();
    near = await net.open('near');
    await eventually(() => far.ids(`incident/${ours}`)).not.toEqual([]);
    await far.run('unit.send', { code: 'S-2013', incidentId: ours });
    await far.run('unit.send', { code: 'M-6073', incidentId: theirs });
    await eventually(near.notes).toEqual(['theirs', 'unplaced']);
    const drawnIn = ['unit/S-2013', 'station/S-201', `incident/${theirs}`];
    await eventually(() => held(...drawnIn)).toEqual(whole(...drawnIn));
    expect(held('unit/S-2023', `incident/${other}`).flat()).toEqual([]);

    cpSync(near.folder, join(net.folder, 'by-bundle'), {
      recursive: true,
      filter: (file) => !file.endsWith('link.json'),
    });
    const byBundle = await net.open('by-bundle');
    await takeIn(byBundle.store, outgoing(far.store, {}), narrow);
    expect(byBundle.notes()).toEqual(['theirs', 'unplaced']);

    await near.link.change({ ownRegionOnly: false });
    await eventually(() => near.verify().sharedHash === far.verify().sharedHash).toBe(true);
  });
});
