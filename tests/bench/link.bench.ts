import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '@nats-io/transport-node';
import { becomeSample, outgoing } from '../../electron/host/link/exchange';
import { HubStream } from '../../electron/host/link/hub-stream';
import { groupBy } from '../../shared/record/group-by';
import { generateSample } from '../../shared/sample/generate';
import { network, silentHub } from '../support/linked';
import { NO_NATS, noHub } from '../support/nats';
import { compare, percentile, timed } from './measure';

const EVENTS = Number(process.env.LINK_EVENTS ?? 100_000);
const USUAL_PACE = { patienceMs: 15_000, beatMs: 3000 };
const IN_FLIGHT = 200;

async function fill(hub, messages) {
  const connection = await connect({ servers: hub.url });
  const stream = await HubStream.on(connection, 'sample', 60_000);
  await stream.open();
  // In order, as a console sends them, except that small ones need not wait for each other.
  const step = messages.length > 5000 ? IN_FLIGHT : 1;
  for (let start = 0; start < messages.length; start += step)
    await Promise.all(messages.slice(start, start + step).map((events) => stream.publish(events)));
  await connection.close();
}

/** An operator goes on working meanwhile. */
async function catchUp(net, name, messages) {
  const hub = await net.hub();
  await fill(hub, messages);
  const desk = await net.open(name, undefined, USUAL_PACE);
  becomeSample(desk.store, []);
  const waits = [];
  const ms = await timed(async () => {
    await desk.link.change({ hub: hub.url });
    while (desk.status().state !== 'linked') {
      // From when the command was due, so that a stalled host counts against it.
      waits.push((await timed(() => sleep(100).then(() => desk.note('meanwhile')))) - 100);
    }
  });
  if (desk.store.events.count() < messages.flat().length) throw new Error('Events are missing');
  await desk.close();
  await hub.kill();
  return { ms, waits };
}

async function commandTimes(desks) {
  const times = desks.map(() => []);
  for (let round = 0; round < 500; round++)
    for (const [index, desk] of desks.entries()) times[index].push(await timed(() => desk.note('note')));
  return times;
}

export default async function run() {
  if (noHub) return [{ what: NO_NATS }];
  let clear;
  const net = network((whenDone) => (clear = whenDone));
  const silent = await silentHub();
  try {
    const desks = [await net.open('silent', { hub: silent.url }, USUAL_PACE), await net.open('alone')];
    const [withSilent, alone] = await commandTimes(desks);
    const rows = [0.5, 0.99].map((share) =>
      compare(
        `command, silent hub, ${share * 100}%`,
        percentile(withSilent, share),
        'no hub',
        percentile(alone, share),
      ),
    );

    const sample = generateSample({ seed: 1, events: EVENTS, now: Date.now() });
    const source = await net.open('source');
    const plainRate = (sample.length / (await timed(() => source.store.receive(sample)))) * 1000;
    const events = outgoing(source.store, {});
    await source.close();
    const shapes = {
      'sent as a backlog': [...groupBy(events, ({ seq }) => Math.floor(seq / 400)).values()],
      'one command a message': [...groupBy(events, ({ commandId }) => commandId).values()],
    };
    for (const [shape, messages] of Object.entries(shapes)) {
      const { ms, waits } = await catchUp(net, shape, messages);
      const rate = (events.length / ms) * 1000;
      rows.push(
        compare(
          `catch up on ${events.length} events, ${shape}`,
          rate,
          'one write from memory',
          plainRate,
          'a second',
        ),
        compare('command meanwhile, 95%', percentile(waits, 0.95), 'idle', percentile(alone, 0.95)),
      );
    }
    return rows;
  } finally {
    silent.close();
    await clear();
  }
}
