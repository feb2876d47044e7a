import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Refusal } from '../../shared/record/refusal';
import { generateSample, type SampleOptions } from '../../shared/sample/generate';
import { storageRefusal, syncFolder } from './storage/files';
import { RecordStore, withRecord } from './storage/record-store';
import { Tracker } from './tracker';

export function fillWithSample(store: RecordStore, options: SampleOptions): void {
  if (store.events.count() > 0) throw new Refusal('record.notEmpty', { folder: store.dataDir });
  store.receive(generateSample(options));
}

/** The records of one data folder: the centre's own, and beside it a sample that never mixes with it. */
export class Records {
  private sample: Promise<RecordStore> | undefined;
  private readonly trackers = new Map<RecordStore, Tracker>();

  constructor(readonly main: RecordStore) {
    this.trackerOf(main);
  }

  trackerOf(store: RecordStore): Tracker {
    let tracker = this.trackers.get(store);
    if (!tracker) this.trackers.set(store, (tracker = new Tracker(store)));
    return tracker;
  }

  /** The sample is made when it is first asked for. */
  async get(name: string): Promise<RecordStore> {
    if (name === 'main') return this.main;
    if (name !== 'sample') throw new Refusal('request.notFound');
    this.sample ??= this.openSample().catch((error: unknown) => {
      this.sample = undefined;
      throw storageRefusal(error);
    });
    return this.sample;
  }

  async close(): Promise<void> {
    for (const tracker of this.trackers.values()) await tracker.close();
    await (await this.sample?.catch(() => undefined))?.close();
    await this.main.close();
  }

  private async openSample(): Promise<RecordStore> {
    const folder = join(this.main.dataDir, 'records', 'sample');
    if (!existsSync(folder)) {
      // Built under another name, so that a kill never leaves half a sample in place.
      const partial = `${folder}.partial`;
      await rm(partial, { recursive: true, force: true });
      try {
        await withRecord(partial, (store) => fillWithSample(store, { seed: 1, events: 0, now: Date.now() }));
        await rename(partial, folder);
      } finally {
        await rm(partial, { recursive: true, force: true });
      }
      syncFolder(dirname(folder));
    }
    return RecordStore.open(folder);
  }
}
