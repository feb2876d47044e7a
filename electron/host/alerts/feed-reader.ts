import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { systemActors } from '../../../shared/record/event';
import { Refusal } from '../../../shared/record/refusal';
import { MINUTE, toInstant } from '../../../shared/text/dates';
import type { Bulletin } from '../../../shared/warnings/bulletin';
import { isNews, latestRevisions } from '../../../shared/warnings/chain';
import { takeBulletin } from '../../../shared/warnings/commands';
import { feedLimits, type Feed, type FeedState } from '../../../shared/warnings/feed';
import { passesWatch } from '../../../shared/warnings/region';
import { toRefusal } from '../http/errors';
import type { RecordStore } from '../storage/record-store';
import { download, requireAddress, requireSameOrigin } from './download';
import { BATCH, readAlerts, type AlertDocument, type IndexEntry } from './read-alerts';

const MOST_KEPT_BACK = 500;

const bulletinsOf = ({ items }: AlertDocument): Bulletin[] => items.map(({ bulletin }) => bulletin);

/** Polls one address. Nothing ever waits for it: it works beside the host and is dropped on `stop`. */
export class FeedReader {
  readonly state: FeedState;
  private readonly stopping = new AbortController();
  private timer: NodeJS.Timeout | undefined;
  /** What each entry of an index gave, so that it is fetched once. */
  private fetched = new Map<string, AlertDocument | Refusal>();
  /** Updates and cancellations that concern nothing held yet; their alert may still come. */
  private keptBack: Bulletin[] = [];

  constructor(
    feed: Feed,
    private readonly store: RecordStore,
    private readonly patienceMs: number,
  ) {
    this.state = { ...feed, isReading: false, readAt: null, listed: 0, relevant: 0, fault: null };
  }

  async poll(): Promise<void> {
    const { state, stopping } = this;
    if (state.isReading || stopping.signal.aborted) return;
    clearTimeout(this.timer);
    state.isReading = true;
    const refusal = await this.read().catch((error: unknown) =>
      stopping.signal.aborted ? undefined : toRefusal(error),
    );
    state.fault = refusal ? { code: refusal.code, values: refusal.values } : null;
    state.isReading = false;
    if (!stopping.signal.aborted)
      this.timer = setTimeout(() => void this.poll(), state.minutes * MINUTE).unref();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.stopping.abort();
  }

  /** Takes what can be read, and returns the first fault in the rest. */
  private async read(): Promise<Refusal | undefined> {
    const { bytes, url } = await download(
      requireAddress(this.state.address),
      this.stopping.signal,
      this.patienceMs,
    );
    const first = await readAlerts(bytes);
    const { documents, refusals } = await this.follow(first.entries, url);
    const all = [first, ...documents];
    const bulletins = all.flatMap(bulletinsOf);
    await this.take(latestRevisions([...this.keptBack, ...bulletins]));
    Object.assign(this.state, {
      readAt: toInstant(Date.now()),
      listed: bulletins.length,
      relevant: bulletins.filter((bulletin) => passesWatch(this.store.state, bulletin)).length,
    });
    return refusals[0] ?? all.flatMap(({ faults }) => faults)[0]?.refusal;
  }

  private async follow(
    entries: IndexEntry[],
    base: URL,
  ): Promise<{ documents: AlertDocument[]; refusals: Refusal[] }> {
    const keyOf = ({ link, stamp }: IndexEntry): string => `${link} ${stamp}`;
    const listed = new Set(entries.map(keyOf));
    this.fetched = new Map([...this.fetched].filter(([key]) => listed.has(key)));
    // New entries come before those that failed, which would otherwise use up every turn.
    const wanted = [
      ...entries.filter((entry) => !this.fetched.has(keyOf(entry))),
      ...entries.filter((entry) => this.fetched.get(keyOf(entry)) instanceof Refusal),
    ];
    const endsAt = performance.now() + 4 * this.patienceMs;
    for (const entry of wanted.slice(0, feedLimits.documentsPerPoll)) {
      if (performance.now() > endsAt) break;
      try {
        const { bytes } = await download(
          requireSameOrigin(entry.link, base),
          this.stopping.signal,
          this.patienceMs,
        );
        this.fetched.set(keyOf(entry), await readAlerts(bytes));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.fetched.set(keyOf(entry), error);
      }
    }
    const results = [...this.fetched.values()];
    const left = listed.size - results.length;
    return {
      documents: results.filter((result): result is AlertDocument => !(result instanceof Refusal)),
      refusals: [
        ...results.filter((result) => result instanceof Refusal),
        ...(left > 0 ? [new Refusal('feed.behind', { left })] : []),
      ],
    };
  }

  private async take(bulletins: Bulletin[]): Promise<void> {
    const { store } = this;
    const passedOver: Bulletin[] = [];
    for (const [index, bulletin] of bulletins.entries()) {
      if (index % BATCH === 0) await nextTurn();
      this.stopping.signal.throwIfAborted();
      if (!passesWatch(store.state, bulletin)) passedOver.push(bulletin);
      else if (isNews(store.state, bulletin)) {
        const command = { id: randomUUID(), type: takeBulletin.type, bulletin };
        await store.submit(command, systemActors.console).catch((error: unknown) => {
          // Another feed may have brought the same a moment ago.
          if (!(error instanceof Refusal && error.code === 'command.noChange')) throw error;
        });
      }
    }
    this.keptBack = passedOver.filter(({ message }) => message.type !== 'Alert').slice(-MOST_KEPT_BACK);
  }
}
