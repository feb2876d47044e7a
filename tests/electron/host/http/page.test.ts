import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openHost, scratch } from '../support/records';

test('a browser may keep the built assets, but neither the page nor a miss', async () => {
  const pageDir = scratch();
  mkdirSync(join(pageDir, 'assets'));
  for (const file of ['index.html', 'assets/index-abc.js']) writeFileSync(join(pageDir, file), file);
  const { url } = await openHost(scratch(), { pageDir });
  const headersOf = async (path) => Object.fromEntries((await fetch(url + path)).headers);
  expect(await headersOf('/assets/index-abc.js')).toMatchObject({
    'cache-control': 'private, max-age=31536000, immutable',
    'x-content-type-options': 'nosniff',
  });
  for (const path of ['/', '/assets/gone.js'])
    expect((await headersOf(path))['cache-control']).toBe('no-store');
});
