import { expect, test } from 'vitest';
import { mayNavigate, mayOpenWindow, mayRequest, mayUse, reloadDelay } from '../../../electron/shell/policy';

const host = 'http://127.0.0.1:8115';

test.each([
  [`${host}/#token=abc`, true, true],
  [`${host}/api/units`, true, true],
  ['ws://127.0.0.1:8115/api/live', false, true],
  [`blob:${host}/1234`, false, true],
  ['data:image/png;base64,AAAA', false, true],
  ['http://127.0.0.1:8116/', false, false],
  ['ws://127.0.0.1:8116/', false, false],
  ['https://127.0.0.1:8115/', false, false],
  ['wss://127.0.0.1:8115/', false, false],
  [`${host}@example.invalid/`, false, false],
  ['blob:https://example.invalid/1234', false, false],
  ['file:///report.html', false, false],
  ['javascript:void 0', false, false],
  ['', false, false],
])('%s: navigation %s, request %s', (url, navigation, request) => {
  expect(mayNavigate(url, host)).toBe(navigation);
  expect(mayRequest(url, host)).toBe(request);
});

test.each([
  [`${host}/?record=main&role=player`, true],
  [`${host}/`, true],
  [`${host}/api/units`, false],
  ['http://someone@127.0.0.1:8115/', false],
  ['http://127.0.0.1:8116/', false],
  ['https://example.invalid/', false],
  [`blob:${host}/1234`, false],
  ['about:blank', false],
  ['', false],
])('a second window on %s: %s', (url, isAllowed) => {
  expect(mayOpenWindow(url, host)).toBe(isAllowed);
});

test('only the console may go full screen or copy, and it may do nothing else', () => {
  for (const permission of ['fullscreen', 'clipboard-sanitized-write']) {
    expect(mayUse(permission, `${host}/`, host)).toBe(true);
    expect(mayUse(permission, 'https://example.invalid/', host)).toBe(false);
  }
  for (const permission of ['media', 'geolocation', 'clipboard-read', 'openExternal', 'unknown']) {
    expect(mayUse(permission, `${host}/`, host)).toBe(false);
  }
});

test('repeated crashes reload ever more slowly, and old ones are forgotten', () => {
  const afterCrashes = (count: number): number => reloadDelay(Array<number>(count).fill(0), 1000);
  expect([0, 1, 2, 3, 4, 900].map(afterCrashes)).toEqual([250, 1000, 4000, 16_000, 30_000, 30_000]);
  expect(reloadDelay([0, 0, 0], 3_600_000)).toBe(250);
});
