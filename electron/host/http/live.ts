import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { Socket } from 'node:net';
import { WebSocketServer } from 'ws';
import { sightOf } from '../../../shared/access/sight';
import { LIVE_PROTOCOL, TOKEN_PROTOCOL_PREFIX } from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import type { Access } from '../access/access';
import { requireRight } from '../access/caller';
import type { RecordStore } from '../storage/record-store';
import type { Services } from './app';
import { Broadcast, type Watcher } from './broadcast';
import { statusOf, toRefusal } from './errors';
import { bearerToken, isOwnListener, requireOwnOrigin } from './guard';

/** Both listeners share a record's broadcast. */
const broadcasts = new WeakMap<RecordStore, Broadcast>();

/** Each window is sent the whole state, so one account must not be able to open them without end. */
const MOST_WINDOWS_EACH = 100;
const windows = new WeakMap<Access, Map<Socket, string>>();

function countWindow(access: Access, socket: Socket, accountId: string): void {
  const open = windows.get(access) ?? new Map<Socket, string>();
  windows.set(access, open);
  if ([...open.values()].filter((id) => id === accountId).length >= MOST_WINDOWS_EACH)
    throw new Refusal('request.tooManyWindows', { limit: MOST_WINDOWS_EACH });
  open.set(socket, accountId);
  socket.once('close', () => open.delete(socket));
}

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
  countWindow(access, socket, caller.account?.id ?? '');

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
