import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import type { DesksStatus } from '../../shared/access/api';
import type { Recovery } from '../../shared/log/notice';
import { Refusal } from '../../shared/record/refusal';
import { swapIn } from './backup/restore';
import { createApp, type Services } from './http/app';
import { errorResponse } from './http/errors';
import { serveLive } from './http/live';
import { openRunning, type Running, type RunningOptions } from './running';
import { errorCode } from './storage/files';

export const DEFAULT_PORT = 8115;

export interface HostOptions extends RunningOptions {
  dataDir: string;
  /** 0 picks a free port. Left out, it is `DEFAULT_PORT` if that is free. */
  port?: number;
}

export interface Host {
  url: string;
  token: string;
  /** What opening the record had to repair. */
  recoveries: readonly Recovery[];
  desks(): DesksStatus;
  close(): Promise<void>;
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, '127.0.0.1'), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    throw new Refusal('host.port', { port: String(port), cause: errorCode(error) ?? '' });
  }
}

/** How long requests that are under way may take to end before a restore cuts them off. */
const DRAIN_MS = 3000;

export async function startHost({ dataDir, port, ...options }: HostOptions): Promise<Host> {
  const folder = resolve(dataDir);
  const server = createServer();
  const underWay = new Set<ServerResponse>();
  let isReplacing = false;
  let replacing: Promise<unknown> = Promise.resolve();
  let closing: Promise<void> | undefined;
  let running: Running;

  function attach(listener: Server, services: Services): () => void {
    const answer = getRequestListener(createApp(services).fetch, {
      overrideGlobalObjects: false,
      errorHandler: errorResponse,
    });
    listener.removeAllListeners('request').removeAllListeners('upgrade');
    listener.on('request', (request, response) => {
      if (isReplacing) return void response.writeHead(503, { Connection: 'close' }).end();
      underWay.add(response.on('close', () => underWay.delete(response)));
      void answer(request, response);
    });
    return serveLive(listener, services);
  }

  /** The address and the launch token stay, so windows and scripts find the console where it was. */
  async function reopenWith(scratch: string): Promise<string | null> {
    // One of them is the restore's own request.
    for (let waited = 0; underWay.size > 1 && waited < DRAIN_MS; waited += 50) await sleep(50);
    for (const { req } of underWay) if (!req.complete) req.destroy();
    try {
      await running.close();
      return await swapIn(folder, scratch);
    } finally {
      running = await openRunning(folder, options, { server, attach, replace, tokens: running.tokens });
      await running.start().finally(() => (isReplacing = false));
    }
  }

  function replace(scratch: string): Promise<string | null> {
    if (isReplacing || closing) return Promise.reject(new Refusal('request.unanswered'));
    isReplacing = true;
    const done = reopenWith(scratch);
    replacing = done.catch((error: Error) => console.error(error.message));
    return done;
  }

  running = await openRunning(folder, options, { server, attach, replace });
  try {
    await listen(server, port);
    await running.start();
  } catch (error) {
    server.close();
    await running.close();
    throw error;
  }
  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    await replacing;
    await running.close();
  };
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    token: running.tokens.launch,
    recoveries: running.recoveries,
    desks: () => running.desks(),
    close: () => (closing ??= close()),
  };
}
