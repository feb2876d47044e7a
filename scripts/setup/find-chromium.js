import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell comes first: it opens no browser window's own pages, so the tests run sooner.
const commands = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const macApps = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const windowsApps = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** @param {string} path */
function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    // PATH may name a folder that this user cannot read.
    return false;
  }
}

/** @param {(string | undefined)[]} folders @param {string[]} names */
const within = (folders, names) =>
  names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));

/** @param {NodeJS.ProcessEnv} env @param {NodeJS.Platform} platform */
function usualPlaces(env, platform) {
  if (platform === 'win32') {
    return within([env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']], windowsApps);
  }
  if (platform === 'darwin') {
    const programs = macApps.map((name) => `Applications/${name}.app/Contents/MacOS/${name}`);
    return within(['/', env.HOME], programs);
  }
  return [...within(['/usr/bin', '/snap/bin'], commands), '/opt/google/chrome/chrome'];
}

/** The system's Chromium; without one, Playwright uses its own. */
export function findChromium(env = process.env, platform = process.platform) {
  if (env.EOC_CHROMIUM) {
    if (isFile(env.EOC_CHROMIUM)) return env.EOC_CHROMIUM;
    throw new Error(`EOC_CHROMIUM is set to ${env.EOC_CHROMIUM}, which is not a file.`);
  }
  const names = platform === 'win32' ? ['chromium.exe', 'chrome.exe', 'msedge.exe'] : commands;
  return [...within(env.PATH?.split(delimiter) ?? [], names), ...usualPlaces(env, platform)].find(isFile);
}
