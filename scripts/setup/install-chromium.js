import { existsSync } from 'node:fs';
import { apt, hasApt } from './apt.js';
import { findChromium } from './find-chromium.js';
import { inProject } from './project.js';
import { run } from './run.js';

export const playwrightCli = inProject('node_modules/@playwright/test/cli.js');

export async function ensureChromium() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;

  console.error('Installing Chromium for the browser tests…');
  if (hasApt()) {
    // One unreachable source fails the update, yet the others may still hold the package.
    apt('update');
    for (const name of ['chromium-headless-shell', 'chromium'])
      if (apt('install', '-y', '--no-install-recommends', name) && findChromium()) return;
  }
  if (!run(process.execPath, [playwrightCli, 'install', 'chromium'])) {
    throw new Error(
      'Chromium could not be installed. Set EOC_CHROMIUM to a Chromium, Chrome or Edge program.',
    );
  }
}
