import { HOUR, MINUTE } from '../../../shared/text/dates';

const FIRST_WAIT = 1000;
const LONGEST_WAIT = 5 * MINUTE;
const FORGOTTEN_AFTER = HOUR;

interface Tries {
  count: number;
  lastAt: number;
}

/** After a few free tries, each doubles the wait. A try is counted before it is judged, so many at once gain nothing. */
export class Throttle {
  private readonly tries = new Map<string, Tries>();

  constructor(
    private readonly freeTries: number,
    private readonly mostKeys = 10_000,
  ) {}

  get size(): number {
    return this.tries.size;
  }

  /** In ms; 0 if a try may be made now. */
  waitFor(key: string, now: number): number {
    const { count, lastAt } = this.standing(key, now);
    if (count < this.freeTries) return 0;
    return Math.max(0, lastAt + Math.min(LONGEST_WAIT, FIRST_WAIT * 2 ** (count - this.freeTries)) - now);
  }

  /** Returns whether this was the last free try. */
  count(key: string, now: number): boolean {
    const count = this.standing(key, now).count + 1;
    if (!this.tries.delete(key) && this.tries.size >= this.mostKeys) this.makeRoom(now);
    this.tries.set(key, { count, lastAt: now });
    return count === this.freeTries;
  }

  /** Takes back one try, which turned out right. */
  refund(key: string): void {
    const tries = this.tries.get(key);
    if (tries && --tries.count === 0) this.tries.delete(key);
  }

  clear(key: string): void {
    this.tries.delete(key);
  }

  private standing(key: string, now: number): Tries {
    const tries = this.tries.get(key);
    return tries && now - tries.lastAt < FORGOTTEN_AFTER ? tries : { count: 0, lastAt: now };
  }

  /** The least tried goes, so that a flood of other names does not free the one under attack. */
  private makeRoom(now: number): void {
    let least = { key: '', count: Infinity };
    for (const key of this.tries.keys()) {
      const { count } = this.standing(key, now);
      if (count < least.count) least = { key, count };
    }
    this.tries.delete(least.key);
  }
}
