import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config';

/** `npm run screenshots` makes the pictures in the guides. It is no part of `npm test`. */
export default defineConfig({
  ...browserTests,
  testDir: '.',
  testMatch: '*.shots.ts',
  outputDir: '../../test-results/screenshots',
});
