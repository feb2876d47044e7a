import { randomUUID } from 'node:crypto';
import { setupOf } from '../../../shared/centre/centre';
import { storageRecovered, type Recovery } from '../../../shared/log/notice';
import { systemActors } from '../../../shared/record/event';
import type { Ledger } from '../../../shared/record/ledger';
import type { EventHistory } from './event-history';

interface Writer {
  ledger: Ledger;
  events: EventHistory;
  now(): number;
  durably(work: () => unknown): unknown;
}

/** Writes to the log what the console has repaired by itself, as soon as there is room. */
export class RepairNotices {
  constructor(
    private readonly writer: Writer,
    readonly unreported: Recovery[],
  ) {}

  /** Returns whether it wrote any notice. */
  report(): boolean {
    if (this.unreported.length === 0) return false;
    const drafts = this.unreported.map((recovery) => storageRecovered.on(randomUUID(), recovery));
    const stamp = { commandId: randomUUID(), now: this.lastKnownTime(), actor: systemActors.console };
    try {
      this.writer.durably(() => this.writer.ledger.write(drafts, stamp));
    } catch {
      // With no room for the notice the record still opens to be read. The notice follows the next command.
      return false;
    }
    this.unreported.splice(0, drafts.length);
    return true;
  }

  /** A repair is noted before an exercise has set its clock, and must not move that clock to today. */
  private lastKnownTime(): number {
    const { ledger, events, now } = this.writer;
    return setupOf(ledger.state).mode === 'exercise' ? events.latestClock()[0] : now();
  }
}
