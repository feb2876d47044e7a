import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/setup/find-chromium.js';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  workers: Math.min(availableParallelism(), 4),
  // A test that runs once in each language ends in "(en)" or "(fa)". A brief run keeps the harder one.
  grepInvert: process.env.EOC_BRIEF ? /\(en\)\s*$/ : undefined,
  reporter: 'list',
  // The workers share cores with their hosts. A test that passes on its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 120_000,
  expect: { timeout: 10_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 10_000,
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-quic',
        '--disable-sync',
        '--no-first-run',
      ],
    },
  },
});
