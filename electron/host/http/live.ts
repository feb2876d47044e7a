import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import { WebSocketServer } from 'ws';
import { sightOf } from '../../../shared/access/sight';
import { LIVE_PROTOCOL, TOKEN_PROTOCOL_PREFIX } from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import { requireRight } from '../access/caller';
import type { RecordStore } from '../storage/record-store';
import type { Services } from './app';
import { Broadcast, type Watcher } from './broadcast';
import { statusOf, toRefusal } from './errors';
import { bearerToken, isOwnListener, requireOwnOrigin } from './guard';

/** Both listeners share a record's broadcast. */
const broadcasts = new WeakMap<RecordStore, Broadcast>();

async function admit(
  request: IncomingMessage,
  { access, desks, records }: Services,
): Promise<{ broadcast: Broadcast } & Omit<Watcher, 'socket'>> {
  const { headers, socket, url } = request;
  requireOwnOrigin(request, desks);
  const offered = headers['sec-websocket-protocol']
    ?.split(/\s*,\s*/)
    .find((name) => name.startsWith(TOKEN_PROTOCOL_PREFIX));
  const token = offered?.slice(TOKEN_PROTOCOL_PREFIX.length) ?? bearerToken(headers.authorization);
  const caller = access.callerOf(token, isOwnListener(socket));
  const route = /^\/api(?:\/records\/([\w-]+))?\/live(?:\?view=(controller|wall))?$/.exec(url ?? '');
  if (!route) throw new Refusal('request.notFound');
  const asController = route[2] === 'controller';
  requireRight(caller, asController ? 'controlExercises' : 'read');
  const { roles } = caller;

  const store = await records.get(route[1] ?? 'main');
  const broadcast = broadcasts.get(store) ?? new Broadcast(store, records.trackerOf(store));
  broadcasts.set(store, broadcast);
  // Whoever is signed in at a wall display, anyone in the room can read it.
  const sight = sightOf(route[2] === 'wall' ? ['viewer'] : roles, asController);
  // Any change of roles hangs up, and the window comes back to a state that fits the new ones.
  return { broadcast, sight, isAllowed: () => caller.roles === roles };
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
      ({ broadcast, sight, isAllowed }) =>
        sockets.handleUpgrade(request, connection, head, (socket) => {
          const recheck = (): void => void (isAllowed() || socket.terminate());
          services.access.on('change', recheck);
          socket.on('close', () => services.access.off('change', recheck));
          socket.on('error', () => socket.terminate());
          broadcast.add({ socket, sight, isAllowed });
        }),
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
