import type { Socket } from 'node:net';
import { join } from 'node:path';
import {
  DEFAULT_DESKS_PORT,
  desksSettingSchema,
  type DesksChange,
  type DesksSetting,
  type DesksStatus,
} from '../../../shared/access/api';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import { toRefusal } from '../http/errors';
import { JsonFile } from '../storage/json-file';
import { machineAddresses, namesFor, plainAddress, urlOf } from './addresses';
import { covers, datesProblem, describePair, readPair, type Pair } from './certificates';
import { PairFiles, readPem } from './pair-files';
import { TlsListener, type Attach } from './tls-listener';

/** The network may come up after the console does. */
const RETRY_MS = 15_000;
const OFF: DesksSetting = {
  isOn: false,
  address: '0.0.0.0',
  port: DEFAULT_DESKS_PORT,
  names: [],
  source: 'generated',
};

/** Switches desks on for one run, whatever is saved. */
export interface DesksFlags {
  address: string;
  port?: number;
  names?: string[];
  certificateFile?: string;
  /** Left out, the key is in the certificate's file. */
  keyFile?: string;
}

/** The second listener, through which other desks join. */
export class Desks {
  private readonly file: JsonFile;
  private readonly pairs: PairFiles;
  private setting: DesksSetting;
  /** The centre's pair, while it is one that was given by flags. */
  private given: Pair | undefined;
  private listener: TlsListener | undefined;
  private problem: Refusal | undefined;
  private retry: NodeJS.Timeout | undefined;
  private work: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    folder: string,
    private readonly attach: Attach,
  ) {
    this.file = new JsonFile(join(folder, 'desks.json'));
    this.pairs = new PairFiles(folder);
    this.setting = desksSettingSchema.safeParse(this.file.values.get('setting')).data ?? OFF;
  }

  /** Never fails: the cause is in the status, and it tries again by itself. */
  start(flags?: DesksFlags): Promise<void> {
    return this.inTurn(async () => {
      if (this.listener || this.isClosed) return;
      try {
        if (flags) await this.takeFlags(flags);
        if (!this.setting.isOn) return;
        const pair = this.given ?? (await this.pairs.pairFor(this.setting));
        // On a full disk a generated pair still serves for this launch.
        if (!this.given) await this.pairs.keep(this.setting.source, pair).catch(() => undefined);
        await this.serve(this.setting, pair);
        this.problem = undefined;
      } catch (error) {
        this.failed(error, flags);
      }
    });
  }

  /** If it is refused, desks go on as before. */
  change({ own, ...changes }: DesksChange): Promise<void> {
    return this.inTurn(async () => {
      const before = { setting: this.setting, pair: this.listener?.pair };
      const setting: DesksSetting = { ...this.setting, ...changes, ...(own && { source: 'own' as const }) };
      let pair = own && readPair(own.certificate, own.key);
      const outOfDate = pair && datesProblem(pair, Date.now());
      if (outOfDate) throw outOfDate;
      if (setting.source === 'own') pair ??= this.given;
      if (setting.isOn) pair ??= await this.pairs.pairFor(setting);
      try {
        await this.serve(setting, pair);
        if (pair) await this.pairs.keep(setting.source, pair);
      } catch (error) {
        await this.serve(before.setting, before.pair).catch((again: unknown) => this.failed(again));
        throw error;
      }
      clearTimeout(this.retry);
      this.problem = this.given = undefined;
      this.file.values.set('setting', setting);
      await this.file.save().catch(() => Promise.reject(new Refusal('access.notSaved')));
    });
  }

  status(): DesksStatus {
    const { listener, setting } = this;
    const certificate = listener ? describePair(listener.pair) : null;
    const problem = this.problem ?? (listener && datesProblem(listener.pair, Date.now()));
    const certified = setting.source === 'own' ? (certificate?.names ?? []) : [];
    const names = new Set([...certified.filter((name) => !name.includes('*')), ...namesFor(setting)]);
    return {
      ...setting,
      urls: listener ? [...names].map((name) => urlOf(name, listener.port)) : [],
      addresses: machineAddresses(),
      certificate,
      problem: problem ? { code: problem.code, message: problem.message, values: problem.values } : null,
    };
  }

  /** Whether a name in a Host header is this console's, on a connection to the present listener. */
  answersTo(name: string, { localAddress, localPort }: Socket): boolean {
    const { listener, setting } = this;
    if (!listener || listener.port !== localPort) return false;
    return name === plainAddress(localAddress) || covers(listener.pair, name) || setting.names.includes(name);
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.inTurn(() => {
      clearTimeout(this.retry);
      this.listener?.close(true);
      this.listener = undefined;
    });
  }

  private inTurn(work: () => void | Promise<void>): Promise<void> {
    const done = this.work.then(work);
    this.work = done.catch(() => undefined);
    return done;
  }

  private failed(error: unknown, flags?: DesksFlags): void {
    this.problem = toRefusal(error);
    clearTimeout(this.retry);
    this.retry = setTimeout(() => void this.start(flags), RETRY_MS).unref();
  }

  private async takeFlags({ certificateFile, keyFile, ...flags }: DesksFlags): Promise<void> {
    const { address, port = DEFAULT_DESKS_PORT, names = [] } = flags;
    const source = certificateFile ? 'own' : 'generated';
    this.setting = validate(desksSettingSchema, { isOn: true, address, port, names, source });
    if (certificateFile)
      this.given = readPair(await readPem(certificateFile), await readPem(keyFile ?? certificateFile));
  }

  private async serve(setting: DesksSetting, pair: Pair | undefined): Promise<void> {
    const { address, port, isOn } = setting;
    if (this.listener && pair && isOn && address === this.setting.address && port === this.setting.port) {
      this.listener.present(pair);
    } else {
      this.listener?.close();
      this.listener = undefined;
      if (pair && isOn) this.listener = await new TlsListener(pair, this.attach).listen(address, port);
    }
    this.setting = setting;
  }
}
