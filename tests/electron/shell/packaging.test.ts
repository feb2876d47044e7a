import { readFileSync } from 'node:fs';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { DebugLogger } from 'builder-util';
import { expect, test } from 'vitest';
import { inProject, root } from '../../../scripts/setup/project.js';

// electron-builder's own reader and validator, which checks against its scheme.json.
const config = await getConfig(root, 'electron-builder.yml', null);
const validate = (changes: object) =>
  validateConfiguration({ ...config, ...changes }, new DebugLogger(false));

test("the configuration fits electron-builder's schema, which a misspelt fuse would not", async () => {
  await expect(validate({})).resolves.toBeUndefined();
  await expect(validate({ electronFuses: { runAsNod: false } })).rejects.toThrow(/electronFuses/);
});

test('the packaged app runs only its own code and publishes nothing', () => {
  expect(config.publish).toBeNull();
  expect(config.electronFuses).toMatchObject({
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
  });
});

test('the icon is 1024 pixels square', () => {
  const png = readFileSync(inProject(String(config.icon)));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1024, 1024]);
});
