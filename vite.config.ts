import { fileURLToPath } from 'node:url';
import { inDist, inProject } from './scripts/setup/project.js';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('renderer', import.meta.url)),
  resolve: {
    // The package exports only its source, and a worker needs the built script.
    alias: [
      {
        find: /^rtl-text-plugin/,
        replacement: inProject('node_modules/@mapbox/mapbox-gl-rtl-text/dist/mapbox-gl-rtl-text.js'),
      },
    ],
  },
  // A browser reads data faster as JSON than as object literals, which named exports would need.
  json: { namedExports: false, stringify: true },
  build: {
    outDir: inDist('renderer'),
    emptyOutDir: true,
    // The host's content security policy refuses data: fonts.
    assetsInlineLimit: 0,
    // The page loads from this computer or the room's network, so the web's size advice does not apply.
    chunkSizeWarningLimit: 4500,
    rolldownOptions: {
      // The browser parses separate files side by side.
      output: {
        codeSplitting: {
          groups: [
            { name: 'react', test: /node_modules[\\/](react|react-dom|scheduler)[\\/]/ },
            // Zod's setting goes with it, so as to be made before any schema.
            { name: 'libraries', test: /node_modules[\\/].*\.[cm]?js$|zod-without-eval/, tags: ['$initial'] },
            { name: 'resources', test: /resources[\\/].*\.json$/, tags: ['$initial'] },
          ],
        },
      },
      // Mantine marks each of its files "use client", which means nothing without server rendering.
      onLog: (level, log, report) => {
        if (log.code !== 'MODULE_LEVEL_DIRECTIVE') report(level, log);
      },
    },
  },
});
