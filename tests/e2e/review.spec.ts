import AxeBuilder from '@axe-core/playwright';
import { MINUTE, toInstant } from '../../shared/text/dates';
import { expect, test } from './desk';
import { measureOf, printAfterAction } from './steps/after-action';
import { leaveReplay, moveReplay, replayBar, replaySlider } from './steps/replay';
import { fillIn } from './steps/response';

const PLACE = { lat: 34.31, lon: 47.07 };

/** An hour that ended an hour ago. Of three reds, two reach a hospital that had one place. */
async function pastIncident({ host }) {
  const start = Date.now() - 120 * MINUTE;
  const at = (minutes, type, fields) =>
    host.must({ type, at: toInstant(start + minutes * MINUTE), ...fields });
  const hospitalId = await at(0, 'hospital.add', {
    name: 'طالقانی',
    nameEn: 'Taleghani',
    ...PLACE,
    lat: 34.35,
  });
  const incidentId = await at(4, 'incident.open', {
    hazard: 'road-crash',
    ...PLACE,
    startedAt: toInstant(start),
    figures: { injured: 120 },
  });
  await at(9, 'incident.declare', { incidentId, level: 'E1' });
  await at(12, 'ics.fill', { incidentId, position: 'commander', name: 'Sara Karimi' });
  await at(14, 'hospital.report', { hospitalId, capacity: { red: 1, yellow: 4, green: 9 } });
  const reds = [];
  for (const tag of ['101', '102', '103'])
    reds.push(await at(15, 'casualty.tag', { incidentId, tag, category: 'red' }));
  for (const [index, minutes] of [35, 50].entries())
    await at(minutes, 'casualty.setWhereabouts', {
      casualtyId: reds[index],
      status: 'at-hospital',
      hospitalId,
    });
  await at(55, 'log.add', { incidentId, text: 'Road reopened' });
  await at(60, 'incident.end', { incidentId });
  await host.must({ type: 'station.add', code: 'M-607', name: 'پایگاه', ...PLACE });
  await host.must({ type: 'unit.add', code: 'M-6073' });
  return incidentId;
}

for (const language of ['en', 'fa']) {
  test(`an ended incident is replayed and reviewed (${language})`, async ({ desk, page }) => {
    await page.addInitScript(() => {
      window.chimes = 0;
      const { start } = OscillatorNode.prototype;
      OscillatorNode.prototype.start = function (time) {
        window.chimes += 1;
        start.call(this, time);
      };
    });
    const incidentId = await pastIncident(desk);
    await desk.begin({
      language,
      incidentId,
      panel: 'incident',
      theme: language === 'fa' ? 'light' : 'dark',
    });
    const bar = replayBar(desk);
    const expectAccessible = async (part) =>
      expect((await new AxeBuilder({ page }).include(part).analyze()).violations).toEqual([]);

    await desk.button('replay.title').click();
    await expect(bar).toContainText(desk.t('replay.nothingYet'));
    await expect(desk.statusBar).toContainText(desk.t('replay.mark'));
    await moveReplay(desk, 'PageUp', 'PageUp');
    await expect(bar).toContainText(desk.t('log.declared', { level: 'E1' }));
    await expect(desk.topBar).toContainText('E1');
    await desk.button('replay.next').click();
    await expect(bar).toContainText('Sara Karimi');

    await desk.button('incident.end').click();
    await desk.button('incident.end', {}, desk.dialog).click();
    await expect(desk.dialog).toContainText(desk.t('refusal.replay.readOnly'));
    await page.keyboard.press('Escape');

    await desk.open('log.panel');
    await expect(desk.panel).toContainText('Sara Karimi');
    await expect(desk.panel).not.toContainText('Road reopened');
    const box = await replaySlider(desk).boundingBox();
    await page.mouse.move(box.x + box.width * 0.2, box.y + 9);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width * 0.96, box.y + 9, { steps: 8 });
    await page.mouse.up();
    await expect(desk.panel).toContainText('Road reopened');

    // The past is overdue in silence; the present is not.
    await expect(page.getByRole('alert').filter({ hasText: desk.t('due.late') })).toBeVisible();
    expect(await page.evaluate(() => window.chimes)).toBe(0);
    await desk.host.must({ type: 'radio.log', line: 'M-6073 10-33' });
    await expect(page.getByRole('alert').filter({ hasText: 'M-6073' })).toContainText(desk.t('mode.live'));
    await expect.poll(() => page.evaluate(() => window.chimes)).toBeGreaterThan(0);
    await desk.screenshot('replay');
    await expectAccessible('.replay-bar');

    await desk.field('replay.speed').selectOption('300');
    await desk.button('replay.play').click();
    await expect(bar).toContainText(desk.t('log.ended'));
    await expect(desk.button('replay.play')).toBeVisible();
    await moveReplay(desk, 'Home');
    await leaveReplay(desk);
    await expect(desk.statusBar).toContainText(desk.t('mode.live'));
    await desk.button('radio.acknowledge').click();

    await desk.open('incident.panel');
    await desk.button('afterAction.report').click();
    await expect(measureOf(desk, 'afterAction.milestone.declared')).toHaveText(
      desk.t('span.minutes', { value: 9 }),
    );
    await expect(measureOf(desk, 'afterAction.milestone.sitrep')).toHaveText(desk.t('afterAction.notDone'));
    await expect(measureOf(desk, 'afterAction.redsMedian')).toHaveText(desk.t('span.minutes', { value: 35 }));
    await expect(measureOf(desk, 'afterAction.redsP90')).toHaveText(desk.t('afterAction.notReached'));
    await expect(measureOf(desk, 'afterAction.overloaded')).toHaveText(
      desk.t('afterAction.share', { part: 1, whole: 2, percent: 50 }),
    );
    await desk.screenshot('report');
    await desk.section('afterAction.overload').scrollIntoViewIfNeeded();
    await desk.screenshot('charts');

    const distribution = desk.panel.getByRole('listitem').filter({ hasText: 'S1-6' });
    await fillIn(
      desk,
      'evaluation.rate',
      { 'evaluation.rating': { value: 'wrong' }, 'evaluation.advice': 'Spread the reds' },
      distribution,
    );
    await desk.button('prep.track', {}, distribution).click();
    await expect(desk.dialog.locator('textarea, input').first()).toHaveValue(/Spread the reds/);
    await page.keyboard.press('Escape');

    expect(await printAfterAction(desk)).toContain('Spread the reds');
    await expect(desk.dialog.getByRole('article').getByRole('img')).toHaveCount(3);
    const download = page.waitForEvent('download');
    await desk.button('paper.word').click();
    expect((await download).suggestedFilename()).toMatch(/\.docx$/);
  });
}
