import { z } from 'zod';
import { Refusal } from '../../../shared/record/refusal';
import { feedLimits, feedSchema, type Feed, type FeedState } from '../../../shared/warnings/feed';
import type { JsonFile } from '../storage/json-file';
import type { RecordStore } from '../storage/record-store';
import { requireAddress } from './download';
import { FeedReader } from './feed-reader';

/** The addresses that this machine polls into the centre's own record. There are none until an operator adds one. */
export class Feeds {
  private readonly readers = new Map<string, FeedReader>();
  private isStopped = false;

  constructor(
    private readonly file: JsonFile,
    private readonly store: RecordStore,
    private readonly patienceMs = feedLimits.seconds * 1000,
  ) {}

  start(): void {
    for (const feed of this.saved()) this.begin(feed);
  }

  stop(): void {
    this.isStopped = true;
    for (const reader of this.readers.values()) reader.stop();
  }

  states(): FeedState[] {
    return [...this.readers.values()].map(({ state }) => state);
  }

  /** An address that is there already takes the new interval. */
  async add({ address, minutes }: Feed): Promise<void> {
    const feed = { address: requireAddress(address).href, minutes };
    const others = this.saved().filter((each) => each.address !== feed.address);
    if (others.length >= feedLimits.feeds) throw new Refusal('feed.tooMany', feedLimits);
    await this.save([...others, feed]);
    this.begin(feed);
  }

  async remove(address: string): Promise<void> {
    const reader = this.readerOf(address);
    await this.save(this.saved().filter((feed) => feed.address !== address));
    reader.stop();
    this.readers.delete(address);
  }

  readerOf(address: string): FeedReader {
    const reader = this.readers.get(address);
    if (!reader) throw new Refusal('request.notFound');
    return reader;
  }

  private begin(feed: Feed): void {
    if (this.isStopped) return;
    this.readers.get(feed.address)?.stop();
    const reader = new FeedReader(feed, this.store, this.patienceMs);
    this.readers.set(feed.address, reader);
    void reader.poll();
  }

  private saved(): Feed[] {
    return z.array(feedSchema).safeParse(this.file.values.get('feeds')).data ?? [];
  }

  private async save(feeds: Feed[]): Promise<void> {
    const before = this.saved();
    this.file.values.set('feeds', feeds);
    try {
      await this.file.save();
    } catch (error) {
      this.file.values.set('feeds', before);
      throw error;
    }
  }
}
