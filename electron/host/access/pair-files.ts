import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DesksSetting } from '../../../shared/access/api';
import { Refusal } from '../../../shared/record/refusal';
import { errorCode, replaceFile, storageRefusal } from '../storage/files';
import { namesFor } from './addresses';
import { covers, datesProblem, generatePair, readPair, type Pair } from './certificates';

type Source = DesksSetting['source'];

export function readPem(file: string): Promise<string> {
  return readFile(file, 'utf8').catch((error: unknown) =>
    Promise.reject(new Refusal('desks.noFile', { file, cause: errorCode(error) ?? '' })),
  );
}

/** A certificate and its key share one file, readable by its owner alone, so that a crash cannot part them. */
export class PairFiles {
  constructor(private readonly folder: string) {}

  /** A generated pair is kept for as long as it serves, because a new one must be trusted anew on every desk. */
  async pairFor(setting: DesksSetting): Promise<Pair> {
    if (setting.source === 'own') return this.read('own');
    const names = namesFor(setting);
    const kept = await this.read('generated').catch(() => undefined);
    const serves = kept && !datesProblem(kept, Date.now()) && names.every((name) => covers(kept, name));
    return serves ? kept : generatePair(names, Date.now());
  }

  async keep(source: Source, { cert, key }: Pair): Promise<void> {
    const file = this.pathOf(source);
    if ((await readFile(file, 'utf8').catch(() => '')) === cert + key) return;
    await replaceFile(file, cert + key).catch((error: unknown) => Promise.reject(storageRefusal(error)));
  }

  private pathOf(source: Source): string {
    return join(this.folder, `desks-${source}.pem`);
  }

  private async read(source: Source): Promise<Pair> {
    const text = await readPem(this.pathOf(source)).catch((refusal: Refusal) =>
      Promise.reject(refusal.values.cause === 'ENOENT' ? new Refusal('desks.noCertificate') : refusal),
    );
    return readPair(text, text);
  }
}
