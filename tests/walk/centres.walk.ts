import { join } from 'node:path';
import { expect, KERMANSHAH, test } from '../e2e/desk';
import { addAccount, joinedDesk, openSettings, signIn, switchDesksOn } from '../e2e/steps/desks';
import { serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { NO_NATS, noHub, startHub } from '../support/nats';
import { walk } from './walk';

test.skip(noHub, NO_NATS);

walk("a coordinator's work with other centres", async ({ me, desk, language, say }) => {
  const { t, page, panel, dialog } = desk;
  const scratch = makeScratchFolder();
  const hub = await startHub({ folder: join(scratch.folder, 'hub') });
  const below = await serve(join(scratch.folder, 'below'));
  try {
    const asked = [say('Ambulance', 'آمبولانس'), say('Tents', 'چادر')];
    await below.must({ type: 'centre.configure', ...KERMANSHAH });
    const incidentId = await below.must({
      type: 'incident.open',
      hazard: 'earthquake',
      lat: 34.46,
      lon: 45.86,
    });
    for (const what of asked) await below.must({ type: 'request.make', incidentId, kind: 'transport', what });
    await desk.host.must({
      type: 'station.add',
      code: 'H-501',
      name: say('Ilam', 'ایلام'),
      lat: 33.6,
      lon: 46.4,
    });
    await desk.host.must({ type: 'unit.add', code: 'H-5013' });
    for (const host of [below, desk.host])
      await host.request('/link', { method: 'PUT', body: JSON.stringify({ hub: hub.url }) });
    await desk.begin({
      language,
      operator: say('Ali', 'علی'),
      centre: { tier: 'macro-region', macroRegion: 3 },
    });

    await me.open('tiers.title');
    await expect(panel).toContainText(t('tiers.online'));
    await me.stop('overview');
    await me.tab('tiers.tab.requests');
    await me.stop('requests');
    const [ambulance, tents] = asked.map((what) => panel.getByRole('listitem').filter({ hasText: what }));
    await me.press('tiers.do.declined', {}, tents);
    await me.stop('declining');
    await me.answer({ 'response.reason': say('None left in store', 'در انبار نمانده است') });
    await me.press('tiers.lend', {}, ambulance);
    await me.enter(dialog.getByLabel('H-5013'), 'Space');
    await me.stop('lending');
    await me.answer();
    await me.stop('answered');
    await me.tab('tiers.tab.loans');
    await me.stop('lent');
    await me.press('tiers.return');
    await me.stop('returning');
    await me.answer();
    await expect(panel).toContainText(t('tiers.noLoans'));

    // The administrator's part, which is not this user's day.
    const url = await switchDesksOn(desk);
    await openSettings(desk, 'settings.accounts');
    await addAccount(desk, say('Sara', 'سارا'), 'coordinator');
    const joined = await joinedDesk(desk, page.context().browser(), url);
    await signIn(joined, say('Sara', 'سارا'), language);

    await hub.kill();
    const her = me.at(joined);
    await her.enter(joined.statusBar.locator('.hub-mark[data-state=down]'));
    await her.stop('working-alone');
    await her.keys.press('Escape');
    await expect(joined.dialog).toBeHidden();
  } finally {
    await Promise.all([below.kill(), hub.kill()]);
    scratch.remove();
  }
});
