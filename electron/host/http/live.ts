import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Change } from '../../../shared/record/entities';
import { streamName } from '../../../shared/record/event';
import {
  HEARTBEAT_MS,
  LIVE_PROTOCOL,
  TOKEN_PROTOCOL_PREFIX,
  type LiveMessage,
} from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import { controllersKinds } from '../../../shared/registry';
import type { RecordStore } from '../storage/record-store';
import type { Tracker } from '../tracker';
import type { Services } from './app';
import { statusOf, toRefusal } from './errors';
import { bearerToken, requireOwnOrigin } from './guard';

/** The first change goes out at once; those that follow within this time go together. */
const BATCH_MS = 40;
/** A window this far behind is dropped; it reconnects and takes the state afresh. */
const MOST_BUFFERED_BYTES = 128 * 2 ** 20;

function feed(socket: WebSocket, store: RecordStore, tracker: Tracker, hiddenKinds: readonly string[]): void {
  const pending = new Map<string, Change>();
  let pause: NodeJS.Timeout | undefined;
  const send = (type: LiveMessage['type'], changes: Change[]): void => {
    if (socket.bufferedAmount > MOST_BUFFERED_BYTES) return socket.terminate();
    socket.send(
      JSON.stringify({
        type,
        changes: changes.filter(([kind]) => !hiddenKinds.includes(kind)),
        health: store.health,
        position: store.position,
        now: store.clock.now(),
        rate: store.clock.rate,
      } satisfies LiveMessage),
    );
  };
  const beat = (): void => {
    send('changes', [...pending.values()]);
    pending.clear();
  };
  const flush = (): void => {
    pause = pending.size > 0 ? setTimeout(flush, BATCH_MS) : undefined;
    if (pause) beat();
  };
  const onChange = (changes: Change[]): void => {
    for (const change of changes) pending.set(streamName(change[0], change[1]), change);
    if (!pause) flush();
  };
  const heartbeat = setInterval(beat, HEARTBEAT_MS);

  send('state', [...store.state.entries(), ...tracker.entries()]);
  tracker.on('change', onChange);
  const hangUp = (): void => socket.terminate();
  store.on('change', onChange).on('health', beat).on('clock', beat).on('close', hangUp);
  socket.on('error', () => socket.terminate());
  socket.on('close', () => {
    store.off('change', onChange).off('health', beat).off('clock', beat).off('close', hangUp);
    tracker.off('change', onChange);
    clearInterval(heartbeat);
    clearTimeout(pause);
  });
}

async function admit(
  { headers, socket, url }: IncomingMessage,
  { tokens, records }: Services,
): Promise<RecordStore> {
  requireOwnOrigin(headers.host, headers.origin, socket.localPort ?? 0);
  const offered = headers['sec-websocket-protocol']
    ?.split(/\s*,\s*/)
    .find((name) => name.startsWith(TOKEN_PROTOCOL_PREFIX));
  if (!tokens.accepts(offered?.slice(TOKEN_PROTOCOL_PREFIX.length) ?? bearerToken(headers.authorization))) {
    throw new Refusal('request.token');
  }
  const route = /^\/api(?:\/records\/([\w-]+))?\/live(?:\?view=controller)?$/.exec(url ?? '');
  if (!route) throw new Refusal('request.notFound');
  return records.get(route[1] ?? 'main');
}

/** Pushes changes to every open window. Returns a function that disconnects them all. */
export function serveLive(server: Server, services: Services): () => void {
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: 1024,
    handleProtocols: () => LIVE_PROTOCOL,
  });
  server.on('upgrade', (request, connection, head) => {
    connection.on('error', () => connection.destroy());
    admit(request, services).then(
      (store) =>
        sockets.handleUpgrade(request, connection, head, (socket) =>
          feed(
            socket,
            store,
            services.records.trackerOf(store),
            request.url?.endsWith('?view=controller') ? [] : controllersKinds,
          ),
        ),
      (error: unknown) => {
        const status = statusOf(toRefusal(error));
        connection.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () =>
          connection.destroy(),
        );
      },
    );
  });
  return () => {
    sockets.close();
    for (const socket of sockets.clients) socket.terminate();
  };
}
