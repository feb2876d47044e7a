import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ActionLog } from '../../../shared/exercises/actions';
import { requireInject } from '../../../shared/exercises/control';
import {
  clockSet,
  cueKind,
  cueOf,
  EXERCISE_ID,
  exerciseOf,
  requireExercise,
} from '../../../shared/exercises/exercise';
import { advanceWorld, fireInject, WORLD_STEP, type Stage } from '../../../shared/exercises/world';
import { systemActors } from '../../../shared/record/event';
import { Refusal } from '../../../shared/record/refusal';
import { MINUTE } from '../../../shared/text/dates';
import { JsonFile } from '../storage/json-file';
import type { RecordClock, RecordStore } from '../storage/record-store';

const TICK_MS = 500;
const MARK_EVERY_MS = 5000;

/** Keeps an exercise's clock, and moves its world on as that clock runs. */
export class ExerciseRunner implements RecordClock {
  rate = 0;
  private time: number;
  private since = performance.now();
  private markedAt = 0;
  private markedMinute = 0;
  private marking: Promise<void> | undefined;
  private skipping: Promise<void> | undefined;
  private isSkipping = false;
  private isStopped = false;
  /** The world has yet to see the latest events. Players may answer during a pause, or just before the end. */
  private isBehind = false;
  private readonly actions = new ActionLog();
  /** Where the clock stood, for the quiet stretches in which no event says so. */
  private readonly mark: JsonFile;
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly store: RecordStore) {
    const { phase, speed, startsAt } = requireExercise(store.state);
    this.mark = new JsonFile(join(store.dataDir, 'clock.json'));
    this.time = Math.max(
      Date.parse(startsAt),
      store.events.latestClock()[0],
      Number(this.mark.values.get('at')) || 0,
    );
    store.clock = this;
    this.actions.take(store.events.newest({ limit: store.events.count() }));
    store.on('events', (events) => {
      this.actions.take(events);
      this.follow();
      const { phase } = requireExercise(store.state);
      this.isBehind ||= phase === 'paused' || events.some(({ type }) => type === clockSet.type);
    });
    // Nobody was playing while the console was down, so it waits where it stopped.
    if (phase === 'running')
      this.act(({ ledger, now }) =>
        ledger.write([clockSet.on(EXERCISE_ID, { phase: 'paused', speed })], {
          commandId: randomUUID(),
          now,
          actor: systemActors.console,
        }),
      );
    this.timer = setInterval(() => this.tick(), TICK_MS).unref();
  }

  now(): number {
    return Math.floor(this.time + (performance.now() - this.since) * this.rate);
  }

  fire(injectId: string): void {
    this.requireUnderWay();
    const inject = requireInject(this.store.state, injectId);
    if (cueOf(this.store.state, injectId).firedAt) throw new Refusal('exercise.fired');
    this.act((stage) => fireInject(stage, inject));
  }

  /** The world lives through every minute of it, and other work goes on in between. */
  async skip(minutes: number, untilInject = false): Promise<void> {
    this.requireUnderWay();
    if (this.isSkipping) throw new Refusal('exercise.skipping');
    await (this.skipping = this.liveThrough(minutes, untilInject));
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    clearInterval(this.timer);
    await this.skipping?.catch(() => undefined);
    await this.saveMark();
  }

  private async liveThrough(minutes: number, untilInject: boolean): Promise<void> {
    this.isSkipping = true;
    this.follow();
    try {
      const end = this.time + minutes * MINUTE;
      const firedBefore = this.countFired();
      while (this.time < end && !this.isStopped && exerciseOf(this.store.state)?.phase !== 'ended') {
        // On the minute, as injects are timed.
        this.time = Math.min(end, (Math.floor(this.time / WORLD_STEP) + 1) * WORLD_STEP);
        this.act(advanceWorld);
        if (untilInject && this.countFired() > firedBefore) break;
        this.keepMark();
        await nextTurn();
      }
    } finally {
      this.isSkipping = false;
      this.follow();
      this.store.emit('clock');
      await this.saveMark();
    }
  }

  private countFired(): number {
    return this.store.state.all(cueKind).filter(({ firedAt }) => firedAt).length;
  }

  private requireUnderWay(): void {
    const { phase } = requireExercise(this.store.state);
    if (phase === 'ready' || phase === 'ended')
      throw new Refusal(phase === 'ready' ? 'exercise.notStarted' : 'exercise.ended');
  }

  private follow(): void {
    const exercise = exerciseOf(this.store.state);
    const rate = exercise?.phase === 'running' && !this.isSkipping ? exercise.speed : 0;
    if (rate === this.rate) return;
    [this.time, this.since, this.rate] = [this.now(), performance.now(), rate];
    void this.saveMark();
  }

  private tick(): void {
    if (this.rate === 0 && !this.isBehind) return;
    this.isBehind = false;
    try {
      this.act(advanceWorld);
    } catch (error) {
      // A full disk shows in the status bar, and the next tick tries again.
      if (!(error instanceof Refusal)) console.error(error);
    }
    this.keepMark();
  }

  /** At every new minute, so that a kill loses less than one however fast the clock runs. */
  private keepMark(): void {
    const isStale =
      Math.floor(this.now() / MINUTE) !== this.markedMinute ||
      performance.now() - this.markedAt > MARK_EVERY_MS;
    if (isStale) this.marking ??= this.saveMark().finally(() => (this.marking = undefined));
  }

  private act(work: (stage: Stage) => unknown): void {
    this.store.withLedger((ledger) =>
      work({ ledger, actions: this.actions, now: this.now(), newId: randomUUID }),
    );
  }

  private saveMark(): Promise<void> {
    this.markedAt = performance.now();
    this.markedMinute = Math.floor(this.now() / MINUTE);
    this.mark.values.set('at', this.now());
    return this.mark.save().catch(() => undefined);
  }
}
