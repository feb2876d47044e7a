import { rankOf, type Level } from '../incidents/levels';
import { readCorrection } from '../record/corrections';
import { compareEvents, eventId, systemActors, type RecordEvent } from '../record/event';
import type { PlayerAction } from './scenario';

interface Telltale {
  types: readonly string[];
  when?(data: Record<string, unknown>): boolean;
  /** The world does it, but only because players sent a unit or made a load. */
  isAlsoWorlds?: boolean;
}

const unitReports = ['unit.statusChanged', 'unit.radioed'];

const telltales: Record<PlayerAction, Telltale> = {
  'call-sent': { types: ['call.sent'] },
  'warning-confirmed': { types: ['warning.checked'], when: ({ isConfirmed }) => isConfirmed === true },
  'incident-opened': { types: ['incident.opened'] },
  'figures-reported': { types: ['incident.figuresReported'] },
  'level-declared': { types: ['incident.levelDeclared'] },
  'commander-named': {
    types: ['ics.filled'],
    when: ({ position, chartId }) => position === 'commander' && !chartId,
  },
  'staff-called': { types: ['callout.marked'] },
  'unit-sent': { types: unitReports, when: ({ status }) => status === 'en-route' },
  'unit-on-scene': { types: unitReports, when: ({ status }) => status === 'on-scene', isAlsoWorlds: true },
  'scene-laid-out': { types: ['place.set', 'zone.drawn'] },
  'casualty-tagged': { types: ['casualty.tagged'] },
  'load-departed': { types: ['load.departed'], isAlsoWorlds: true },
  'load-diverted': { types: ['load.diverted'] },
  'help-requested': { types: ['request.made'] },
  'plan-approved': { types: ['actionPlan.approved'] },
  'sitrep-issued': { types: ['sitrep.issued'] },
  'statement-released': { types: ['statement.released'] },
  'link-checked': { types: ['link.checked'] },
  'note-logged': { types: ['note.added'] },
};

const telltaleList = Object.entries(telltales) as [PlayerAction, Telltale][];
const notPlayers: readonly string[] = [systemActors.exercise, systemActors.sample, systemActors.console];

/** When the console learnt of it, so that back-dating an entry never beats a deadline. */
const enteredAt = (event: RecordEvent): number => Date.parse(event.enteredAt ?? event.at);

interface Deed {
  id: string;
  time: number;
  rank: number;
}

/** When players did each thing that a scenario can wait for. Events may be given in any order. */
export class ActionLog {
  private readonly deeds = new Map<PlayerAction, Deed[]>();
  private readonly corrections = new Map<string, { by: RecordEvent; isStruck: boolean }>();
  private readonly touched = new Map<string, number>();

  take(events: readonly RecordEvent[]): void {
    for (const event of events) {
      const isPlayers = !notPlayers.includes(event.actor);
      if (isPlayers)
        this.touched.set(event.stream, Math.max(this.lastTouched(event.stream), enteredAt(event)));
      this.takeCorrection(event);
      for (const [action, { types, when, isAlsoWorlds }] of telltaleList) {
        if (!types.includes(event.type) || !(isPlayers || isAlsoWorlds)) continue;
        const data = Object(event.data) as Record<string, unknown>;
        if (when && !when(data)) continue;
        const deed = { id: eventId(event), time: enteredAt(event), rank: rankOf(data.level as Level) };
        if (!this.deeds.get(action)?.push(deed)) this.deeds.set(action, [deed]);
      }
    }
  }

  /** The first time at or after `since`, in milliseconds. `level` asks for that level or a higher one. */
  firstSince({ action, level }: { action: PlayerAction; level?: Level }, since = 0): number | undefined {
    const least = level && action === 'level-declared' ? rankOf(level) : -1;
    let first: number | undefined;
    for (const { id, time, rank } of this.deeds.get(action) ?? []) {
      const isEarlier = time >= since && (first === undefined || time < first);
      if (isEarlier && rank >= least && !this.corrections.get(id)?.isStruck) first = time;
    }
    return first;
  }

  /** When a person last wrote to a stream, or 0. The world never answers a change before it was made. */
  lastTouched(stream: string): number {
    return this.touched.get(stream) ?? 0;
  }

  private takeCorrection(event: RecordEvent): void {
    const correction = readCorrection(event);
    const known = correction && this.corrections.get(correction.target);
    if (correction && (!known || compareEvents(known.by, event) < 0))
      this.corrections.set(correction.target, { by: event, isStruck: correction.replacement === null });
  }
}
