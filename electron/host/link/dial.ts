import { createConnection } from 'node:net';
import { connect, credsAuthenticator, type NatsConnection } from '@nats-io/transport-node';
import { LinkFault } from './faults';
import type { Settings } from './settings';
import { inboxPrefix } from './subjects';

/** The NATS client can neither abandon an attempt nor close a socket that stays silent, so this goes first. */
function awaitGreeting(host: string, port: number, patienceMs: number, signal: AbortSignal): Promise<void> {
  const socket = createConnection({ host, port, timeout: patienceMs });
  const abandon = (): void => void socket.destroy();
  signal.addEventListener('abort', abandon);
  return new Promise<void>((resolve, reject) => {
    socket.once('data', () => resolve()).on('error', reject);
    socket.once('timeout', () => reject(new LinkFault(socket.connecting ? 'unreachable' : 'silent')));
    socket.once('close', () => reject(new LinkFault('unreachable')));
  }).finally(() => {
    signal.removeEventListener('abort', abandon);
    abandon();
  });
}

/** One connection, never renewed: a hub that has been away must be checked before it is trusted. */
export async function dial(
  { hub, user, password, ca, creds }: Settings,
  patienceMs: number,
  signal: AbortSignal,
): Promise<NatsConnection> {
  const url = new URL(hub ?? '');
  const host = url.hostname.replace(/^\[|\]$/g, '');
  await awaitGreeting(host, Number(url.port), patienceMs, signal);
  // Without `host`, a certificate for an IP address would be checked against "localhost".
  const tls = { host, ...(ca && { ca }) };
  const connection = await connect({
    servers: url.host,
    name: 'EOC Console',
    reconnect: false,
    ignoreClusterUpdates: true,
    timeout: patienceMs,
    inboxPrefix: inboxPrefix(user),
    noAsyncTraces: true,
    ...(user && (password ? { user, pass: password } : { token: user })),
    ...(creds && { authenticator: credsAuthenticator(Buffer.from(creds)) }),
    ...((url.protocol === 'tls:' || ca) && { tls }),
  });
  if (signal.aborted) void connection.close();
  else signal.addEventListener('abort', () => void connection.close());
  signal.throwIfAborted();
  return connection;
}
