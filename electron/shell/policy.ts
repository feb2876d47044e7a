import type { WebPreferences } from 'electron';

/** Defaults are spelled out, so that no release of Electron can loosen them. */
export const webPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  nodeIntegrationInWorker: false,
  nodeIntegrationInSubFrames: false,
  webviewTag: false,
  webSecurity: true,
  allowRunningInsecureContent: false,
  spellcheck: false,
  // Overdue alarms must keep time while the window is covered.
  backgroundThrottling: false,
} as const satisfies WebPreferences;

const PERMISSIONS = ['fullscreen', 'clipboard-sanitized-write'];

function parse(url: string): URL | undefined {
  return URL.canParse(url) ? new URL(url) : undefined;
}

/** The scheme is compared too, since a blob: address has its maker's origin. */
export function mayNavigate(url: string, hostUrl: string): boolean {
  const target = parse(url);
  const host = new URL(hostUrl);
  return target?.protocol === host.protocol && target.host === host.host;
}

/** The console may open itself again, as for a player. It may open nothing else, not even its own API. */
export function mayOpenWindow(url: string, hostUrl: string): boolean {
  const target = parse(url);
  return mayNavigate(url, hostUrl) && target?.pathname === '/' && !target.username && !target.password;
}

export function mayRequest(url: string, hostUrl: string): boolean {
  const target = parse(url);
  if (!target) return false;
  // Inline images never leave the page.
  if (target.protocol === 'data:') return true;
  return target.origin.replace(/^ws/, 'http') === new URL(hostUrl).origin;
}

export function mayUse(permission: string, askingUrl: string, hostUrl: string): boolean {
  return PERMISSIONS.includes(permission) && mayNavigate(askingUrl, hostUrl);
}

/** A first crash reloads almost at once; a page that keeps crashing must not starve the host. */
export function reloadDelay(crashTimes: readonly number[], now: number): number {
  const recent = crashTimes.filter((time) => now - time < 5 * 60_000).length;
  return Math.min(250 * 4 ** recent, 30_000);
}
