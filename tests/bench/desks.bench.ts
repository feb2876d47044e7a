import { setTimeout as pause } from 'node:timers/promises';
import { openDesks } from '../support/desks';
import { runEoc, serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { compare, percentile } from './measure';

const DESKS = 50;
const COMMANDS = 200;
const roles = ['dispatcher', 'call-taker', 'scene-officer', 'commander', 'viewer'];

/** From sending each command to its arrival at each desk. Uneven gaps put commands inside and between batches. */
async function delays(sender, feeds, code, round) {
  const sentAt = new Map();
  const samples = [];
  const onMessage = (data) => {
    for (const [kind, , entity] of JSON.parse(data).changes)
      if (kind === 'unit' && sentAt.has(entity.plate))
        samples.push(performance.now() - sentAt.get(entity.plate));
  };
  for (const { socket } of feeds) socket.on('message', onMessage);
  for (let count = 0; count < COMMANDS; count += 1) {
    const plate = `${round}-${count}.`;
    for (const { texts } of feeds) texts.length = 0;
    sentAt.set(plate, performance.now());
    const { body } = await sender.command({ type: 'unit.edit', code, plate });
    if (body.error) throw new Error(body.error.message);
    await Promise.all(feeds.map((feed) => feed.until(plate)));
    await pause((count * 17) % 60);
  }
  for (const { socket } of feeds) socket.off('message', onMessage);
  return samples;
}

/** The host is a process of its own, with the national fleet; the desks share this one. */
export default async function run() {
  const { folder, remove } = makeScratchFolder();
  runEoc(['sample', '--data', folder, '--seed', '1', '--events', '0']);
  const host = await serve(folder);
  try {
    const { join, door } = await openDesks(host);
    const desks = [];
    for (const role of roles) desks.push(await join(role));
    while (desks.length < DESKS) desks.push(await door.signIn(roles[desks.length % roles.length]));
    const [{ code }] = await host.get('/units');
    const feeds = [await desks[1].live()];
    await delays(desks[0], feeds, code, 'warm');
    const alone = await delays(desks[0], feeds, code, 'one');
    for (const desk of desks.toSpliced(1, 1)) {
      feeds.push(await desk.live());
      feeds.at(-1).texts.length = 0;
    }
    const together = await delays(desks[0], feeds, code, 'all');
    return [0.5, 0.95].map((share) =>
      compare(
        `a command to each of ${feeds.length} TLS desks, ${share * 100}%`,
        percentile(together, share),
        'to one desk',
        percentile(alone, share),
      ),
    );
  } finally {
    await host.stop();
    remove();
  }
}
