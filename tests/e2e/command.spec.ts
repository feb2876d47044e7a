import { HOUR } from '../../shared/text/dates';
import { expect, test } from './desk';
import { box, callOut, fillPosition, handOver, openCommandTab } from './steps/command';

const staff = {
  en: ['Sara Ahmadi', 'Reza Karimi', 'Mina Rostami', 'Ali Moradi', 'Leila Azizi', 'Omid Naderi'],
  fa: ['سارا احمدی', 'رضا کریمی', 'مینا رستمی', 'علی مرادی', 'لیلا عزیزی', 'امید نادری'],
};

for (const [language, names] of Object.entries(staff)) {
  test(`roster, call-out, chart and handover (${language})`, async ({ desk, page }) => {
    const { t, button, field, panel, dialog, host } = desk;
    for (const [index, name] of names.entries())
      await host.must({ type: 'person.add', name, phone: `0000000100${index}` });
    await desk.begin({ language, theme: language === 'fa' ? 'light' : 'dark' });
    const expectOnPaper = async (name, text) => {
      await button('paper.show').click();
      await expect(dialog.getByRole('article')).toContainText(text);
      await desk.screenshot(name);
      await page.keyboard.press('Escape');
    };

    await openCommandTab(desk, 'roster.title');
    await expect(panel.locator('[aria-current=date]')).toContainText(t('roster.nobody'));
    await button('roster.rotate').click();
    for (const name of names.slice(0, 2)) {
      await field('roster.addPerson').fill(name);
      await page.getByRole('option', { name }).click();
    }
    await button('roster.fill').click();
    await expect(panel).toContainText(t('roster.covered'));
    await expect(panel.locator('[aria-current=date]')).toContainText(names[0]);
    await desk.screenshot('roster');
    await expectOnPaper('roster-paper', '00000001001');

    const incidentId = crypto.randomUUID();
    await host.must({
      id: incidentId,
      type: 'incident.open',
      hazard: 'flood',
      lat: 34.31,
      lon: 47.07,
      figures: { injured: 47 },
    });
    await host.must({ type: 'incident.declare', incidentId, level: 'E1', reason: 'Judged' });
    await openCommandTab(desk, 'callout.title');
    const onCall = panel.getByRole('row').nth(1);
    await expect(onCall).toContainText(names[0]);
    await button('callout.is.coming', {}, onCall).click();
    await field('callout.eta').fill(desk.words.number(20));
    await page.keyboard.press('Enter');
    await expect(button('callout.is.coming', {}, onCall)).toHaveAttribute('aria-pressed', 'true');
    await desk.screenshot('call-out');
    await expectOnPaper('call-list-paper', t('callout.onCall'));

    await fillPosition(desk, 'commander', names[0]);
    await fillPosition(desk, 'safety', names[0]);
    const before = desk.words.dateTime(Date.now());
    await desk.screenshot('chart');
    await expectOnPaper('chart-paper', names[0]);
    await desk.moveClock(13 * HOUR);
    await openCommandTab(desk, 'ics.tab.hours');
    await expect(panel.getByRole('row').nth(1)).toContainText(t('ics.overLimit'));
    await desk.screenshot('hours');

    await handOver(desk, 'commander', names[1], async (briefing) => {
      const written = await briefing.inputValue();
      expect(written).toContain(desk.words.number(47));
      expect(written).toContain(t('callout.due', { total: 4 }));
      await briefing.fill(`${written}\n${names[5]}`);
      await desk.screenshot('handover');
    });
    await field('ics.asAt').fill(before);
    await expect(box(desk, 'commander')).toContainText(names[0]);
    await openCommandTab(desk, 'ics.tab.handovers');
    await expect(panel.getByRole('article')).toContainText(names[5]);
    await desk.screenshot('handovers');

    await callOut(desk);
    await expect(panel).toContainText(t('callout.arrivals', { arrived: 5, target: 3 }));

    await host.must({ type: 'place.set', incidentId, place: 'command-post', lat: 34.31, lon: 47.07 });
    await openCommandTab(desk, 'ics.tab.chart');
    await button('ics.giveChart').click();
    await field('ics.commanderName').fill(names[2]);
    await page.getByRole('option', { name: names[2] }).click();
    await field('ics.kit.laptop').check();
    await desk.screenshot('post-form');
    await button('ics.add').click();
    await expect(box(desk, 'commander')).toContainText(names[2]);
    await expect(panel).toContainText(t('ics.equipped', { present: 1, total: 9 }));
    await desk.screenshot('post');
    await box(desk, 'commander').click();
    await expect(dialog).toContainText(t('job.commander').split(' • ')[0]);
    await desk.screenshot('job-card');
  });
}
