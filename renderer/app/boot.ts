import { signIn, tokenIn, useSession } from './api';
import { connect } from './connection';
import { loadDesk, useDesk } from './desk';
import { loadMe } from './me';
import { chooseFromAddress, settleWindowChoices } from './preferences';
import { leaveWhenRevoked } from './session';

const RETRY_MS = 1000;

/** Signs in if given a launch token, then loads the desk and follows the record. */
export async function enter(launchToken: string | undefined): Promise<void> {
  // An old launch token in a bookmark is no matter if this browser has signed in before.
  if (launchToken) await signIn(launchToken).catch(() => undefined);
  try {
    await loadMe();
    if (!useDesk.getState().isLoaded) await loadDesk();
    settleWindowChoices();
    useSession.setState({ isRejected: false });
    connect();
  } catch {
    if (!useSession.getState().isRejected) setTimeout(() => void enter(launchToken), RETRY_MS);
  }
}

function takeTokenFromAddress(): string | undefined {
  const token = tokenIn(location.hash) ?? tokenIn(location.search);
  history.replaceState(null, '', location.pathname);
  return token;
}

export function boot(): Promise<void> {
  leaveWhenRevoked();
  chooseFromAddress(new URLSearchParams(location.search));
  window.addEventListener('hashchange', () => void enter(takeTokenFromAddress()));
  return enter(takeTokenFromAddress());
}
