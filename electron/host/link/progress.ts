import { z } from 'zod';
import type { Channel } from '../../../shared/link/status';
import type { JsonFile } from '../storage/json-file';
import type { RecordStore } from '../storage/record-store';
import { regionOf, type Policy } from './exchange';
import { Narrowing } from './narrowing';
import { Outbox } from './outbox';
import { WIRE_FORMAT } from './wire';

const cursorSchema = z.object({
  /** The last message taken. */
  seq: z.int().nonnegative(),
  /** The last message seen, which the outbox relies on even if taking it failed, and how to know it again. */
  seen: z.int().nonnegative(),
  fingerprint: z.string(),
  /** How many messages the stream had lost when reading began. */
  lost: z.int(),
  setAside: z.int(),
});
export type Cursor = z.infer<typeof cursorSchema>;

const savedSchema = z.object({
  terms: z.string(),
  cursor: cursorSchema,
  outbox: z.object({ arrivals: z.int().nonnegative(), digest: z.int(), unconfirmed: z.array(z.int()) }),
  passedOver: z.array(z.tuple([z.string(), z.array(z.int())])),
});
type Saved = z.infer<typeof savedSchema>;

const KEY = 'progress';

/** Progress made on other terms says nothing about these. */
export const termsOf = (store: RecordStore, channel: Channel, policy: Policy): string =>
  [WIRE_FORMAT, channel, policy.sharePersonal === true, regionOf(store, policy)].join();

/** How far a record and a hub agree. It only saves work: without it the hub is read from the start. */
export class Progress {
  cursor: Cursor;
  readonly terms: string;
  readonly outbox: Outbox;
  readonly narrowing: Narrowing | undefined;
  private savedSeq: number;

  constructor(store: RecordStore, channel: Channel, policy: Policy, saved?: Saved) {
    const region = regionOf(store, policy);
    this.terms = termsOf(store, channel, policy);
    this.cursor = saved?.cursor ?? { seq: 0, seen: 0, fingerprint: '', lost: 0, setAside: 0 };
    this.savedSeq = this.cursor.seq;
    this.outbox = new Outbox(store, policy);
    this.narrowing =
      region === null
        ? undefined
        : new Narrowing(
            store,
            region,
            new Map(saved?.passedOver),
            saved?.outbox.arrivals ?? store.events.arrivals(),
          );
  }

  /** The file is believed only if the record still begins with the very events that it had then. */
  static async load(file: JsonFile, store: RecordStore, channel: Channel, policy: Policy): Promise<Progress> {
    const saved = savedSchema.safeParse(file.values.get(KEY)).data;
    if (saved?.terms === termsOf(store, channel, policy)) {
      const progress = new Progress(store, channel, policy, saved);
      if (await progress.outbox.resume(saved.outbox)) return progress;
    }
    return new Progress(store, channel, policy);
  }

  /** Call it only between one taking of messages and the next. */
  async saveTo(file: JsonFile): Promise<void> {
    if (this.cursor.seq === this.savedSeq) return;
    this.savedSeq = this.cursor.seq;
    file.values.set(KEY, {
      terms: this.terms,
      cursor: this.cursor,
      outbox: this.outbox.mark(),
      passedOver: Array.from(this.narrowing?.passedOver ?? [], ([key, sequences]) => [key, [...sequences]]),
    } satisfies Saved);
    // An older file costs only a longer read.
    await file.save().catch(() => undefined);
  }
}
