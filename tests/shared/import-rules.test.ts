import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const eslint = new ESLint({ cwd: root });

test.each([
  ['renderer/probe.ts', "export { print } from '../electron/cli/output';", ['import-x/no-restricted-paths']],
  ['shared/probe.ts', "export { print } from '../electron/cli/output';", ['import-x/no-restricted-paths']],
  ['shared/probe.ts', "export { readFile } from 'node:fs';", ['no-restricted-imports']],
  ['shared/probe.ts', "export { readFile } from 'fs/promises';", ['no-restricted-imports']],
  ['shared/probe.ts', 'export const now = Date.now();', ['no-restricted-properties']],
  ['electron/host/probe.ts', "export { app } from 'electron';", ['no-restricted-imports']],
  ['electron/shell/probe.ts', "export { app } from 'electron';", []],
  ['renderer/probe.ts', "export { levels } from '../shared/incidents/levels';", []],
  ['shared/text/normalize.ts', "export { parseTypedNumber } from './numbers';", ['import-x/no-cycle']],
])('%s holding `%s` breaks %j', async (file, code, rules) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(root, file) });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
