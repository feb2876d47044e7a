// Just enough of Electron for the shell to start its host. The "window" prints the address that it is given.
import { EventEmitter } from 'node:events';

const nothing = () => undefined;
/** @param {object} known */
const lenient = (known) => new Proxy(known, { get: (target, name) => Reflect.get(target, name) ?? nothing });

export const app = lenient({
  commandLine: lenient({}),
  getPath: () => process.cwd(),
  getPreferredSystemLanguages: () => ['en'],
  requestSingleInstanceLock: () => true,
  whenReady: () => Promise.resolve(),
});
export const session = { defaultSession: lenient({ webRequest: lenient({}) }) };
export const Menu = lenient({});
export const dialog = lenient({});

export class BrowserWindow {
  webContents = new EventEmitter();
  maximize = nothing;

  /** @param {string} page */
  loadURL(page) {
    const [url, token] = page.split('/#token=');
    console.log(JSON.stringify({ url, token }));
    return Promise.resolve();
  }
}
