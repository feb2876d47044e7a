import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, BrowserWindow, dialog, Menu, session } from 'electron';
import { Refusal } from '../../shared/record/refusal';
import type { Language } from '../../shared/text/language';
import { startHost, type Host } from '../host/host';
import { hubFromEnvironment } from '../host/link/settings';
import { defaultDataDir } from '../host/paths';
import { LAUNCHER_VARIABLE, SHOWN_LINE } from './handshake';
import { disableSpellChecker, hardenContents, hardenSession } from './harden';
import { dataArgument, failureText, profileName } from './launch';
import { menuTemplate } from './menu';
import { languageOf } from './page-language';
import { openWindow, raiseWindow } from './window';

const launchedByEoc = process.env[LAUNCHER_VARIABLE] === '1';
const dataDir = resolve(dataArgument(process.argv.slice(1)) ?? defaultDataDir());
let exitCode = 0;

function tellLauncher(): void {
  if (launchedByEoc) console.log(SHOWN_LINE);
}

async function showConsole(host: Host): Promise<void> {
  const openAnother = (address: string): void => void openWindow(address, setMenu).catch(console.error);
  hardenSession(session.defaultSession, host.url);
  app.on('web-contents-created', (_event, contents) => hardenContents(contents, host.url, openAnother));

  const page = `${host.url}/#token=${host.token}`;
  const setMenu = (language: Language): void => {
    const template = menuTemplate(language, process.platform, {
      newWindow: () => openAnother(page),
      print: () => BrowserWindow.getFocusedWindow()?.webContents.print({ printBackground: true }),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  };
  setMenu(languageOf(app.getPreferredSystemLanguages()[0] ?? ''));
  await openWindow(page, setMenu);
  tellLauncher();
}

function failToStart(error: unknown): void {
  exitCode = 1;
  // Where only the window is at fault, `eoc` can still serve to a browser, and a box would hold that up.
  const leaveToLauncher = launchedByEoc && !(error instanceof Refusal);
  if (!leaveToLauncher) tellLauncher();
  console.error(error instanceof Error ? error.message : error);
  if (!leaveToLauncher) dialog.showErrorBox(app.name, failureText('shell.cannotStart', error));
  app.quit();
}

async function closeAndExit(starting: Promise<Host>): Promise<void> {
  try {
    const host = await starting.catch(() => undefined);
    await host?.close();
  } catch (error) {
    exitCode = 1;
    dialog.showErrorBox(app.name, failureText('shell.cannotClose', error));
  }
  app.exit(exitCode);
}

function run(): void {
  // No top-level await: Electron becomes ready only after this module has finished.
  const starting = app
    .whenReady()
    .then(() => startHost({ dataDir, link: { given: hubFromEnvironment(process.env) } }));
  let closing: Promise<void> | undefined;
  starting.then((host) => (closing ? undefined : showConsole(host))).catch(failToStart);

  app.on('session-created', disableSpellChecker);
  app.on('second-instance', raiseWindow);
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    closing ??= closeAndExit(starting);
  });
}

// The console must outlive the terminal that started it.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
// Looking for a proxy stalls on a dead network, and the page talks only to this computer.
app.commandLine.appendSwitch('no-proxy-server');

const profile = join(app.getPath('userData'), 'profiles', profileName(dataDir));
mkdirSync(profile, { recursive: true });
app.setPath('userData', profile);
app.setPath('sessionData', profile);

if (app.requestSingleInstanceLock()) {
  run();
} else {
  tellLauncher();
  app.quit();
}
