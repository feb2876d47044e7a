import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  describeCause,
  LINK_STATUS_ID,
  linkStatusKind,
  thisConsoleKind,
  unlinked,
  type LinkChange,
  type LinkStatus,
  type LinkView,
} from '../../../shared/link/status';
import { systemActors } from '../../../shared/record/event';
import { english } from '../../../shared/text/words';
import { announceCentre, needsAnnouncing } from '../../../shared/tiers/announce';
import { JsonFile } from '../storage/json-file';
import type { RecordStore } from '../storage/record-store';
import { dial } from './dial';
import { channelOf } from './exchange';
import { explain, LinkFault, StartOver } from './faults';
import { HubStream } from './hub-stream';
import { Progress, termsOf } from './progress';
import { Session, stillHolds, type Pace } from './session';
import { changed, settingsSchema, type Settings } from './settings';

const USUAL_PACE: Pace = { patienceMs: 15_000, beatMs: 3000 };
const FIRST_RETRY_MS = 100;
const SHOW_MS = 200;
/** Stopping waits no longer for a hub that has gone quiet. */
const STOP_MS = 1000;
const nobodyHeard = { consoles: [], skewMs: null, hasTwin: false };

export interface LinkOptions {
  /** Takes the place of the saved hub for this run. */
  given?: LinkChange;
  pace?: Pace;
}

