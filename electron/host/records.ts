import { join } from 'node:path';
import { isExerciseRecord } from '../../shared/record/live';
import { Refusal } from '../../shared/record/refusal';
import { generateSample, type SampleOptions } from '../../shared/sample/generate';
import type { Language } from '../../shared/text/language';
import { Exercises } from './exercises/exercises';
import { buildRecord } from './storage/build-record';
import { storageRefusal } from './storage/files';
import { RecordStore } from './storage/record-store';
import { Tracker } from './tracker';

export function fillWithSample(store: RecordStore, options: SampleOptions): void {
  if (store.events.count() > 0) throw new Refusal('record.notEmpty', { folder: store.dataDir });
  store.receive(generateSample(options));
}

/** The records of one data folder: the centre's own, and beside it a sample and exercises that never mix with it. */
export class Records {
  readonly exercises: Exercises;
  private sample: Promise<RecordStore> | undefined;
  private readonly trackers = new Map<RecordStore, Tracker>();

  constructor(
    readonly main: RecordStore,
    private readonly operatorsLanguage: () => Language,
  ) {
    this.trackerOf(main);
    this.exercises = new Exercises(main, async (store) => {
      await this.trackers.get(store)?.close();
      this.trackers.delete(store);
    });
  }

  trackerOf(store: RecordStore): Tracker {
    let tracker = this.trackers.get(store);
    if (!tracker) this.trackers.set(store, (tracker = new Tracker(store)));
    return tracker;
  }

  /** The sample is made when it is first asked for. */
  async get(name: string): Promise<RecordStore> {
    if (name === 'main') return this.main;
    if (isExerciseRecord(name)) return (await this.exercises.open(name)).store;
    if (name !== 'sample') throw new Refusal('request.notFound');
    this.sample ??= this.openSample().catch((error: unknown) => {
      this.sample = undefined;
      throw storageRefusal(error);
    });
    return this.sample;
  }

  async close(): Promise<void> {
    await this.exercises.close();
    for (const tracker of this.trackers.values()) await tracker.close();
    await (await this.sample?.catch(() => undefined))?.close();
    await this.main.close();
  }

  private async openSample(): Promise<RecordStore> {
    const folder = join(this.main.dataDir, 'records', 'sample');
    const options = { seed: 1, events: 0, now: Date.now(), language: this.operatorsLanguage() };
    await buildRecord(folder, (store) => fillWithSample(store, options));
    return RecordStore.open(folder);
  }
}
