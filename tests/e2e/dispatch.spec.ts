import AxeBuilder from '@axe-core/playwright';
import { MINUTE } from '../../shared/text/dates';
import { on, ROWS } from '../support/calls';
import { expect, test } from './desk';
import { dispatchBest, runMissionToHandover } from './steps/dispatch';

const TOWN = { lat: 34.31, lon: 47.02 };
const north = (km) => ({ ...TOWN, lat: TOWN.lat + km / 111 });
const fleet = { 'H-2013': 2, 'H-2016': 2, 'H-2023': -3, 'H-2033': 54 };
const hospitals = [
  { name: 'بیمارستان دور', nameEn: 'Far Hospital', ...north(30) },
  { name: 'بیمارستان نزدیک', nameEn: 'Near Hospital', ...north(-3) },
];

async function equip({ host }) {
  for (const [code, km] of Object.entries(fleet)) {
    if (code.endsWith('3'))
      await host.must({ type: 'station.add', code: code.slice(0, -1), name: 'پایگاه', ...north(km) });
    await host.must({ type: 'unit.add', code });
  }
  for (const hospital of hospitals) await host.must({ type: 'hospital.add', ...hospital });
}

async function sendCall({ host }, address, fields) {
  const callId = await host.must({ type: 'call.open' });
  await host.must({ type: 'call.update', callId, point: TOWN, age: 40, ...fields });
  await host.must({ type: 'call.note', callId, address });
  await host.must({ type: 'call.send', callId });
}

async function answer(desk, text) {
  await expect(desk.field('dispatch.reason', desk.dialog)).toBeFocused();
  await desk.page.keyboard.type(text);
  await desk.page.keyboard.press('Enter');
  await expect(desk.dialog).toBeHidden();
}

async function expectAccessible({ page }) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('main, .banners').analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}

test('the queue keeps its order and rules, and a mission runs to handover, in English', async ({
  desk,
  page,
}) => {
  await equip(desk);
  await sendCall(desk, 'Green Street', { ticks: on(ROWS.green), point: north(6) });
  await sendCall(desk, '<b>Red</b> Square', { ticks: on(ROWS.red), flags: on('infection-risk') });
  await sendCall(desk, 'Second Avenue', { ticks: on(ROWS.green), point: north(-7) });
  await desk.begin();
  const { t, panel, button, section } = desk;
  const { keyboard } = page;
  const rows = panel.locator('.board-row');
  const group = (name, total) => panel.getByRole('region', { name: t(`dispatch.group.${name}`, { total }) });

  await keyboard.press('F6');
  await expect(rows).toContainText([
    /<b>Red<\/b> Square.*Risk of infection.*Re-triage in/,
    'Green',
    'Second',
  ]);
  await expect(section('dispatch.suggested').getByRole('listitem')).toContainText([
    /H-2013.*Choice 1.*ready, in time.*No town/,
    /H-2016.*Goes as well/,
    'H-2023',
    /H-2033.*not in time.*Leaves K.* uncovered/,
  ]);
  await desk.screenshot('queue');
  for (const key of ['ArrowDown', 'Enter', 'Enter']) await keyboard.press(key);
  await expect(panel.getByRole('alert')).toHaveText(
    t('refusal.dispatch.higherWaiting', { number: 2, priority: 'Red' }),
  );
  expect(await dispatchBest(desk)).toBe('H-2013');
  await expect(section('dispatch.moreUnits').getByRole('listitem')).toHaveText([/H-2016.*Goes as well/]);
  await desk.screenshot('alongside');

  // Out of turn, and by a typed code.
  for (const key of ['F6', 'ArrowDown', 'KeyU']) await keyboard.press(key);
  await keyboard.type('h 2023\n');
  await expect(desk.dialog).toContainText(t('refusal.dispatch.earlierWaiting', { number: 1 }));
  await answer(desk, 'Passing the door');
  await expect(group('dispatched', 2)).toContainText('H-2023');
  await button('dispatch.recall').click();
  await answer(desk, 'Needed elsewhere');
  await expect(group('waiting', 2)).toContainText('Second');

  await button('dispatch.surge.declare').click();
  await answer(desk, 'Dust storm');
  await expect(desk.statusBar).toContainText(t('dispatch.surge.mark'));
  await button('dispatch.suspend').click();
  await expect(group('suspended', 1)).toContainText('Second');
  await button('dispatch.askToCancel').click();
  await answer(desk, 'Went by taxi');
  await expect(panel).toContainText(t('dispatch.cancelAsked', { reason: 'Went by taxi' }));
  await desk.screenshot('surge');
  await expectAccessible(desk);
  await button('dispatch.surge.end').click();
  await button('dispatch.surge.end', {}, desk.dialog).click();
  await expect(desk.statusBar).toContainText(t('dispatch.waitingCount', { total: 2 }));

  await desk.moveClock(7 * MINUTE);
  expect(await runMissionToHandover(desk)).toBe('H-2013');
  await expect(section('dispatch.steps').locator('time')).toHaveCount(6);
  await expect(panel.getByRole('button', { pressed: true })).toContainText('Near Hospital');
  await desk.screenshot('handed-over');

  await desk.choose(t('dispatch.times.title'), panel);
  const cells = (priority) => panel.getByRole('row', { name: priority }).getByRole('cell');
  await expect(cells('Red')).toHaveText(['1', /^7(\.\d)?$/, /^7(\.\d)?$/, '100%', '0']);
  await expect(cells('Green')).toHaveText(['0', '—', '—', '—', '2']);
  await desk.screenshot('times');
});

