import { randomUUID } from 'node:crypto';
import { expect } from '../desk';

const marks = (desk) => desk.page.getByRole('region', { name: desk.t('mode.exercise'), exact: true });

export async function openRunTab(desk, tab = 'run.play') {
  await desk.open('exercises.title');
  await desk.choose(desk.t(tab), desk.panel.locator('.tabbed'));
}

/** With a scenario's start button in view. The window ends up as the controller's, with the clock not yet started. */
export async function startExercise(desk, { fleet = 'sample', seed, within = desk.panel } = {}) {
  await desk.button('run.new', {}, within).click();
  await desk.choose(desk.t(`run.fleet.${fleet}`), desk.dialog);
  if (seed !== undefined) await desk.field('run.seed', desk.dialog).fill(String(seed));
  await desk.button('run.create', {}, desk.dialog).click();
  await expect(marks(desk)).toContainText(desk.t('run.role.controller'), { timeout: 30_000 });
}

/** Makes an exercise without the screen, and returns its record's name. */
export async function createExercise(desk, scenario, options = {}) {
  const body = JSON.stringify({ id: randomUUID(), scenario, ...options });
  const answer = await desk.host.request('/exercises', { method: 'POST', body });
  expect(answer.status, JSON.stringify(answer.body)).toBe(200);
  return answer.body.record;
}

/** Points a window that has signed in at an exercise. */
export async function enterExercise(desk, record, role = 'controller') {
  await desk.page.goto(`${desk.host.url}/?record=${record}&role=${role}`);
  await expect(marks(desk)).toContainText(desk.t(`run.role.${role}`), { timeout: 30_000 });
}

/** From the controller's tab. Returns a desk at the new window. */
export async function openPlayerWindow(desk) {
  const opening = desk.page.context().waitForEvent('page');
  await desk.button('run.playerWindow').click();
  const player = new desk.constructor(await opening, desk.host, desk.folder, desk.testInfo);
  player.words = desk.words;
  await expect(marks(player)).toContainText(desk.t('run.role.player'), { timeout: 30_000 });
  return player;
}

export async function startClock(desk) {
  await desk.button('run.start').click();
  await expect(desk.button('run.pause')).toBeVisible();
}

export async function pauseClock(desk) {
  await desk.button('run.pause').click();
  await expect(desk.button('run.resume')).toBeVisible();
}

/** By 5, 15, 60 or 360 minutes; left out, to the next inject. */
export async function skipAhead(desk, minutes) {
  const answered = desk.page.waitForResponse(/\/skip$/);
  if (!minutes) await desk.button('run.skipToNext').click();
  else if (minutes < 60) await desk.button('run.skipMinutes', { minutes }).click();
  else await desk.button('run.skipHours', { hours: minutes / 60 }).click();
  expect((await answered).status()).toBe(200);
}

/** An inject in the controller's timeline, or a message in a player's inbox, by some of its text. */
export const injectRow = (desk, text) => desk.panel.getByRole('listitem').filter({ hasText: text });

export async function endExercise(desk) {
  await desk.button('run.end').click();
  await desk.button('run.end', {}, desk.dialog).click();
  await expect(marks(desk)).toContainText(desk.t('run.phase.ended'));
}
