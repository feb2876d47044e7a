import { setupOf } from '../centre/centre';
import type { Deadline } from '../due/deadline';
import { describePlace } from '../geography/describe';
import type { State } from '../record/entities';
import { DAY, MINUTE } from '../text/dates';
import type { Words } from '../text/words';
import { isOurs } from '../tiers/relations';
import { isInRegion } from './region';
import { warningsOf, warningTitle, wordingFor, type Warning } from './warning';
import { watchOf } from './watch';

export const CONFIRM_MINUTES = 15;

export function isOutsideRegion(state: State, warning: Warning): boolean {
  return warning.origin !== 'hand' && !isInRegion(warning, watchOf(state));
}

export function isCancelled({ bulletins }: Warning): boolean {
  return bulletins.at(-1)?.message.type === 'Cancel';
}

function hasExpired({ expiresAt, bulletins, origin, startsAt, receivedAt }: Warning, now: number): boolean {
  if (expiresAt) return Date.parse(expiresAt) <= now;
  // A weekly feed's first reading must not sound for last week's earthquakes.
  const newsAt = origin === 'usgs' ? startsAt : bulletins.at(-1)?.message.sentAt;
  return !!newsAt && Date.parse(receivedAt) - Date.parse(newsAt) > DAY;
}

export type Phase = 'unconfirmed' | 'confirmed' | 'untrue' | 'cancelled' | 'clear' | 'expired';

export function phaseOf(warning: Warning, now: number): Phase {
  if (warning.isConfirmed === false) return 'untrue';
  if (isCancelled(warning)) return 'cancelled';
  if (warning.colour === 'white') return 'clear';
  if (warning.isConfirmed) return warning.expiresAt && hasExpired(warning, now) ? 'expired' : 'confirmed';
  return hasExpired(warning, now) ? 'expired' : 'unconfirmed';
}

/** Real, in the region, and not over. */
export function isLive(state: State, warning: Warning, now: number): boolean {
  const phase = phaseOf(warning, now);
  return (
    (phase === 'unconfirmed' || phase === 'confirmed') &&
    warning.status === 'Actual' &&
    !isOutsideRegion(state, warning)
  );
}

/** Graver than when it was last looked at, even if it was then judged untrue or all clear. */
function hasEscalated(state: State, warning: Warning, now: number): boolean {
  return (
    warning.escalatedAt !== null &&
    warning.status === 'Actual' &&
    !isCancelled(warning) &&
    !hasExpired(warning, now) &&
    !isOutsideRegion(state, warning)
  );
}

/**
 * What another centre typed is for it to confirm. What its feed brought is for this one too, if it strikes this
 * macro-region: the same feed read here would find it held already, and say nothing.
 */
function isOursToConfirm(state: State, warning: Warning): boolean {
  if (isOurs(state, warning.console)) return true;
  const watch = watchOf(state);
  const macroRegion = watch.macroRegion ?? setupOf(state).centre?.macroRegion ?? null;
  return warning.origin !== 'hand' && isInRegion(warning, { ...watch, macroRegion });
}

/** Whoever typed a warning knows of it. One that came by itself is due at once, since nobody has seen it. */
export function confirmationsDue(state: State, now: number): (Deadline & { warning: Warning })[] {
  return warningsOf(state)
    .filter(
      (warning) =>
        hasEscalated(state, warning, now) || (warning.isConfirmed === null && isLive(state, warning, now)),
    )
    .filter((warning) => isOursToConfirm(state, warning))
    .map((warning) => ({
      isForHere: true,
      id: `confirm-warning/${warning.id}`,
      dueAt:
        Date.parse(warning.escalatedAt ?? warning.receivedAt) +
        (warning.origin === 'hand' ? CONFIRM_MINUTES * MINUTE : 0),
      incidentId: warning.incidentIds[0] ?? null,
      title: (words) =>
        words.t(warning.escalatedAt ? 'warnings.dueAgain' : 'warnings.due', {
          title: warningTitle(warning, words),
        }),
      warning,
    }));
}

export function placeOf(warning: Warning, words: Words): string {
  const { place } = wordingFor(warning, words);
  return place || (warning.point ? describePlace(warning.point, words) : words.t('warnings.noPlace'));
}
