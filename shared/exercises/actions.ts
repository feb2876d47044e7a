import type { RecordEvent } from '../record/event';

/** When players did each thing that a scenario can wait for. */
export class ActionLog {
  readonly events: RecordEvent[] = [];

  take(events: readonly RecordEvent[]): void {
    for (const event of events) this.events.push(event);
  }
}
