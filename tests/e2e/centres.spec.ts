import { join } from 'node:path';
import { MINUTE } from '../../shared/text/dates';
import { serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { NO_NATS, noHub, startHub } from '../support/nats';
import { expect, KERMANSHAH, test } from './desk';

test.skip(noHub, NO_NATS);

const WEST = { tier: 'macro-region', macroRegion: 3, name: 'West' };
const link = (host, hub) => host.request('/link', { method: 'PUT', body: JSON.stringify({ hub }) });

for (const language of ['en', 'fa']) {
  test(`a macro-region orders, lends and settles a split (${language})`, async ({ desk, page }) => {
    const scratch = makeScratchFolder();
    const [hub, host] = await Promise.all([
      startHub({ folder: join(scratch.folder, 'hub') }),
      serve(join(scratch.folder, 'below')),
    ]);
    try {
      const below = new desk.constructor(await page.context().newPage(), host, scratch.folder, desk.testInfo);
      const { t } = desk;
      const started = new Date(Date.now() - 25 * MINUTE).toISOString();
      await below.begin({ language, operator: 'Sara', centre: { ...KERMANSHAH, name: 'Kermanshah' } });
      const incidentId = await host.must({
        type: 'incident.open',
        hazard: 'earthquake',
        lat: 34.46,
        lon: 45.86,
        at: started,
      });
      await host.must({
        type: 'incident.declare',
        incidentId,
        level: 'E1',
        reason: 'Felt widely',
        at: started,
      });
      const items = { urgentNeeds: 'Two hundred tents' };
      await host.must({ type: 'sitrep.issue', incidentId, language, author: 'Sara', items, at: started });
      await host.must({
        type: 'request.make',
        incidentId,
        kind: 'transport',
        what: 'Ambulance',
        isUrgent: true,
      });
      await desk.host.must({ type: 'station.add', code: 'H-501', name: 'Ilam', lat: 33.637, lon: 46.423 });
      await desk.host.must({ type: 'unit.add', code: 'H-5013' });
      await Promise.all([link(host, hub.url), link(desk.host, hub.url)]);
      await desk.begin({ language, centre: WEST, panel: 'centres' });

      const row = desk.panel.getByRole('listitem', { name: 'Kermanshah' });
      await expect(row).toContainText(t('tiers.online'));
      await expect(row.locator('time')).toHaveText([/2[45]|۲[۴۵]/, /2[45]|۲[۴۵]/]);
      await desk.button('tiers.sitrep', { number: 1 }, row).click();
      await expect(desk.dialog).toContainText('Two hundred tents');
      await page.keyboard.press('Escape');

      await desk.button('tiers.order', {}, row).click();
      await desk.dialog.getByRole('textbox').fill('Three counties');
      await desk.button('action.save').click();
      await expect(row).toContainText(t('tiers.unacknowledged'));
      await expect(below.topBar.getByRole('status')).toContainText('E2');
      await below.screenshot('ordered');
      await below.button('tiers.acknowledge').click();
      await expect(row.locator('.centres-message')).toContainText('Sara');
      await desk.screenshot('overview');

      await desk.choose(t('tiers.tab.requests'), desk.panel);
      await expect(desk.panel).toContainText(t('tiers.awaitsHere'));
      await desk.screenshot('requests');
      await desk.button('tiers.lend').click();
      await desk.dialog.getByLabel('H-5013').check();
      await expect(desk.dialog.getByRole('status')).toContainText(language === 'fa' ? 'ایلام' : /[IĪ]l[aā]m/);
      await desk.screenshot('lend');
      await desk.button('tiers.lend', {}, desk.dialog).click();
      await expect(below.page.getByRole('alert').filter({ hasText: 'H-5013' })).toContainText(
        t('tiers.answer.granted'),
      );
      await below.button('tiers.acknowledge').click();
      await below.open('tiers.title');
      await below.choose(t('tiers.tab.loans'), below.panel);
      await expect(below.section('tiers.borrowed')).toContainText('H-5013');
      await below.screenshot('borrowed');
      await expect(desk.button('tiers.do.granted')).toBeHidden();
      await below.button('tiers.return').click();
      await below.button('tiers.return', {}, below.dialog).click();
      await expect(below.panel).toContainText(t('tiers.noLoans'));

      await hub.kill();
      const post = { type: 'ics.fill', incidentId, position: 'commander' };
      await host.must({ ...post, name: 'Karimi', actor: 'Sara' });
      await desk.host.must({ ...post, name: 'Moradi', actor: 'Ali' });
      await desk.choose(t('tiers.tab.overview'), desk.panel);
      await desk.moveClock(12 * MINUTE);
      await expect(row).toContainText(t('tiers.stale', { span: '' }).split(':')[0] + ':');
      await desk.screenshot('stale');
      await hub.restart();

      const count = (each) => each.button('conflict.count', { total: 1 }, each.statusBar);
      await expect(count(desk)).toBeVisible({ timeout: 15_000 });
      await count(below).click({ timeout: 15_000 });
      await expect(below.section('conflict.title')).toContainText(
        /Karimi.*Kermanshah.*Sara.*Moradi.*West.*Ali/,
      );
      await below.button('conflict.settle').click();
      await below.dialog.getByLabel(t('conflict.keep.value', { value: 'Karimi' })).check();
      await below.screenshot('settle');
      await below.button('conflict.settle', {}, below.dialog).click();
      await expect(below.panel).toContainText(t('conflict.none'));
      await expect(count(desk)).toBeHidden();
    } finally {
      await Promise.all([host.kill(), hub.kill()]);
      scratch.remove();
    }
  });
}
