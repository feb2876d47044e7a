import { mkdir, stat } from 'node:fs/promises';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { z } from 'zod';
import type { ArchiveDamage, BackupChange, BackupsView, Health, KeptBackup } from '../../../shared/care/api';
import { Refusal } from '../../../shared/record/refusal';
import { HOUR, MINUTE } from '../../../shared/text/dates';
import { JsonFile } from '../storage/json-file';
import type { RecordStore } from '../storage/record-store';
import { fingerprintOf, listContents, namesIn, SETTINGS_FILE } from './contents';
import { backupsFolder, diskRefusal } from './disk';
import { needsArchive, type RunJob } from './jobs';
import { withNewBackup, type Made } from './make';
import { lastDamage, openMemory, rememberDamage } from './memory';
import { automaticName, madeAtOf } from './names';
import { Place, type Offer } from './place';
import { runInThread } from './thread';

/** The first look is this long after the start, when the console is at its busiest. */
const LOOK_EVERY_MS = 10 * MINUTE;
const BACK_UP_EVERY_MS = HOUR - LOOK_EVERY_MS / 2;

const settingsSchema = z.object({ isOn: z.boolean().catch(true), secondFolder: z.string().catch('') });

/** A running console's backups, one at a time. Nothing here ever stops a command. */
export class Backups {
  readonly dataDir: string;
  readonly run: RunJob;
  private readonly file: JsonFile;
  private readonly memory: JsonFile;
  private readonly local: Place;
  private second: Place | undefined;
  private readonly stopper = new AbortController();
  private work: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly store: RecordStore,
    run?: RunJob,
  ) {
    this.dataDir = store.dataDir;
    this.run = run ?? ((job) => runInThread(job, this.stopper.signal));
    this.file = new JsonFile(join(this.dataDir, SETTINGS_FILE));
    this.memory = openMemory(this.dataDir);
    this.local = new Place(backupsFolder(this.dataDir), 'local', this.memory);
    this.chooseSecond();
  }

  start(): void {
    this.timer = setInterval(() => void this.look(), LOOK_EVERY_MS).unref();
  }

  /** Backs up if that is due, and brings the second folder up to date. */
  async look(): Promise<void> {
    if (this.settings.isOn) await this.inTurn(() => this.update(false)).catch(() => undefined);
  }

  backUpNow(): Promise<void> {
    return this.inTurn(() => this.update(true));
  }

  /** A fresh backup that is kept nowhere. */
  withFresh<Result>(use: (made: Made) => Promise<Result>): Promise<Result> {
    return this.inTurn(() => this.withNew(use));
  }

  noteDamage(damage: ArchiveDamage): Promise<void> {
    return rememberDamage(this.memory, damage);
  }

  async change(change: BackupChange): Promise<void> {
    const folder = change.secondFolder;
    if (folder && (!isAbsolute(folder) || folder.includes('\0'))) throw new Refusal('backup.relative');
    if (folder && `${resolve(folder)}${sep}`.startsWith(this.dataDir + sep))
      throw new Refusal('backup.inside');
    const before = this.settings;
    const put = (values: BackupChange): void =>
      Object.entries(values).forEach(([key, value]) => this.file.values.set(key, value));
    put(change);
    await this.file.save().catch((error: unknown) => {
      put(before);
      throw error;
    });
    this.chooseSecond();
    // The operator learns at once whether a new folder works.
    if (folder && folder !== before.secondFolder) await this.backUpNow();
  }

  status(): Health['backups'] {
    const places = { local: this.local.status(), second: this.second?.status() ?? null };
    return { isOn: this.settings.isOn, ...places, archives: lastDamage(this.memory) };
  }

  async view(): Promise<BackupsView> {
    const { folder } = this.local;
    const kept: KeptBackup[] = [];
    for (const name of await namesIn(folder).catch(() => [])) {
      const madeAt = madeAtOf(name);
      const found = madeAt && (await stat(join(folder, name)).catch(() => undefined));
      if (madeAt && found) kept.push({ name, madeAt, bytes: found.size });
    }
    kept.sort((a, b) => b.madeAt.localeCompare(a.madeAt));
    return { ...this.settings, ...this.status(), folder, kept };
  }

  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.work.then(() =>
      this.stopper.signal.aborted ? Promise.reject(new Refusal('request.unanswered')) : work(),
    );
    this.work = done.catch(() => undefined);
    return done;
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    this.stopper.abort();
    await this.work;
  }

  private get settings(): Required<BackupChange> {
    return settingsSchema.parse(Object.fromEntries(this.file.values));
  }

  private chooseSecond(): void {
    const { secondFolder } = this.settings;
    if (secondFolder !== this.second?.folder)
      this.second = secondFolder ? new Place(secondFolder, 'second', this.memory) : undefined;
  }

  private withNew<Result>(use: (made: Made) => Promise<Result>): Promise<Result> {
    const noting = async (made: Made): Promise<Result> => {
      await this.noteDamage(made);
      return use(made);
    };
    const attempt = (): Promise<Result> => withNewBackup(this.dataDir, noting, { run: this.run });
    return attempt().catch(async (error: unknown) => {
      if (!needsArchive(error)) throw error;
      // Replaying the journal can need the archive that is lacking. After a snapshot there is none to replay.
      await this.store.save();
      return attempt();
    });
  }

  /** The newest backup, unless a new one is due. */
  private async stillGood(fingerprint: string): Promise<Offer | undefined> {
    const { last, folder, fault } = this.local;
    if (!last || fault) return undefined;
    const age = Date.now() - Date.parse(madeAtOf(last.name) ?? '');
    const isRecent = age >= 0 && age < BACK_UP_EVERY_MS;
    if ((last.fingerprint !== fingerprint && !isRecent) || !(await this.local.holds(last.name)))
      return undefined;
    return { ...last, file: join(folder, last.name), consoleId: this.store.consoleId };
  }

  private async update(isForced: boolean): Promise<void> {
    const { signal } = this.stopper;
    try {
      // Taken first: whatever comes in during the backup makes the next one due.
      const fingerprint = fingerprintOf(await listContents(this.dataDir));
      const standing = isForced ? undefined : await this.stillGood(fingerprint);
      if (standing) return await this.second?.take(standing, signal);
      const { consoleId } = this.store;
      const keep = async ({ file, madeAt, lacks }: Made): Promise<string[]> => {
        const offer = { file, name: automaticName(consoleId, madeAt), consoleId, fingerprint, lacks };
        // If this fails, so does the copy, which tells why.
        await mkdir(this.local.folder, { recursive: true, mode: 0o700 }).catch(() => undefined);
        await this.local.take(offer, signal);
        await this.second?.take(offer, signal);
        return lacks;
      };
      const lacks = await this.withNew(keep);
      // The second folder is asked only now, so that one that hangs holds up no backup.
      if (lacks.length > 0 && (await this.second?.lend(lacks, this.local.folder, signal)))
        await this.withNew(keep);
    } catch (error) {
      this.local.fault = diskRefusal(error);
      if (this.second) this.second.fault = this.local.fault;
    }
  }
}
