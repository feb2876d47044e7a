import type { WebSocket } from 'ws';
import { changesInSight, type Sight } from '../../../shared/access/sight';
import type { Change } from '../../../shared/record/entities';
import { streamName } from '../../../shared/record/event';
import { HEARTBEAT_MS, type LiveMessage } from '../../../shared/record/live';
import type { RecordStore } from '../storage/record-store';
import type { Tracker } from '../tracker';

/** The first change goes out at once; those that follow within this time go together. */
const BATCH_MS = 40;
/** A window this far behind is dropped; it reconnects and takes the state afresh. */
const MOST_BUFFERED_BYTES = 128 * 2 ** 20;

export interface Watcher {
  socket: WebSocket;
  sight: Sight;
  /** Asked before every message. */
  isAllowed(): boolean;
}

/** One record's changes, written out once for each sight however many windows share it. */
export class Broadcast {
  private readonly watchers = new Set<Watcher>();
  private readonly pending = new Map<string, Change>();
  private pause: NodeJS.Timeout | undefined;
  private heartbeat: NodeJS.Timeout | undefined;

  constructor(
    private readonly store: RecordStore,
    private readonly tracker: Tracker,
  ) {}

  add(watcher: Watcher): void {
    if (this.watchers.size === 0) this.follow('on');
    this.watchers.add(watcher);
    watcher.socket.on('close', () => {
      this.watchers.delete(watcher);
      if (this.watchers.size === 0) this.follow('off');
    });
    this.send([watcher], 'state', [...this.store.state.entries(), ...this.tracker.entries()]);
  }

  private follow(how: 'on' | 'off'): void {
    this.store[how]('change', this.onChange);
    this.store[how]('health', this.beat);
    this.store[how]('clock', this.beat);
    this.store[how]('close', this.hangUp);
    this.tracker[how]('change', this.onChange);
    clearInterval(this.heartbeat);
    clearTimeout(this.pause);
    this.pause = undefined;
    this.pending.clear();
    if (how === 'on') this.heartbeat = setInterval(this.beat, HEARTBEAT_MS);
  }

  private send(watchers: Iterable<Watcher>, type: LiveMessage['type'], changes: readonly Change[]): void {
    const { health, position, clock } = this.store;
    const standing = { health, position, now: clock.now(), rate: clock.rate };
    const bySight = new Map<string, Buffer>();
    for (const watcher of watchers) {
      const { socket, sight } = watcher;
      if (!watcher.isAllowed() || socket.bufferedAmount > MOST_BUFFERED_BYTES) {
        socket.terminate();
        continue;
      }
      let bytes = bySight.get(sight.key);
      if (!bytes) {
        const message: LiveMessage = { type, changes: changesInSight(sight, changes), ...standing };
        bySight.set(sight.key, (bytes = Buffer.from(JSON.stringify(message))));
      }
      socket.send(bytes, { binary: false });
    }
  }

  private readonly beat = (): void => {
    this.send(this.watchers, 'changes', [...this.pending.values()]);
    this.pending.clear();
  };

  private readonly flush = (): void => {
    this.pause = this.pending.size > 0 ? setTimeout(this.flush, BATCH_MS) : undefined;
    if (this.pause) this.beat();
  };

  private readonly onChange = (changes: Change[]): void => {
    for (const change of changes) this.pending.set(streamName(change[0], change[1]), change);
    if (!this.pause) this.flush();
  };

  private readonly hangUp = (): void => this.watchers.forEach(({ socket }) => socket.terminate());
}
