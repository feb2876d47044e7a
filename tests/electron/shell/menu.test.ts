import { expect, test } from 'vitest';
import { menuTemplate } from '../../../electron/shell/menu';
import { followLanguage, languageOf } from '../../../electron/shell/page-language';
import type { Language } from '../../../shared/text/language';

function items(language: Language, platform: NodeJS.Platform) {
  const menus = menuTemplate(language, platform, { newWindow: () => undefined, print: () => undefined });
  return menus.flatMap(({ submenu }) => (Array.isArray(submenu) ? submenu : [])).filter(({ type }) => !type);
}

test.each(['linux', 'win32', 'darwin'] as const)(
  'the menu on %s is translated and has one Quit',
  (platform) => {
    for (const { label } of items('fa', platform)) expect(label).toMatch(/^[^A-Za-z]+$/);
    for (const { label } of items('en', platform)) expect(label).toMatch(/^[A-Z][a-z …]+$/);
    expect(items('en', platform).filter(({ role }) => role === 'quit')).toHaveLength(1);
  },
);

test('only a Persian locale gets the Persian menu', () => {
  expect(['fa', 'fa-IR', 'fa_AF', 'fan', 'de', ''].map(languageOf).join(' ')).toBe('fa fa fa en en en');
});

test.each([
  ['goes away', () => Promise.reject(new Error('destroyed'))],
  ['answers with something else', () => Promise.resolve({})],
  ['repeats itself', () => Promise.resolve('en')],
])("the page's language is followed until the page %s", async (_name, lastAnswer) => {
  const answers = ['fa', 'en'];
  const seen: Language[] = [];
  const page = { executeJavaScriptInIsolatedWorld: async () => answers.shift() ?? lastAnswer() };
  await followLanguage(page, (language) => seen.push(language));
  expect(seen).toEqual(['fa', 'en']);
});
