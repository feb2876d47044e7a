import { Refusal } from '../../../shared/record/refusal';

const SECOND = 1000;

/** Far above what a room of people can type. The longest wait is well inside a window's patience. */
export const paceLimits = { atOnce: 1000, perSecond: 100, longestWaitSeconds: 10 } as const;

const GAP_MS = SECOND / paceLimits.perSecond;

/** Spaces out an account's commands once it has sent many at once. They keep their order. */
export class Pace {
  /** When each account's commands so far will have been paid for. */
  private readonly clearAt = new Map<string, number>();

  /** How long this command must wait, in ms. One that is refused is not counted. */
  turnOf(accountId: string, now: number): number {
    const clearAt = Math.max(now, this.clearAt.get(accountId) ?? now) + GAP_MS;
    const wait = Math.max(0, Math.round(clearAt - now - paceLimits.atOnce * GAP_MS));
    if (wait > paceLimits.longestWaitSeconds * SECOND)
      throw new Refusal('access.tooFast', { limit: paceLimits.perSecond });
    this.clearAt.set(accountId, clearAt);
    return wait;
  }
}
