import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { HOUR } from '../../shared/text/dates';
import { eocFile, serve, spawnHost } from '../support/eoc';
import { expect, test } from './desk';

const notesOf = async (desk) => (await desk.host.get('/log?type=note.added')).map(({ text }) => text);

test('Enter pressed nine times during a slow save makes one record', async ({ desk, page }) => {
  await desk.begin({ panel: 'log' });
  const { promise: released, resolve: release } = withResolvers();
  await page.route('**/commands', (route) => released.then(() => route.continue()));
  await desk.field('log.note').fill('Generator running');
  for (let press = 0; press < 9; press += 1) await page.keyboard.press('Enter');
  await expect(desk.statusBar).toContainText(desk.t('save.saving'));
  release();
  await expect(desk.field('log.note')).toHaveValue('');
  expect(await notesOf(desk)).toEqual(['Generator running']);
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}

test('a command whose answer was lost is not recorded twice when tried again', async ({ desk, page }) => {
  await desk.begin({ panel: 'log' });
  await page.route('**/commands', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await desk.field('log.note').fill('Bridge down');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText(desk.t('refusal.request.unanswered'));
  await page.keyboard.press('Enter');
  await expect(desk.field('log.note')).toHaveValue('');
  expect(await notesOf(desk)).toEqual(['Bridge down']);
});

test('a second window sees changes live, before and after the host is killed', async ({ desk, context }) => {
  await desk.begin({ panel: 'log' });
  const second = await context.newPage();
  await second.goto(desk.host.url);
  for (const text of ['Before the kill', 'After the kill']) {
    await desk.field('log.note').fill(text);
    await desk.button('log.addNote').click();
    await expect(second.getByRole('main').getByRole('listitem').first()).toContainText(text);
    await desk.killAndRestart();
  }
});

test('a window with no token shows nothing of the record until it is given one', async ({ desk, page }) => {
  await page.goto(desk.host.url);
  await expect(page.getByRole('heading', { name: desk.t('app.locked') })).toBeVisible();
  await page.getByRole('textbox').fill(`${desk.host.url}/#token=${desk.host.token}`);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'English' })).toBeVisible();
});

test('a full disk refuses the command in view, and keeps what was typed', async ({ desk, page }) => {
  test.skip(process.platform === 'win32', 'Needs a POSIX limit on file size');
  await desk.host.kill();
  const command = [process.execPath, eocFile, 'serve', '--data', desk.folder, '--port', '0', '--json'];
  desk.host = await spawnHost('sh', ['-c', 'ulimit -f 16 && exec "$@"', 'sh', ...command]);
  await desk.begin({ language: 'fa', panel: 'log' });
  const tooMuch = 'گزارش '.repeat(3000);
  await desk.field('log.note').fill(tooMuch);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText(desk.t('refusal.storage.full'));
  await expect(desk.statusBar).toContainText(desk.t('save.full'));
  await expect(desk.field('log.note')).toHaveValue(tooMuch);
  await desk.screenshot('full');

  await desk.field('log.note').fill('کوتاه');
  await page.keyboard.press('Enter');
  await expect(desk.statusBar).toContainText(desk.t('save.saved'));
  expect(await notesOf(desk)).toEqual(['کوتاه']);
});

test('the operator is told of a rebuilt record until they have read it', async ({ desk, page }) => {
  await desk.host.must({ type: 'log.add', text: 'Survives the damage' });
  await desk.host.stop();
  truncateSync(join(desk.folder, 'record.sqlite'), 10_000);
  desk.host = await serve(desk.folder);
  await desk.begin({ panel: 'log' });
  await expect(desk.panel).toContainText('Survives the damage');
  const notice = page.getByRole('status').filter({ hasText: 'was rebuilt' });
  await desk.button('action.understood', {}, notice).click();
  await expect(notice).toBeHidden();
});

test('an overdue reassessment shows on every panel until the level is declared again', async ({ desk }) => {
  await desk.begin();
  const at = new Date(Date.now() - 7 * HOUR).toISOString();
  const incidentId = await desk.host.must({
    type: 'incident.open',
    at,
    hazard: 'flood',
    lat: 34.31,
    lon: 47.07,
    figures: { deaths: 12 },
  });
  await desk.host.must({ type: 'incident.declare', at, incidentId, level: 'E1' });
  await expect(desk.topBar).toContainText(desk.t('alert.overdue'));
  await desk.statusBar.getByRole('button', { name: 'Overdue:' }).click();
  await desk.button('due.reassess').click();
  await desk.button('incident.confirm', { level: 'E1' }).click();
  await expect(desk.topBar).toContainText(desk.t('alert.reassess'));
});

test('markup in a name or a note stays text', async ({ desk, page }) => {
  const hostile = '<img src=x onerror=alert(1)> {{code}} $t(app.name) "\'';
  await desk.begin();
  await desk.host.must({ type: 'station.add', code: 'H-201', name: hostile, lat: 34.31, lon: 47.07 });
  await desk.host.must({ type: 'log.add', text: hostile });
  await desk.search('H-201');
  await expect(desk.panel.getByRole('heading', { level: 1 })).toContainText(hostile);
  await expect(await desk.hoverMap()).toContainText(hostile);
  await desk.open('log.panel');
  await expect(desk.panel.getByRole('listitem').filter({ hasText: hostile })).toHaveCount(2);
  await expect(page.locator('img')).toHaveCount(0);
});

test('a scene is set up and tagged from the keyboard alone, and a Persian layout types codes', async ({
  desk,
  page,
}) => {
  await desk.begin({ language: 'fa' });
  await desk.host.must({ type: 'incident.open', hazard: 'road-crash', lat: 34.31, lon: 47.07 });
  await page.keyboard.press('Control+KeyK');
  await page.keyboard.type('افزودن پایگاه');
  await page.keyboard.press('Enter');
  await expect(desk.field('fleet.code')).toBeFocused();
  await desk.field('fleet.code').dispatchEvent('keydown', { key: 'ا', code: 'KeyH' });
  await page.keyboard.type('۲۰۱');
  await expect(desk.field('fleet.code')).toHaveValue('H۲۰۱');

  await page.keyboard.press('Alt+Digit7');
  await desk.button('scene.addArea').focus();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(desk.map).toBeFocused();
  await page.keyboard.press('Enter');
  const area = desk.map.getByRole('button', { name: desk.t('place.collection') });
  await expect(area).toBeVisible();
  await page.keyboard.press('F2');
  await expect(area).toContainText('زرد ۱');
});
