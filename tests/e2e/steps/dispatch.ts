import { expect } from '../desk';

const focusedRow = ({ panel }) => panel.locator('.board-row:focus');

/** From anywhere, by keyboard alone: sends the first suggestion to the head of the queue. Returns the unit's code. */
export async function dispatchBest(desk) {
  const { keyboard } = desk.page;
  await expect(desk.statusBar.locator('[aria-keyshortcuts=F6]')).toBeVisible();
  await keyboard.press('F6');
  await expect(focusedRow(desk)).toBeVisible();
  const best = desk.section('dispatch.suggested').getByRole('listitem').first();
  const code = await best.locator('.code').innerText();
  await keyboard.press('Enter');
  await expect(desk.button('dispatch.sendUnit', { code })).toBeFocused();
  await keyboard.press('Enter');
  await expect(focusedRow(desk)).toContainText(code);
  return code;
}

/** By keyboard alone: takes the mission last sent to the nearest hospital, partly by radio. Returns the unit's code. */
export async function runMissionToHandover(desk) {
  const { keyboard } = desk.page;
  const chosen = desk.panel.locator('.board-row[aria-current=true]');
  const reached = (step) => expect(chosen).toContainText(desk.t(`mission.step.${step}`));
  async function goToMission() {
    await keyboard.press('Shift+F6');
    await expect(desk.section('dispatch.steps')).toBeVisible();
    await expect(focusedRow(desk)).toBeVisible();
  }
  await goToMission();
  const code = await chosen.locator('.code').innerText();
  async function say(radioCode, step) {
    await keyboard.press('F8');
    await expect(desk.field('radio.line')).toBeFocused();
    await keyboard.type(`${code} ${radioCode}`);
    await keyboard.press('Enter');
    await reached(step);
    await expect(desk.field('radio.line')).toHaveValue('');
  }

  await say('10-96', 'en-route');
  await say('10-97', 'on-scene');
  await goToMission();
  await keyboard.press('KeyH');
  await keyboard.press('Enter');
  await expect(desk.section('dispatch.destination').getByRole('button').first()).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await keyboard.press('KeyN');
  await reached('transporting');
  await say('10-97', 'at-hospital');
  await goToMission();
  await keyboard.press('KeyN');
  await expect(chosen).toContainText(desk.t('mission.outcome.delivered'));
  return code;
}
