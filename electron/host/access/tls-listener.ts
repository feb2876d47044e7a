import { once } from 'node:events';
import type { Server as HttpServer } from 'node:http';
import { createServer, type Server } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import type { SecureContextOptions } from 'node:tls';
import { Refusal } from '../../../shared/record/refusal';
import { errorCode } from '../storage/files';
import type { Pair } from './certificates';

const MOST_CONNECTIONS = 4000;
const HANDSHAKE_MS = 15_000;
/** Long enough for the answer to reach an administrator who closed the listener from a desk. */
const PARTING_MS = 1000;

/** Puts the app and the live feed on a server. Returns a function that disconnects its windows. */
export type Attach = (server: HttpServer) => () => void;

const contextOf = ({ cert, key }: Pair): SecureContextOptions => ({ cert, key, minVersion: 'TLSv1.2' });

function listenRefusal(error: unknown, address: string, port: number): Refusal {
  const cause = errorCode(error) ?? '';
  if (cause === 'EADDRINUSE') return new Refusal('desks.portTaken', { port: String(port) });
  if (cause === 'EADDRNOTAVAIL') return new Refusal('desks.noAddress', { address });
  return new Refusal('desks.cannotListen', { port: String(port), cause });
}

export class TlsListener {
  port = 0;
  private readonly server: Server;
  private readonly connections = new Set<Socket>();
  private readonly disconnectWindows: () => void;

  constructor(
    public pair: Pair,
    attach: Attach,
  ) {
    this.server = createServer({ ...contextOf(pair), handshakeTimeout: HANDSHAKE_MS });
    this.server.maxConnections = MOST_CONNECTIONS;
    this.server.on('connection', (socket: Socket) => {
      this.connections.add(socket);
      socket.on('close', () => this.connections.delete(socket));
    });
    this.disconnectWindows = attach(this.server);
  }

  async listen(address: string, port: number): Promise<this> {
    await once(this.server.listen(port, address), 'listening').catch((error: unknown) =>
      Promise.reject(listenRefusal(error, address, port)),
    );
    this.server.on('error', (error) => console.error(error));
    this.port = (this.server.address() as AddressInfo).port;
    return this;
  }

  /** Desks that are connected stay so. */
  present(pair: Pair): void {
    this.server.setSecureContext(contextOf(pair));
    this.pair = pair;
  }

  close(isAtOnce = false): void {
    const cut = (): void => this.connections.forEach((socket) => socket.destroy());
    this.server.close();
    this.disconnectWindows();
    if (isAtOnce) cut();
    else setTimeout(cut, PARTING_MS).unref();
  }
}
