import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { findElectron, hasDisplay } from '../../electron/cli/desktop-runtime.js';
import { root } from '../../scripts/setup/project.js';

// Always passed to Playwright, which would otherwise load the package and start its download.
const executablePath = findElectron();

test.skip(!executablePath, "Electron's binary is not installed");
test.skip(!hasDisplay(), 'There is no display');

test('the desktop window opens on the first-run page, without Node and without pop-ups', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'eoc-window-'));
  const app = await _electron.launch({
    executablePath,
    args: [root, `--user-data-dir=${join(folder, 'profile')}`, `--data=${join(folder, 'record')}`],
  });
  try {
    const page = await app.firstWindow();
    await expect(page.getByRole('button', { name: 'English' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'فارسی' })).toBeVisible();
    expect(await page.evaluate(() => ['require', 'process'].filter((name) => name in window))).toEqual([]);
    expect(await page.evaluate(() => window.open('/') === null)).toBe(true);
  } finally {
    await app.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
});
