import { expect } from '../desk';
import { openRunTab } from './exercise-run';

export const replayBar = (desk) =>
  desk.page.getByRole('region', { name: desk.t('replay.title'), exact: true });
export const replaySlider = (desk) => replayBar(desk).getByRole('slider');

/** An exercise or an incident, by some of its title. */
export async function replayFromList(desk, title) {
  await openRunTab(desk, 'replay.title');
  await desk
    .button('replay.title', {}, desk.panel.getByRole('listitem').filter({ hasText: title }).first())
    .click();
  await expect(replayBar(desk)).toContainText(desk.t('replay.mark'), { timeout: 15_000 });
}

/** Presses keys on the slider, and waits for the screen to reach its time. */
export async function moveReplay(desk, ...keys) {
  for (const key of keys) await replaySlider(desk).press(key);
  await expect(replayBar(desk).locator('time')).toHaveText(
    await replaySlider(desk).getAttribute('aria-valuetext'),
  );
}

export async function leaveReplay(desk) {
  await desk.button('replay.leave').click();
  await expect(replayBar(desk)).toBeHidden();
}
