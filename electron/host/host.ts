import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import type { DesksStatus } from '../../shared/access/api';
import type { Recovery } from '../../shared/log/notice';
import { Refusal } from '../../shared/record/refusal';
import { Access } from './access/access';
import { AccountFile } from './access/account-file';
import { DeskFiles } from './access/desk-files';
import { Desks, type DesksFlags } from './access/desks';
import { Passwords } from './access/passwords';
import { Feeds } from './alerts/feeds';
import { createApp } from './http/app';
import { errorResponse } from './http/errors';
import { serveLive } from './http/live';
import { Tokens } from './http/tokens';
import { followLastHeard } from './link/last-heard';
import { Link, type LinkOptions } from './link/link';
import { rendererDir } from './paths';
import { Records } from './records';
import { errorCode } from './storage/files';
import { JsonFile } from './storage/json-file';
import { RecordStore, type StoreOptions } from './storage/record-store';

export const DEFAULT_PORT = 8115;

export interface HostOptions extends StoreOptions {
  dataDir: string;
  /** 0 picks a free port. Left out, it is `DEFAULT_PORT` if that is free. */
  port?: number;
  /** The folder served as the page; the built renderer if left out. */
  pageDir?: string;
  link?: LinkOptions;
  desks?: DesksFlags;
  /** log2 of scrypt's N for new passwords; `PASSWORD_COST` if left out. */
  passwordCost?: number;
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

export async function startHost({
  dataDir,
  port,
  pageDir = rendererDir(),
  desks: desksFlags,
  passwordCost,
  link: linkOptions,
  ...storeOptions
}: HostOptions): Promise<Host> {
  const folder = resolve(dataDir);
  const records = new Records(await RecordStore.open(folder, storeOptions));
  try {
    const tokens = new Tokens(new JsonFile(join(folder, 'sign-ins.json')));
    const basemap = new JsonFile(join(folder, 'basemap.json'));
    const feeds = new Feeds(new JsonFile(join(folder, 'feeds.json')), records.main);
    const accountFile = new AccountFile(new JsonFile(join(folder, 'accounts.json')));
    const desks = new Desks(folder, attach);
    const link = new Link(records.main, linkOptions);
    const services = {
      records,
      link,
      tokens,
      basemap,
      feeds,
      pageDir,
      desks,
      access: new Access(tokens, accountFile, new Passwords(passwordCost), records.main),
      deskFiles: new DeskFiles(folder, () => accountFile.accounts.keys()),
    };
    const answer = getRequestListener(createApp(services).fetch, {
      overrideGlobalObjects: false,
      errorHandler: errorResponse,
    });
    function attach(listener: Server): () => void {
      listener.on('request', (request, response) => void answer(request, response));
      return serveLive(listener, services);
    }
    const server = createServer();
    const disconnectWindows = attach(server);
    await listen(server, port);
    await desks.start(desksFlags);
    feeds.start();
    followLastHeard(records.main);
    link.start();

    let closing: Promise<void> | undefined;
    const close = async (): Promise<void> => {
      feeds.stop();
      server.close();
      server.closeAllConnections();
      disconnectWindows();
      await desks.close();
      await link.close();
      return records.close();
    };
    return {
      url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
      token: tokens.launch,
      recoveries: records.main.recoveries,
      desks: () => desks.status(),
      close: () => (closing ??= close()),
    };
  } catch (error) {
    await records.close();
    throw error;
  }
}
