import type { Server } from 'node:http';
import { join } from 'node:path';
import type { DesksStatus } from '../../shared/access/api';
import type { Recovery } from '../../shared/log/notice';
import { Access } from './access/access';
import { AccountFile } from './access/account-file';
import { DeskFiles, languageAtDesk } from './access/desk-files';
import { Desks, type DesksFlags } from './access/desks';
import { Passwords } from './access/passwords';
import { Feeds } from './alerts/feeds';
import { Backups } from './backup/backups';
import type { RunJob } from './backup/jobs';
import { finishRestore } from './backup/restore';
import type { Replace } from './backup/routes';
import type { Services } from './http/app';
import { Tokens } from './http/tokens';
import { followLastHeard } from './link/last-heard';
import { Link, type LinkOptions } from './link/link';
import { rendererDir } from './paths';
import { Records } from './records';
import { JsonFile } from './storage/json-file';
import { RecordStore, type StoreOptions } from './storage/record-store';

export interface RunningOptions extends StoreOptions {
  /** The folder served as the page; the built renderer if left out. */
  pageDir?: string;
  link?: LinkOptions;
  desks?: DesksFlags;
  /** log2 of scrypt's N for new passwords; `PASSWORD_COST` if left out. */
  passwordCost?: number;
  /** What makes and checks backups; another thread if left out. */
  runBackupJob?: RunJob;
}

/** What outlasts a restore. */
interface Lasting {
  server: Server;
  tokens?: Tokens;
  attach(listener: Server, services: Services): () => void;
  replace: Replace;
}

/** All that has the data folder open. A restore closes it and opens another. */
export interface Running {
  tokens: Tokens;
  recoveries: readonly Recovery[];
  desks(): DesksStatus;
  start(): Promise<void>;
  close(): Promise<void>;
}

export async function openRunning(
  folder: string,
  options: RunningOptions,
  lasting: Lasting,
): Promise<Running> {
  const {
    pageDir = rendererDir(),
    desks: desksFlags,
    passwordCost,
    link: linkOptions,
    runBackupJob,
    ...storeOptions
  } = options;
  await finishRestore(folder);
  const records = new Records(await RecordStore.open(folder, storeOptions), () => languageAtDesk(folder));
  try {
    const tokens = lasting.tokens ?? new Tokens(new JsonFile(join(folder, 'sign-ins.json')));
    const feeds = new Feeds(new JsonFile(join(folder, 'feeds.json')), records.main);
    const accountFile = new AccountFile(new JsonFile(join(folder, 'accounts.json')));
    const desks: Desks = new Desks(folder, (listener) => lasting.attach(listener, services));
    const link = new Link(records.main, linkOptions);
    const backups = new Backups(records.main, runBackupJob);
    const services: Services = {
      ...{ records, link, tokens, feeds, pageDir, desks, backups },
      replace: lasting.replace,
      basemap: new JsonFile(join(folder, 'basemap.json')),
      access: new Access(tokens, accountFile, new Passwords(passwordCost), records.main),
      deskFiles: new DeskFiles(folder, () => accountFile.accounts.keys()),
    };
    const disconnectWindows = lasting.attach(lasting.server, services);

    let closing: Promise<void> | undefined;
    const close = async (): Promise<void> => {
      feeds.stop();
      disconnectWindows();
      await desks.close();
      await link.close();
      await backups.close();
      return records.close();
    };
    return {
      tokens,
      recoveries: records.main.recoveries,
      desks: () => desks.status(),
      start: async () => {
        await desks.start(desksFlags);
        feeds.start();
        followLastHeard(records.main);
        link.start();
        backups.start();
      },
      close: () => (closing ??= close()),
    };
  } catch (error) {
    await records.close();
    throw error;
  }
}
