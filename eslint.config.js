import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const extensions = ['.ts', '.tsx', '.js', '.json'];
const nodeModules = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'Only electron/ runs on Node.',
};
const electronModule = { regex: '^electron(/.*)?$', message: 'Only electron/shell may import Electron.' };
const screenModules = {
  regex: '^(react|react-dom|zustand|leaflet|@mantine/.*)(/.*)?$',
  message: 'Only renderer/ draws.',
};
const forbidImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const passedIn = 'The domain is pure: pass time, ids and randomness in.';

export default tseslint.config(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions })],
    },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            { target: './shared', from: ['./electron', './renderer'] },
            { target: './renderer', from: './electron' },
            { target: './electron', from: './renderer' },
            { target: './electron/host', from: ['./electron/cli', './electron/shell'] },
          ],
        },
      ],
    },
  },
  {
    files: ['{shared,electron,renderer,scripts}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['shared/**'],
    rules: {
      ...forbidImports(nodeModules, electronModule, screenModules),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'fetch', 'crypto', 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: passedIn },
        { object: 'Math', property: 'random', message: passedIn },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: passedIn },
      ],
    },
  },
  { files: ['electron/**'], rules: forbidImports(electronModule, screenModules) },
  { files: ['electron/shell/**'], rules: forbidImports(screenModules) },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      ...forbidImports(nodeModules, electronModule),
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
);
