import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config';

/** `npm run walk` goes through each user's day by keyboard. It is no part of `npm test`. */
export default defineConfig({
  ...browserTests,
  testDir: '.',
  testMatch: '*.walk.ts',
  outputDir: '../../test-results/walk',
  timeout: 30 * 60_000,
});
