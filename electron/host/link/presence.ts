import type { NatsConnection } from '@nats-io/transport-node';
import { z } from 'zod';
import type { Channel, HeardConsole, LinkStatus } from '../../../shared/link/status';
import { consoleOf, eventSchema } from '../../../shared/record/event';
import { MINUTE, toInstant } from '../../../shared/text/dates';
import type { RecordStore } from '../storage/record-store';
import { presenceSubject } from './subjects';

const ANNOUNCE_MS = 20_000;
const MOST_CONSOLES = 1000;
const MOST_BYTES = 1024;

const wordSchema = z.object({ origin: eventSchema.shape.origin, now: z.int(), isNew: z.boolean() });

function readWord(bytes: Uint8Array): z.infer<typeof wordSchema> | undefined {
  try {
    return bytes.length > MOST_BYTES
      ? undefined
      : wordSchema.parse(JSON.parse(Buffer.from(bytes).toString()));
  } catch {
    return undefined;
  }
}

/** Who else is on the hub, and what time they have. Events cannot tell: they may have waited for days. */
export class Presence {
  private readonly heard = new Map<string, HeardConsole & { since: number }>();
  private announcedAt = -Infinity;
  private isOwed = false;

  constructor(
    private readonly connection: NatsConnection,
    private readonly channel: Channel,
    private readonly store: RecordStore,
    onHeard: () => void,
  ) {
    connection.subscribe(presenceSubject(channel), {
      callback: (error, message) => {
        if (error) return;
        this.hear(message.data);
        onHeard();
      },
    });
    this.announce(true);
  }

  /** Says the time if that is due, or if a newcomer has yet to hear it. */
  beat(): void {
    if (this.isOwed || performance.now() - this.announcedAt >= ANNOUNCE_MS) this.announce(false);
    for (const [id, { since }] of this.heard) if (performance.now() - since > MINUTE) this.heard.delete(id);
  }

  summary(): Pick<LinkStatus, 'consoles' | 'skewMs' | 'hasTwin'> {
    const consoles = Array.from(this.heard.values(), ({ id, heardAt, skewMs }) => ({ id, heardAt, skewMs }));
    const [furthest] = consoles.toSorted((a, b) => Math.abs(b.skewMs) - Math.abs(a.skewMs));
    return { consoles, skewMs: furthest?.skewMs ?? null, hasTwin: this.heard.has(this.store.consoleId) };
  }

  private announce(isNew: boolean): void {
    this.announcedAt = performance.now();
    this.isOwed = false;
    const word = { origin: this.store.origin, now: this.store.clock.now(), isNew };
    this.connection.publish(presenceSubject(this.channel), JSON.stringify(word));
  }

  private hear(bytes: Uint8Array): void {
    const word = readWord(bytes);
    if (!word || word.origin === this.store.origin) return;
    const [id, now] = [consoleOf(word), this.store.clock.now()];
    if (this.heard.size < MOST_CONSOLES || this.heard.has(id))
      this.heard.set(id, { id, heardAt: toInstant(now), skewMs: word.now - now, since: performance.now() });
    this.isOwed ||= word.isNew;
  }
}
