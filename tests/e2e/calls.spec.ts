import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './desk';
import { findCall, press, priorityShown, progressShown } from './steps/calls';
import { dispatchBest, runMissionToHandover } from './steps/dispatch';

async function setUpFleet({ host }) {
  await host.must({ type: 'station.add', code: 'H-201', name: 'پایگاه', lat: 34.3, lon: 47.04 });
  await host.must({ type: 'unit.add', code: 'H-2011' });
  await host.must({ type: 'hospital.add', name: 'Taleghani', lat: 34.33, lon: 47.08 });
}

async function expectAccessible({ page }) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('#panel').analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
}

async function runToHandover(desk, phone) {
  const code = await dispatchBest(desk);
  await findCall(desk, phone, 1);
  await expect(progressShown(desk)).toContainText(code);
  await desk.screenshot('unit-sent');
  await runMissionToHandover(desk);
  await findCall(desk, phone, 1);
  await expect(progressShown(desk)).toHaveText(desk.t('call.ending.served'));
}

test('a cardiac arrest by keyboard alone, from first question to handover (pack ir, fa)', async ({
  desk,
}) => {
  const { t, panel, field } = desk;
  await setUpFleet(desk);
  await desk.begin({ language: 'fa', theme: 'light' });
  const coaching = desk.section('coaching.title');

  await press(desk, 'F10', ['مریم احمدی'], 'Enter', ['پدرم افتاده'], 'Tab', 'Enter', 'Digit2', 'Digit4');
  await expect(priorityShown(desk)).toContainText('قرمز');
  await expect(field('taking.field.callerName')).toHaveValue('مریم احمدی');
  await press(desk, 'Alt+KeyS', 'Enter', ['۶۴'], 'Enter', 'Digit1');
  await expect(progressShown(desk)).toHaveText(t('taking.standing.waiting'));
  await expect(panel).toContainText(t('taking.noPlace'));
  await desk.screenshot('opening');

  // At 64 there is only one script to offer, so it starts at once.
  await press(desk, 'Alt+KeyG', 'Digit1', 'Digit1');
  await expect(coaching.locator('.metronome-count')).toBeVisible();
  await press(
    desk,
    'Alt+KeyL',
    ['خیابان مدرس، پلاک ۱۲'],
    'Enter',
    ['کرمانشاه'],
    'Enter',
    ['۰۹۱۸۱۲۳۴۵۶۷'],
    'Enter',
  );
  await expect(panel).not.toContainText(t('taking.noPlace'));
  await expect(coaching.locator('.metronome-count')).toBeVisible();
  await desk.screenshot('coaching');
  await press(desk, 'Alt+KeyH');
  await expect(desk.section('taking.relay')).toContainText(/۶۴.*مرد.*خیابان مدرس، پلاک ۱۲/);
  await press(desk, 'Alt+KeyG', 'Digit5', 'Enter');
  await expect(coaching).toBeHidden();
  await press(desk, 'Alt+KeyW');
  await expect(panel).toContainText(t('taking.list.waiting'));

  await runToHandover(desk, '09181234567');
});

test('a cardiac arrest by keyboard alone, from first question to handover (pack bg, en)', async ({
  desk,
}) => {
  const { t, panel, host } = desk;
  await setUpFleet(desk);
  await host.must({ type: 'calls.configure', pack: { id: 'bg', version: '1.0' } });
  await desk.begin();

  await press(
    desk,
    'F10',
    ['cardiac arrest'],
    'Enter',
    ['12 Modarres St'],
    'Enter',
    ['34.31, 47.06'],
    'Enter',
  );
  await press(desk, ['1'], 'Enter', ['58'], 'Enter', 'Digit2', ['no'], 'Enter', 'Digit4', 'Digit2');
  await press(desk, 'Enter', ['0918 765 4321'], 'Alt+KeyG');
  await expect(desk.section('coaching.title')).toContainText('CPR: adult');
  await expect(desk.section('coaching.title')).toContainText(t('coaching.noSteps'));
  await press(desk, 'Alt+KeyR', ['cpr'], 'Enter', 'Alt+KeyS');
  await expect(priorityShown(desk)).toContainText(/Red A1.*CPR is being given/);
  await expect(progressShown(desk)).toHaveText(t('taking.standing.waiting'));
  await expect(panel).toContainText(/Bulgarian telephone triage, version 1.0.*not clinically reviewed/i);
  await desk.screenshot('rows');

  await runToHandover(desk, '0918 765');
});