test('teams, the relay, a late stamp, a handover and an alert, in Persian', async ({ desk, page }) => {
  await equip(desk);
  await desk.host.must({ type: 'calls.configure', pack: { id: 'bg', version: '' } });
  await desk.begin({ language: 'fa', theme: 'light' });
  const { t, panel, button, field, section, dialog, words } = desk;
  const { keyboard } = page;
  const arrest = { ticks: on('C1/C1.R1') };

  await desk.open('dispatch.title');
  await desk.choose(t('dispatch.teams'), panel);
  const team = panel.getByLabel(t('dispatch.teamOf', { code: 'H-2023' }));
  await team.selectOption('RE');
  await expect(team).toHaveValue('RE');
  await desk.screenshot('teams');

  await sendCall(desk, 'خیابان مدرس، کوچهٔ سوم', { ...arrest, flags: on('violence') });
  await keyboard.press('F6');
  const asked = section('dispatch.relay').getByRole('textbox');
  await asked.fill('پلیس در راه است');
  await keyboard.press('Enter');
  const notes = async () =>
    (await desk.host.get('/log?limit=50')).filter(({ type }) => type === 'call.noted');
  await expect.poll(notes).toHaveLength(2);
  await expect(section('dispatch.suggested').getByRole('listitem').first()).toContainText('H-2023');
  await desk.screenshot('queue');
  expect(await dispatchBest(desk)).toBe('H-2023');

  await desk.search('H-2023');
  await expect(panel).toContainText(t('dispatch.onCall', { number: 1, step: t('mission.step.assigned') }));
  await desk.moveClock(10 * MINUTE);
  await button('radio.show', {}, panel).click();
  const earlier = words.time(Date.now() + 5 * MINUTE);
  await keyboard.press('KeyT');
  await keyboard.type(earlier);
  await button('dispatch.stampStep', { step: t('mission.step.on-scene') }).click();
  await expect(section('dispatch.steps').getByRole('listitem')).toContainText([
    t('dispatch.notReported'),
    earlier,
  ]);
  await desk.screenshot('mission');
  await expectAccessible(desk);
  await button('dispatch.finish').click();
  await field('dispatch.outcome', dialog).selectOption('refused');
  await button('action.save').click();
  await expect(section('dispatch.ended')).toContainText(t('mission.outcome.refused'));

  await sendCall(desk, 'میدان آزادی', { ...arrest, isOutOfArea: true, point: { lat: 34.8, lon: 48.51 } });
  await expect(async () => {
    await keyboard.press('F6');
    await expect(section('dispatch.handover.title')).toContainText('همدان', { timeout: 300 });
  }).toPass();
  await button('dispatch.handover.record').click();
  await field('dispatch.handover.result', dialog).selectOption('no-answer');
  await button('action.save').click();
  const alert = page.getByRole('alert').filter({ hasText: t('dispatch.alert.title') });
  await expect(alert).toContainText(t('dispatch.alert.noAnswer', { centre: 'همدان' }));
  await button('radio.acknowledge', {}, alert).click();
  await expect(alert).toBeHidden();

  await sendCall(desk, 'جادهٔ کمربندی', { ...arrest, protocols: on('T10'), casualties: 9, point: north(9) });
  await expect(field('dispatch.alert.which')).toHaveValue('road-crash');
  await button('dispatch.handover.record').click();
  await field('dispatch.handover.unit', dialog).fill('H-4013');
  await desk.screenshot('handover');
  await button('action.save').click();
  await expect(section('dispatch.handover.title')).toBeHidden();
  await desk.screenshot('alert');

  // Picked on the map, from another panel.
  await keyboard.press('F6');
  await desk.open('registers.title');
  await expect(await desk.hoverMap()).toContainText(t('dispatch.call', { number: 3 }));
  await desk.clickMap();
  await expect(panel.locator('.board-row[aria-current=true]')).toContainText('جادهٔ کمربندی');

  await button('dispatch.alert.open').click();
  await expect(alert).toBeHidden();
  await expect(desk.topBar).toContainText(t('hazard.road-crash'));

  const rail = page.getByRole('navigation', { name: t('app.panels') });
  expect(
    await rail.evaluate((nav) => [nav.scrollHeight - nav.clientHeight, nav.scrollWidth - nav.clientWidth]),
  ).toEqual([0, 0]);
});
