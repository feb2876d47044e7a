import { create } from 'zustand';
import { Refusal, type RefusalCode } from '../../shared/record/refusal';
import type { TextValues } from '../../shared/text/words';

export const TOKEN_KEY = 'eoc.token';
const TIMEOUT_MS = 30_000;

export const useSession = create(() => ({ token: localStorage.getItem(TOKEN_KEY) ?? '', isRejected: false }));

/** Throws a Refusal for anything but success. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(`/api${path}`, {
    signal: AbortSignal.timeout(TIMEOUT_MS),
    headers: { Authorization: `Bearer ${useSession.getState().token}` },
    ...init,
  }).catch(() => undefined);
  if (response?.ok) return response;
  const body = (await response?.json().catch(() => undefined)) as
    { error?: { code: RefusalCode; values: TextValues } } | undefined;
  if (response?.status === 401 && body?.error?.code !== 'signIn.wrong')
    useSession.setState({ isRejected: true });
  throw new Refusal(body?.error?.code ?? 'request.unanswered', body?.error?.values);
}

export async function getJson<Body>(path: string): Promise<Body> {
  return (await request(path)).json() as Promise<Body>;
}

export function tokenIn(address: string): string | undefined {
  return /(?:^|token=)([\w-]{20,})$/.exec(address.trim())?.[1];
}

/** Trades the launch token for one that outlives a restart of the host. */
export async function signIn(launchToken: string): Promise<void> {
  const response = await request('/sign-ins', {
    method: 'POST',
    headers: { Authorization: `Bearer ${launchToken}` },
  });
  const { token } = (await response.json()) as { token: string };
  localStorage.setItem(TOKEN_KEY, token);
  useSession.setState({ token, isRejected: false });
}
