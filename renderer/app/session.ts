import type { SignedIn } from '../../shared/access/api';
import { request, TOKEN_KEY, useSession } from './api';

const ENDED_KEY = 'eoc.ended';

/** Other desks join over TLS; the console's own machine never does. */
export const isJoinedDesk = location.protocol === 'https:';

export const wasSentAway = (): boolean => sessionStorage.getItem(ENDED_KEY) !== null;

/** Throws a Refusal. */
export async function signInByName(name: string, password: string): Promise<void> {
  const response = await request('/sessions', { method: 'POST', body: JSON.stringify({ name, password }) });
  const { token } = (await response.json()) as SignedIn;
  localStorage.setItem(TOKEN_KEY, token);
  sessionStorage.removeItem(ENDED_KEY);
  useSession.setState({ token });
}

/** The page is loaded afresh, so that no store or cache keeps anything of the record for the next person. */
function leave(isByChoice: boolean): void {
  // Another window may have signed in again since.
  if (localStorage.getItem(TOKEN_KEY) === useSession.getState().token) localStorage.removeItem(TOKEN_KEY);
  useSession.setState({ token: '', isRejected: true });
  sessionStorage.clear();
  if (!isByChoice) sessionStorage.setItem(ENDED_KEY, 'yes');
  location.reload();
}

let isSigningOut = false;

/** A desk that cannot reach the host still forgets its sign-in. */
export async function signOut(): Promise<void> {
  isSigningOut = true;
  await request('/sessions/current', { method: 'DELETE' }).catch(() => undefined);
  leave(true);
}

export function leaveWhenRevoked(): void {
  useSession.subscribe(({ token, isRejected }, before) => {
    if (isJoinedDesk && token && isRejected && !before.isRejected && !isSigningOut) leave(false);
  });
}