test('a call with no match survives a kill, is joined by its repeat, and is cancelled', async ({
  desk,
  page,
}) => {
  const { t, panel, field, host } = desk;
  await desk.begin();
  await press(
    desk,
    'F10',
    ['Reza Karimi'],
    'Enter',
    ['short of breath'],
    'Enter',
    'Enter',
    'Digit1',
    'Digit1',
  );
  await press(desk, 'Alt+KeyL', ['5 Azadi Sq'], 'Enter', ['Kermanshah'], 'Enter', ['0918 111 2233']);
  await expect.poll(async () => JSON.stringify(await host.get('/desk'))).toContain('0918 111 2233');

  // Keys pressed while the host is dead are delivered, in order, once it is back.
  await host.kill();
  await press(desk, 'Alt+KeyC', ['chest pain'], 'Enter', 'Alt+KeyR', ['stable angina'], 'Enter');
  await expect(priorityShown(desk)).toContainText('Yellow');
  await press(desk, ['stable angina'], 'Enter');
  await desk.killAndRestart();
  await expect
    .poll(async () => (await desk.host.get('/log?limit=2')).map(({ text }) => text).join())
    .toContain(t('log.callUngraded'));
  await expect.poll(async () => JSON.stringify(await desk.host.get('/desk'))).toContain('"pane":"protocol"');
  await page.reload();
  await expect(priorityShown(desk)).toContainText(t('taking.noPriority'));
  await expect(panel).toContainText(t('taking.physicianIfNoRow'));
  await desk.screenshot('protocols');
  await expectAccessible(desk);
  await press(desk, 'Alt+KeyQ');
  await expect(field('taking.field.phone')).toHaveValue('0918 111 2233');

  await press(desk, 'Alt+KeyA');
  const aspirin = panel.getByRole('listitem').filter({ hasText: 'Dose of aspirin' });
  await expect(aspirin).toContainText(t('packs.doseWithheld'));
  await expect(aspirin).not.toContainText(/\d/);
  await press(desk, 'Alt+KeyM', 'Enter');
  await expect(panel).toContainText('The physician was asked at');
  await press(desk, ['Dr Naderi'], 'Enter', ['Send a unit'], 'Enter');
  await expect(desk.section('taking.consult')).toBeHidden();

  await press(desk, 'Alt+KeyS', 'Enter', 'Enter');
  await expect(panel).toContainText(t('taking.incomplete'));
  await expect(panel).toContainText('When breathlessness fits no row, the physician decides.');
  await press(desk, 'Digit3', 'Enter');
  await expect(field('taking.reason')).toBeFocused();
  await press(desk, ['On the physician’s advice'], 'Enter');
  await expect(priorityShown(desk)).toContainText(/Green.*On the physician’s advice/);
  await expect(progressShown(desk)).toHaveText(t('taking.standing.waiting'));

  await press(desk, 'F10', 'Alt+KeyL', 'Shift+Enter', ['asthma'], 'Enter', 'Enter', 'Enter', [
    '+989181112233',
  ]);
  await press(desk, 'Alt+KeyH', ['police station'], 'ArrowDown', 'Space');
  await expect(panel).toContainText('This may repeat call 1');
  await press(desk, 'Alt+KeyJ', 'Digit1');
  await press(desk, 'Digit1', 'Enter');
  await expect(panel.getByRole('heading', { name: 'Call 1' })).toBeVisible();
  await expect(priorityShown(desk)).toContainText(/Yellow.*Raised by: Call from a police station/);

  await press(desk, 'Alt+KeyQ');
  await expect(field('taking.field.history')).toHaveValue('asthma');
  await press(desk, 'Alt+KeyB', 'Digit1', 'Digit2', 'Enter');
  await expect(desk.section('taking.contact')).toBeHidden();
  const { callId } = (await desk.host.get('/desk'))['draft/main/calls/active'];
  await desk.host.must({ type: 'call.askToCancel', callId, reason: 'Left by car' });
  await expect(panel).toContainText('Dispatch asks to cancel: Left by car');
  await press(desk, 'Alt+KeyX', ['Now at the hospital']);
  await press(desk, 'Enter');
  await expect(progressShown(desk)).toHaveText(t('call.ending.cancelled'));

  await press(desk, 'F10', 'Alt+KeyW');
  await expect(panel.getByRole('alert')).toHaveText(t('refusal.call.noPriority'));
  await press(desk, 'Alt+KeyX', 'Digit5');
  await press(desk, 'Enter', 'Alt+KeyW');
  await expect(panel.locator('.call-line')).toHaveText([
    /Call dropped/,
    /Joined to call 1/,
    /Reza Karimi.*Cancelled/,
  ]);
});
