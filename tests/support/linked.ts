import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { Link } from '../../electron/host/link/link';
import { unpack } from '../../electron/host/link/wire';
import { RecordStore } from '../../electron/host/storage/record-store';
import { verifyRecord } from '../../electron/host/storage/verify';
import { makeScratchFolder } from './folders';
import { KERMANSHAH } from './ledger';
import { startHub } from './nats';

/** Accepts connections and says nothing, or nothing after `greeting`. */
export async function silentHub(greeting = '') {
  const sockets = new Set();
  const server = createServer((socket) => {
    hub.accepted++;
    sockets.add(socket);
    socket.on('error', () => undefined).on('close', () => sockets.delete(socket));
    socket.resume().write(greeting);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  const hub = { url: `nats://127.0.0.1:${server.address().port}`, accepted: 0, sockets, close };
  return hub;
}

let written = 0;
/** A note as another console would have written it. */
export function foreignEvent(fields = {}) {
  const now = Date.now();
  return {
    ...{
      origin: 'far.1',
      seq: ++written,
      clock: [now, written],
      at: new Date(now).toISOString(),
      actor: 'Far',
    },
    ...{ commandId: randomUUID(), stream: `note/${randomUUID()}`, type: 'note.added', version: 1 },
    data: { text: 'from afar' },
    ...fields,
  };
}

/** Hubs and consoles in one scratch folder. `whenDone` is given the function that clears them away. */
export function network(whenDone) {
  const { folder, remove } = makeScratchFolder();
  const closers = [];
  whenDone(async () => {
    for (const close of closers.toReversed()) await close();
    remove();
  });

  async function hub(options = {}) {
    const hubFolder = join(folder, `hub-${closers.length}`);
    const started = await startHub({ folder: hubFolder, ...options });
    closers.push(() => started.kill());
    async function manage(work) {
      const connection = await connect({ servers: started.url });
      try {
        return await work(await jetstreamManager(connection));
      } finally {
        await connection.close();
      }
    }
    const publish = (...bodies) =>
      manage(async (manager) => {
        for (const body of bodies) {
          const bytes = Array.isArray(body) ? JSON.stringify({ format: 1, events: body }) : body;
          await manager.jetstream().publish('eoc.live.events', bytes);
        }
      });
    /** The events of each message. */
    const messages = (name = 'EOC_LIVE') =>
      manage(async ({ streams }) => {
        const { first_seq, messages: count } = (await streams.info(name)).state;
        const stored = Array.from({ length: count }, (_, at) =>
          streams.getMessage(name, { seq: first_seq + at }),
        );
        return (await Promise.all(stored)).map(({ data }) => unpack(data)?.events ?? []);
      });
    return { ...started, folder: hubFolder, manage, publish, messages };
  }

  async function open(name, settings = undefined, pace = { patienceMs: 10_000, beatMs: 100 }) {
    const store = await RecordStore.open(join(folder, name));
    const link = new Link(store, { given: settings, pace });
    link.start();
    let closing;
    const close = () => (closing ??= link.close().then(() => store.close()));
    closers.push(close);
    const run = async (type, fields = {}) => (await store.submit({ id: randomUUID(), type, ...fields })).id;
    return {
      ...{ store, link, close, run, folder: store.dataDir },
      status: () => link.view().status,
      note: (text) => run('log.add', { text }),
      notes: () =>
        store.events
          .newest({ limit: 10_000, type: 'note.added' })
          .map(({ data }) => data.text)
          .sort(),
      ids: (stream) => store.events.ofStream(stream).map(({ origin, seq }) => `${origin}:${seq}`),
      verify: () => verifyRecord(store),
      async addUnit(code) {
        await run('station.add', { code: code.slice(0, -1), name: 'پایگاه', ...KERMANSHAH });
        await run('unit.add', { code });
      },
    };
  }
  return { folder, hub, open };
}
