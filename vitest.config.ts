import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vitest would leave a core idle, which on a two-core machine is half of it.
  test: {
    include: ['tests/**/*.test.ts'],
    maxWorkers: '100%',
    // Loading the domain afresh for each file would take longer than most files' tests.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
