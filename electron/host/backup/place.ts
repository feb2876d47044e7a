import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { PlaceStatus } from '../../../shared/care/api';
import { Refusal } from '../../../shared/record/refusal';
import { MINUTE } from '../../../shared/text/dates';
import type { JsonFile } from '../storage/json-file';
import { diskRefusal, requireRoom } from './disk';
import { placeBackup } from './make';
import { madeAtOf, newestFirst, surplus } from './names';
import { requireSealed } from './seal';
import { listsAny } from './zip';

const PATIENCE_MS = 5 * MINUTE;

const lastSchema = z.object({
  folder: z.string(),
  name: z.string(),
  fingerprint: z.string(),
  lacks: z.array(z.string()).default([]),
});
type Last = z.infer<typeof lastSchema>;

export interface Offer {
  file: string;
  name: string;
  consoleId: string;
  fingerprint: string;
  /** Archives that it does not hold. No backup that does is rotated away. */
  lacks: string[];
}

/** One folder that automatic backups go to. Its faults are kept for the health page, and never thrown. */
export class Place {
  fault: Refusal | undefined;
  private isWorking = false;

  constructor(
    readonly folder: string,
    private readonly key: string,
    private readonly memory: JsonFile,
  ) {}

  get last(): Last | undefined {
    const last = lastSchema.safeParse(this.memory.values.get(this.key)).data;
    return last?.folder === this.folder ? last : undefined;
  }

  status(): PlaceStatus {
    const { fault, last } = this;
    return {
      lastAt: madeAtOf(last?.name ?? '') ?? null,
      fault: fault ? { code: fault.code, values: fault.values } : null,
    };
  }

  /** Whether its newest backup is still there, and whole. */
  async holds(name: string): Promise<boolean> {
    if (this.last?.name !== name) return false;
    return requireSealed(join(this.folder, name)).then(
      () => true,
      () => false,
    );
  }

  take(offer: Offer, signal: AbortSignal): Promise<void> {
    return this.patiently(() => this.copyAndRotate(offer), signal);
  }

  /** Copies to another folder the newest whole backup here that holds each archive. Returns whether it found any. */
  async lend(archives: readonly string[], to: string, signal: AbortSignal): Promise<boolean> {
    let hasLent = false;
    const copyHolders = async (): Promise<void> => {
      const names = newestFirst(await readdir(this.folder));
      for (const archive of archives) {
        for (const name of names) {
          const file = join(this.folder, name);
          if (!(await succeeds(listsAny(file, [archive])))) continue;
          if (!(await succeeds(placeBackup(file, join(to, name)).then(() => true)))) continue;
          hasLent = true;
          break;
        }
      }
    };
    if (!this.fault) await this.patiently(copyHolders, signal);
    return hasLent;
  }

  /** A network folder may never answer. It is then reported, and not asked again until it has. */
  private async patiently(task: () => Promise<void>, signal: AbortSignal): Promise<void> {
    if (this.isWorking || signal.aborted) return;
    this.isWorking = true;
    const { promise, stop } = patience(signal, () => (this.fault = new Refusal('backup.silent')));
    const work = task()
      .then(
        () => (this.fault = undefined),
        (error: unknown) => (this.fault = diskRefusal(error)),
      )
      .finally(() => (this.isWorking = false));
    await Promise.race([work, promise]);
    stop();
  }

  private async copyAndRotate({ file, name, consoleId, fingerprint, lacks }: Offer): Promise<void> {
    if (await this.holds(name)) return;
    await requireRoom(this.folder, (await stat(file)).size);
    await placeBackup(file, join(this.folder, name));
    this.memory.values.set(this.key, { folder: this.folder, name, fingerprint, lacks } satisfies Last);
    await this.memory.save().catch(() => undefined);
    for (const old of surplus(await readdir(this.folder), consoleId, name)) {
      const path = join(this.folder, old);
      // One that cannot be read today may still hold the only good copy.
      const isNeeded = lacks.length > 0 && madeAtOf(old) && (await listsAny(path, lacks).catch(() => true));
      if (!isNeeded) await rm(path, { force: true });
    }
  }
}

const succeeds = (work: Promise<boolean>): Promise<boolean> => work.catch(() => false);

function patience(signal: AbortSignal, onTimeout: () => void): { promise: Promise<void>; stop(): void } {
  let stop = (): void => undefined;
  const promise = new Promise<void>((resolve) => {
    const timer = setTimeout(() => {
      onTimeout();
      stop();
    }, PATIENCE_MS).unref();
    stop = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
      resolve();
    };
    signal.addEventListener('abort', stop);
  });
  return { promise, stop };
}
