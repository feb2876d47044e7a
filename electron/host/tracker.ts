import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { z } from 'zod';
import { fixKind, type Fix } from '../../shared/fleet/position';
import { readFix, replaces } from '../../shared/fleet/posted-fix';
import { unitKind } from '../../shared/fleet/unit';
import { pointShape } from '../../shared/geography/point';
import type { Change } from '../../shared/record/entities';
import { JsonFile } from './storage/json-file';
import type { RecordStore } from './storage/record-store';

const SAVE_EVERY_MS = 3000;

const keptSchema = z.object({ id: z.string(), ...pointShape, at: z.iso.datetime() });

/** The latest position of each unit of one record. It is kept beside the record and never enters it. */
export class Tracker extends EventEmitter<{ change: [Change[]] }> {
  private readonly file: JsonFile;
  private readonly fixes: Map<string, Fix>;
  private timer: NodeJS.Timeout | undefined;
  private saving: Promise<void> | undefined;
  private hasFailed = false;

  constructor(private readonly store: RecordStore) {
    super();
    this.setMaxListeners(0);
    this.file = new JsonFile(join(store.dataDir, 'positions.json'));
    for (const [code, kept] of this.file.values) {
      if (keptSchema.safeParse(kept).data?.id !== code || !this.isInService(code))
        this.file.values.delete(code);
    }
    this.fixes = this.file.values as Map<string, Fix>;
    store.on('change', (changes) => this.forgetRetired(changes));
  }

  entries(): Change[] {
    return Array.from(this.fixes, ([code, fix]) => [fixKind.name, code, fix]);
  }

  /** Says whether the position is now the unit's latest. Throws a Refusal for a bad one. */
  take(posted: unknown, now: number): boolean {
    const fix = readFix(posted, this.store.state, now);
    if (!replaces(fix, this.fixes.get(fix.id), now)) return false;
    this.fixes.set(fix.id, fix);
    this.publish(fix.id, fix);
    return true;
  }

  async close(): Promise<void> {
    if (this.timer || this.hasFailed) this.save();
    await this.saving;
  }

  private isInService(code: string): boolean {
    return this.store.state.get(unitKind, code)?.retired === false;
  }

  /** A code may be given to another vehicle later, which must not inherit a position. */
  private forgetRetired(changes: Change[]): void {
    for (const [kind, code] of changes) {
      if (kind === unitKind.name && !this.isInService(code) && this.fixes.delete(code))
        this.publish(code, null);
    }
  }

  private publish(code: string, fix: Fix | null): void {
    this.emit('change', [[fixKind.name, code, fix]]);
    this.timer ??= setTimeout(() => this.save(), SAVE_EVERY_MS).unref();
  }

  private save(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.saving = this.file.save().then(
      () => void (this.hasFailed = false),
      (error: Error) => {
        // Positions still reach the windows, and the next one tries the disk again.
        if (!this.hasFailed) console.error(`Tracker positions were not saved. ${error.message}`);
        this.hasFailed = true;
      },
    );
  }
}
