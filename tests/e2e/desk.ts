import { expect, test as base } from '@playwright/test';
import { createWords } from '../../shared/text/words';
import { serveWithClock } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';

export const KERMANSHAH = { tier: 'university', macroRegion: 3, university: 'kermanshah' };

/** An operator at a window on a real host. Controls are found by the words that the operator reads. */
class Desk {
  words = createWords('en');
  clockShift = 0;

  constructor(page, host, folder, testInfo) {
    Object.assign(this, { page, host, folder, testInfo });
    this.panel = page.getByRole('main');
    this.dialog = page.getByRole('dialog');
    this.topBar = page.getByRole('banner');
    this.statusBar = page.getByRole('contentinfo');
    // A chart has the same role.
    this.map = page.getByRole('application').and(page.locator('div'));
  }

  t = (key, values) => this.words.t(key, values);
  button = (key, values, within = this.page) =>
    within.getByRole('button', { name: this.t(key, values), exact: true });
  field = (key, within = this.page) => within.getByLabel(this.t(key), { exact: true });
  section = (key) => this.panel.getByRole('region', { name: this.t(key), exact: true });

  speak(language) {
    this.words = createWords(language);
  }

  visit(page = this.page) {
    return page.goto(`${this.host.url}/#token=${this.host.token}`);
  }

  /** Opens the console past its first run. */
  async begin({ language = 'en', record = 'main', centre = KERMANSHAH, ...preferences } = {}) {
    this.speak(language);
    const body = JSON.stringify({ language, record, operator: 'Duty officer', ...preferences });
    await this.host.request('/desk', { method: 'PATCH', body });
    if (record === 'main') await this.host.must({ type: 'centre.configure', ...centre });
    await this.visit();
    await expect(this.map).toBeVisible({ timeout: 30_000 });
  }

  open(panelKey) {
    return this.button(
      panelKey,
      {},
      this.page.getByRole('navigation', { name: this.t('app.panels') }),
    ).click();
  }

  choose(label, within = this.page) {
    return within.getByRole('radiogroup').getByText(label, { exact: true }).click();
  }

  async search(typed, expected = typed) {
    await this.page.getByRole('combobox', { name: this.t('search.label') }).fill(typed);
    await this.page.getByRole('option').filter({ hasText: expected }).first().click();
  }

  /** A spot on the map, in pixels from its centre. */
  async spot(dx = 0, dy = 0) {
    const box = await this.map.boundingBox();
    return [box.x + box.width / 2 + dx, box.y + box.height / 2 + dy];
  }

  async clickMap(dx, dy) {
    await this.page.mouse.click(...(await this.spot(dx, dy)));
  }

  /** Rests the pointer on the map, as unsteadily as a hand does, until a tooltip shows. */
  async hoverMap(dx = 0, dy = 0) {
    const tooltip = this.page.getByRole('tooltip');
    await expect(async () => {
      for (const tremor of [1, 0]) await this.page.mouse.move(...(await this.spot(dx + tremor, dy)));
      await expect(tooltip).toBeVisible({ timeout: 500 });
    }).toPass({ timeout: 10_000 });
    return tooltip;
  }

  /** Moves the host's clock on. A note makes the host tell its windows at once, instead of at the next heartbeat. */
  async moveClock(ms) {
    await this.host.shiftClock((this.clockShift += ms));
    await this.host.must({ type: 'log.add', text: 'Time passes' });
  }

  async killAndRestart() {
    await this.host.kill();
    await expect(this.page.getByRole('alert').filter({ hasText: this.t('link.down') })).toBeVisible();
    this.host = await serveWithClock(this.folder, this.host.port, this.clockShift);
    await expect(this.statusBar).toContainText(this.t('link.up'));
  }

  async screenshot(name) {
    if (process.env.EOC_BRIEF) return;
    // The map's canvas redraws a moment after the record changes.
    await this.page.waitForTimeout(250);
    await this.page.screenshot({ path: this.testInfo.outputPath(`${name}.png`) });
  }
}

/** Every test also fails on a page error, or on a request to anywhere but its own host. */
export const test = base.extend({
  desk: async ({ page, context }, use, testInfo) => {
    const scratch = makeScratchFolder();
    const desk = new Desk(page, await serveWithClock(scratch.folder), scratch.folder, testInfo);
    const [addresses, faults] = [[], []];
    context.on('request', (request) => addresses.push(request.url()));
    page.on('websocket', (socket) => addresses.push(socket.url()));
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => {
      if (message.type() === 'error' && !/Failed to load resource|WebSocket connection/.test(message.text()))
        faults.push(message.text());
    });
    await use(desk);
    await desk.host.kill();
    scratch.remove();
    expect(faults).toEqual([]);
    const remote = addresses.filter((address) => !/^(data|blob):/.test(address));
    expect([...new Set(remote.map((address) => new URL(address).hostname))]).toEqual(['127.0.0.1']);
  },
});

export { expect };