/** Keeps the main record in step with a hub, for as long as the console runs. No command waits for it. */
export class Link {
  private readonly file: JsonFile;
  private readonly progressFile: JsonFile;
  private readonly pace: Pace;
  private given: LinkChange | undefined;
  private settings: Settings;
  private status = unlinked;
  private progress: Progress | undefined;
  private running: { stopper: AbortController; ended: Promise<void> } | undefined;
  private changing: Promise<unknown> = Promise.resolve();
  private showing: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    private readonly store: RecordStore,
    { given, pace = USUAL_PACE }: LinkOptions = {},
  ) {
    this.file = new JsonFile(join(store.dataDir, 'link.json'));
    this.progressFile = new JsonFile(join(store.dataDir, 'link-progress.json'));
    this.pace = pace;
    this.given = given;
    this.settings = changed(this.saved(), given ?? {});
    store.show([thisConsoleKind.name, store.consoleId, { id: store.consoleId }]);
  }

  view(): LinkView {
    const { password, ca, creds, ...open } = this.settings;
    const secrets = { hasPassword: password !== '', hasCa: ca !== '', hasCreds: creds !== '' };
    const status = this.currentStatus();
    return {
      consoleId: this.store.consoleId,
      settings: { ...open, ...secrets, isFromCommandLine: this.given !== undefined },
      status,
      causeInWords: describeCause(status, english),
    };
  }

  start(): void {
    if (this.isClosed || this.settings.hub === null) return;
    const stopper = new AbortController();
    this.report({ ...unlinked, state: 'connecting' });
    this.running = { stopper, ended: this.keepLinked(this.settings, stopper.signal) };
  }

  /** Saves the change and links afresh, without waiting for the hub. */
  change(change: LinkChange): Promise<void> {
    const done = this.changing.then(async () => {
      const settings = changed(this.settings, change);
      const { sharePersonal, ownRegionOnly } = settings;
      const keepsGiven =
        this.given && Object.keys(change).every((key) => key === 'sharePersonal' || key === 'ownRegionOnly');
      await this.save(keepsGiven ? { ...this.saved(), sharePersonal, ownRegionOnly } : settings);
      if (!keepsGiven) this.given = undefined;
      await this.stop();
      this.settings = settings;
      this.report(unlinked);
      this.start();
    });
    this.changing = done.catch(() => undefined);
    return done;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.showing);
    await this.stop();
  }

  private saved(): Settings {
    return settingsSchema.parse(Object.fromEntries(this.file.values));
  }

  private async save(settings: Settings): Promise<void> {
    const put = (values: Settings): void =>
      Object.entries(values).forEach(([key, value]) => this.file.values.set(key, value));
    const before = this.saved();
    put(settings);
    try {
      await this.file.save();
    } catch (error) {
      put(before);
      throw error;
    }
  }

  private async stop(): Promise<void> {
    const { running, progress } = this;
    if (!running) return;
    this.running = undefined;
    running.stopper.abort();
    const hasEnded = await Promise.race([
      running.ended.then(() => true),
      sleep(STOP_MS, false, { ref: false }),
    ]);
    this.progress = undefined;
    if (hasEnded) await progress?.saveTo(this.progressFile);
  }

  private currentStatus(): LinkStatus {
    const { status, progress, store } = this;
    const counts = { unsent: progress?.outbox.size ?? 0, setAside: progress?.cursor.setAside ?? 0 };
    return { ...status, ...counts, channel: channelOf(store) ?? 'live' };
  }

  private report(change: Partial<LinkStatus>): void {
    this.status = { ...this.status, ...change };
    if (this.isClosed) return;
    this.showing ??= setTimeout(() => {
      this.showing = undefined;
      const status = { ...this.currentStatus(), id: LINK_STATUS_ID };
      if (JSON.stringify(status) !== JSON.stringify(this.store.state.get(linkStatusKind, LINK_STATUS_ID)))
        this.store.show([linkStatusKind.name, LINK_STATUS_ID, status]);
    }, SHOW_MS);
  }

  private async keepLinked(settings: Settings, stopped: AbortSignal): Promise<void> {
    const report = (change: Partial<LinkStatus>): void => void (stopped.aborted || this.report(change));
    // The count of unsent events goes on rising while there is no session to notice them.
    const recount = (): void =>
      void setImmediate(
        () => void (stopped.aborted || this.progress?.outbox.refresh().then(() => report({}))),
      );
    this.store.on('events', recount);
    let wait = FIRST_RETRY_MS;
    while (!stopped.aborted) {
      const began = performance.now();
      try {
        await this.exchange(settings, stopped, report);
      } catch (error) {
        if (!(error instanceof StartOver)) report({ state: 'down', ...explain(error), ...nobodyHeard });
        if (error instanceof StartOver || performance.now() - began > this.pace.beatMs) wait = FIRST_RETRY_MS;
      }
      await sleep(wait * (0.5 + Math.random() / 2), undefined, { signal: stopped }).catch(() => undefined);
      wait = Math.min(wait * 2, this.pace.beatMs);
    }
    this.store.off('events', recount);
  }

  private announce(): void {
    if (!needsAnnouncing(this.store.state)) return;
    // If the disk refuses it, the next beat tries again.
    this.store
      .submit({ id: randomUUID(), type: announceCentre.type }, systemActors.console)
      .catch(() => undefined);
  }

  /** One connection, from dialling until it fails. */
  private async exchange(settings: Settings, stopped: AbortSignal, report: Link['report']): Promise<void> {
    const { store, progressFile, pace } = this;
    const channel = channelOf(store);
    if (!channel) throw new LinkFault('exercise');
    const use = async (progress: Progress): Promise<Progress> => {
      stopped.throwIfAborted();
      this.progress = progress;
      await progress.outbox.refresh();
      stopped.throwIfAborted();
      return progress;
    };
    const isCurrent = this.progress?.terms === termsOf(store, channel, settings);
    let progress = await use(
      (isCurrent && this.progress) || (await Progress.load(progressFile, store, channel, settings)),
    );
    this.announce();

    const ender = new AbortController();
    const { signal } = ender;
    const end = (): void => ender.abort();
    stopped.addEventListener('abort', end);
    let loops: Promise<void>[] = [];
    try {
      const connection = await dial(settings, pace.patienceMs, signal);
      const stream = await HubStream.on(connection, channel, pace.patienceMs);
      const info = await stream.open();
      if (!(await stillHolds(stream, info, progress)))
        progress = await use(new Progress(store, channel, settings));
      signal.throwIfAborted();
      const onBeat = (): void => {
        if (progress.terms !== termsOf(store, channelOf(store) ?? channel, settings)) throw new StartOver();
        this.announce();
      };
      loops = new Session(
        { store, connection, stream, progress, progressFile, pace, signal, onBeat, report },
        info,
      ).start();
      const closed = connection
        .closed()
        .then((error) => Promise.reject(error ?? new LinkFault('unreachable')));
      await Promise.race([...loops, closed]);
    } finally {
      stopped.removeEventListener('abort', end);
      end();
      await Promise.allSettled(loops);
    }
  }
}
