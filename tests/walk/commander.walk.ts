import { expect } from '../e2e/desk';
import { box } from '../e2e/steps/command';
import { walk } from './walk';

async function stockCentre(host) {
  for (const [index, code] of ['H-201', 'H-202', 'H-203'].entries()) {
    const names = { name: `شهری ${'۱۲۳'[index]}`, nameEn: `Urban ${index + 1}` };
    await host.must({ type: 'station.add', code, ...names, lat: 34.3 - index / 50, lon: 47.04 });
    for (const digit of '34') await host.must({ type: 'unit.add', code: code + digit });
  }
  for (const [name, nameEn, lat] of [
    ['طالقانی', 'Taleghani', 34.335],
    ['امام رضا', 'Imam Reza', 34.39],
  ])
    await host.must({ type: 'hospital.add', name, nameEn, lat, lon: 47.1, services: ['trauma'] });
  for (const [name, nameEn] of [
    ['سارا کریمی', 'Sara Karimi'],
    ['علی رحیمی', 'Ali Rahimi'],
  ])
    await host.must({ type: 'person.add', name, nameEn, university: 'kermanshah' });
}

walk("a commander's day", async ({ me, desk, say }) => {
  const { t, page, panel, dialog, words } = desk;
  const { keys } = me;

  await desk.visit();
  await me.enter(page.getByRole('button', { name: say('English', 'فارسی') }));
  await me.put(page.getByRole('combobox', { name: t('centre.macroRegion') }), '3');
  await me.put(page.getByRole('combobox', { name: t('centre.university') }), 'kermanshah');
  await me.fill({ 'centre.operator': say('Dr Moradi', 'دکتر مرادی') });
  await me.stop('first-run');
  await keys.press('Enter');
  await expect(desk.map).toBeVisible();
  await me.stop('empty');
  await me.press('manual.help');
  await expect(dialog.getByRole('article')).toBeVisible();
  await me.stop('guide');
  await keys.press('Escape');
  await stockCentre(desk.host);

  await me.search(t('incident.new'));
  await me.fill({ 'incident.hazard': 'earthquake', 'where.town': say('Kermanshah', 'کرمانشاه') });
  await me.pick('option', say('Kermanshah', 'کرمانشاه'));
  await me.fill({ 'figure.deaths': words.digits('14'), 'figure.injured': words.digits('160') });
  await me.stop('new-incident');
  await me.press('incident.open');
  await expect(desk.button('incident.declare', { level: 'E1' })).toBeVisible();
  await me.stop('proposed');
  await me.press('incident.declare', { level: 'E1' });
  await expect(page.locator('[data-alert]')).toHaveAttribute('data-alert', 'orange');
  await me.stop('declared');

  await me.open('ics.panel');
  await me.enter(box(desk, 'commander'));
  await me.fill({ 'ics.holder': say('Sara', 'سارا') }, dialog);
  await me.stop('appoint');
  await me.pick('option', say('Sara', 'سارا'));
  if (await dialog.isVisible()) await keys.press('Control+Enter');
  await expect(dialog).toBeHidden();
  await me.stop('chart');

  await me.open('response.title');
  await me.stop('checklist');
  await me.tab('actionPlan.title');
  await me.press('actionPlan.addObjective');
  await me.fill({ 'actionPlan.action': say('Clear every casualty', 'تخلیه همه مصدومان') });
  await me.stop('objective');
  await me.answer({ 'actionPlan.by': words.digits('+2') });
  await me.press('actionPlan.addActivity');
  await me.answer({
    'actionPlan.what': say('Send two buses', 'اعزام دو اتوبوس'),
    'actionPlan.owner': say('Ali Rahimi', 'علی رحیمی'),
  });
  await me.press('actionPlan.approve', { revision: 1 });
  await me.answer();
  await me.stop('action-plan');

  await me.search('H-2013');
  await me.stop('unit');
  await me.enter(panel.getByRole('button', { name: t('hazard.earthquake') }));
  await expect(desk.button('status.en-route')).toHaveAttribute('aria-pressed', 'true');

  await me.open('scene.panel');
  for (const [index, key] of ['F1', 'F1', 'F2', 'F2', 'F3', 'F3', 'F3', 'F4'].entries()) {
    await me.fill({ 'scene.tag': words.digits(String(101 + index)) });
    await keys.press(key);
    await expect(desk.field('scene.tag')).toHaveValue('');
  }
  await me.stop('triage');
  await me.tab('layout.title');
  await me.press('scene.addArea');
  await me.pick('menuitem', t('place.red-area'));
  await me.enter(desk.map, 'ArrowUp');
  // The map glides, and would slip if the window changed size meanwhile.
  await page.waitForTimeout(400);
  await me.stop('placing');
  await keys.press('Enter');
  await expect(desk.map.getByRole('button', { name: t('place.red-area') })).toBeVisible();
  await me.stop('layout');
  await me.open('casualties.title');
  await me.stop('casualties');
  await me.search('103');
  await me.stop('casualty');
  await keys.press('Escape');

  await me.open('transport.title');
  await me.enter(panel.getByRole('button', { name: say('Taleghani', 'طالقانی') }).first());
  await me.press('capacity.report');
  await me.fill({ 'category.red': '3', 'category.yellow': '6' }, dialog);
  await me.stop('capacity-form');
  await me.answer({ 'category.green': '20' });
  await me.stop('capacity');
  await me.tab('plan.title');
  await expect(desk.button('plan.accept').first()).toBeVisible();
  await me.stop('distribution');
  await me.press('plan.accept');
  await me.press('plan.acceptAll');
  await me.tab('load.title');
  await me.press('load.depart');
  await me.stop('loads');
  await me.press('load.handOver');

  await me.open('sitrep.panel');
  await me.stop('no-reports');
  await me.press('sitrep.write', { number: 1 });
  await me.stop('sitrep-form');
  await me.fill({ 'item.urgentNeeds': say('Two field hospitals', 'دو بیمارستان صحرایی') });
  await me.press('sitrep.issue', { number: 1 });
  await me.press('sitrep.approve');
  await me.answer();
  await me.stop('sitrep');

  await desk.moveClock(6.5 * 3_600_000);
  await expect(desk.button('due.silence')).toBeVisible();
  await me.stop('overdue');
  await me.press('due.silence');
  await keys.press('F7');
  await me.stop('due');
  await me.enter(dialog.getByRole('button', { name: t('due.reassess') }));
  await expect(panel).toHaveAccessibleName(t('incident.panel'));

  await me.open('log.panel');
  await me.put(panel.locator('textarea'), say('The north road is open', 'جاده شمالی باز است'));
  await keys.press('Enter');
  await me.press('log.correct', {}, panel.getByRole('listitem').filter({ hasText: say('north', 'شمالی') }));
  await me.fill({ 'log.rightText': say('The north road is closed', 'جاده شمالی بسته است') });
  await me.stop('correct');
  await me.answer({ 'log.reason': say('Misheard', 'اشتباه شنیده شد') });
  await me.stop('log');

  await me.open('incident.panel');
  await me.press('incident.end');
  await me.stop('ending');
  await me.answer();
  await me.stop('ended');
  await me.open('exercises.title', 'afterAction.title');
  await expect(desk.section('afterAction.summary')).toBeVisible();
  await me.stop('after-action');
});
