import { fileURLToPath } from 'node:url';
import { BrowserWindow } from 'electron';
import type { Language } from '../../shared/text/language';
import { followLanguage } from './page-language';
import { reloadDelay, webPreferences } from './policy';

/** Resolves once the page has loaded. */
export async function openWindow(page: string, onLanguage: (language: Language) => void): Promise<void> {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    backgroundColor: '#0b1420',
    icon: fileURLToPath(new URL('icon.png', import.meta.url)),
    webPreferences,
  });
  window.maximize();

  const contents = window.webContents;
  contents.on('did-finish-load', () => void followLanguage(contents, onLanguage));

  const crashTimes: number[] = [];
  contents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    console.error(`The page stopped (${reason}); reloading it.`);
    // The whole address again, since the token may have died with the page.
    const reload = (): void => {
      if (!window.isDestroyed()) window.loadURL(page).catch(console.error);
    };
    setTimeout(reload, reloadDelay(crashTimes, Date.now()));
    crashTimes.push(Date.now());
  });

  // A page that reloads itself or is closed while loading aborts the load without having failed.
  await window.loadURL(page).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_ABORTED' && !window.isDestroyed()) throw error;
  });
}

export function raiseWindow(): void {
  const [window] = BrowserWindow.getAllWindows();
  if (window?.isMinimized()) window.restore();
  window?.focus();
}
