import { expect } from '../desk';

/** Presses each key in turn with no wait between them. A text in an array is typed. */
export async function press({ page: { keyboard } }, ...keys) {
  for (const key of keys) await (Array.isArray(key) ? keyboard.type(key[0]) : keyboard.press(key));
}

export const priorityShown = ({ panel, t }) => panel.getByRole('status', { name: t('taking.act.priority') });
export const progressShown = ({ panel, t }) => panel.getByRole('status', { name: t('taking.progress') });

/** From any panel, by keyboard: finds a call in the search box and opens it. */
export async function findCall(desk, typed, number) {
  const title = desk.t('taking.call', { number });
  await press(desk, 'Control+KeyK', [typed]);
  await expect(desk.page.getByRole('option').first()).toContainText(title);
  await press(desk, 'Enter');
  await expect(desk.panel.getByRole('heading', { name: title, exact: true })).toBeVisible();
}
