import { existsSync, readdirSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { requireExercise, type ExerciseSummary, type Script } from '../../../shared/exercises/exercise';
import { setStage } from '../../../shared/exercises/set-stage';
import { isExerciseRecord, type RecordName } from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import { MINUTE } from '../../../shared/text/dates';
import { buildRecord } from '../storage/build-record';
import { storageRefusal } from '../storage/files';
import { JsonFile } from '../storage/json-file';
import { RecordStore } from '../storage/record-store';
import { ExerciseRunner } from './runner';

export interface OpenExercise {
  store: RecordStore;
  runner: ExerciseRunner;
  /** Resolves once the list tells of every change so far. */
  listed(): Promise<void>;
}

const SUMMARY_FILE = 'summary.json';
/** Every backup opens and checks each of them. */
const MOST_EXERCISES = 1000;

/** Beside each record, so that listing the exercises does not open them. */
async function saveSummary({ dataDir, state }: RecordStore): Promise<void> {
  const { title, phase, startsAt, scenario, fleet } = requireExercise(state);
  const file = new JsonFile(join(dataDir, SUMMARY_FILE));
  for (const entry of Object.entries({ title, phase, startsAt, fleet, hazard: scenario.hazard }))
    file.values.set(...entry);
  await file.save();
}

/** The exercises of one data folder, each a record of its own. */
export class Exercises {
  private readonly opened = new Map<string, Promise<OpenExercise>>();
  private readonly building = new Map<string, Promise<void>>();
  private readonly removing = new Set<string>();
  private readonly folder: string;

  constructor(
    private readonly main: RecordStore,
    private readonly beforeClosing: (store: RecordStore) => Promise<void>,
  ) {
    this.folder = join(main.dataDir, 'records');
  }

  /** Newest first. */
  list(): ExerciseSummary[] {
    return this.names()
      .map((record) => {
        const { values } = new JsonFile(join(this.folder, record, SUMMARY_FILE));
        const unknown = {
          title: { en: '—', fa: '—' },
          phase: 'paused',
          startsAt: null,
          fleet: 'sample',
          hazard: 'other',
        };
        const summary = { ...unknown, ...Object.fromEntries(values), record } as ExerciseSummary;
        return summary.phase === 'running' && !this.opened.has(record)
          ? { ...summary, phase: 'paused' as const }
          : summary;
      })
      .sort((a, b) => (b.startsAt ?? '').localeCompare(a.startsAt ?? ''));
  }

  async create(id: string, script: Omit<Script, 'id'>): Promise<RecordName> {
    const record = `exercise-${id}` as const;
    const kept = new Set([...this.names(), ...this.building.keys()]);
    if (kept.size >= MOST_EXERCISES && !kept.has(record))
      throw new Refusal('exercise.tooMany', { limit: MOST_EXERCISES });
    const startsAt = Math.floor(Date.now() / MINUTE) * MINUTE;
    const fill = async (store: RecordStore): Promise<void> => {
      store.receive(setStage(script, startsAt, this.main.state));
      await saveSummary(store);
    };
    const work = this.building.get(record) ?? buildRecord(join(this.folder, record), fill);
    this.building.set(record, work);
    await work
      .catch((error: unknown) => Promise.reject(storageRefusal(error)))
      .finally(() => this.building.delete(record));
    return record;
  }

  open(record: string): Promise<OpenExercise> {
    this.requireKept(record);
    let opening = this.opened.get(record);
    if (!opening) {
      opening = this.start(record).catch((error: unknown) => {
        this.opened.delete(record);
        throw storageRefusal(error);
      });
      this.opened.set(record, opening);
    }
    return opening;
  }

  async remove(record: string): Promise<void> {
    this.requireKept(record);
    // Its windows try to come back the moment that it closes.
    this.removing.add(record);
    // Out of sight in one step, so that a kill never leaves half an exercise to be opened.
    const aside = join(this.folder, `${record}.removed`);
    try {
      await this.closeOne(record);
      await rm(aside, { recursive: true, force: true });
      await rename(join(this.folder, record), aside);
      await rm(aside, { recursive: true, force: true });
    } catch (error) {
      throw storageRefusal(error);
    } finally {
      this.opened.delete(record);
      this.removing.delete(record);
    }
  }

  async close(): Promise<void> {
    for (const record of this.opened.keys()) if (!this.removing.has(record)) await this.closeOne(record);
  }

  private names(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder).filter(isExerciseRecord) : [];
  }

  private requireKept(record: string): void {
    if (!isExerciseRecord(record) || this.removing.has(record) || !existsSync(join(this.folder, record)))
      throw new Refusal('exercise.missing');
  }

  private async closeOne(record: string): Promise<void> {
    const exercise = await this.opened.get(record)?.catch(() => undefined);
    if (!exercise) return;
    await exercise.runner.stop();
    await this.beforeClosing(exercise.store);
    await exercise.store.close();
    await exercise.listed();
  }

  private async start(record: string): Promise<OpenExercise> {
    const store = await RecordStore.open(join(this.folder, record));
    let saving = Promise.resolve();
    store.on('change', (changes) => {
      if (changes.some(([kind]) => kind === 'exercise'))
        saving = saving.then(() => saveSummary(store)).catch(() => undefined);
    });
    try {
      return { store, runner: new ExerciseRunner(store), listed: () => saving };
    } catch (error) {
      await store.close();
      throw error;
    }
  }
}
