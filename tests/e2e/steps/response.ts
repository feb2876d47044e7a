import { expect } from '../desk';

export async function openResponse(desk, tab) {
  await desk.open('response.title');
  await desk.choose(desk.t(tab), desk.panel);
}

export const entryOf = (desk, text) => desk.panel.getByRole('listitem').filter({ hasText: text });

/** Presses a button, fills its form by label keys, and saves it. */
export async function fillIn(desk, button, values = {}, within = desk.panel) {
  await desk.button(button, {}, within).click();
  for (const [key, value] of Object.entries(values)) {
    const field = desk.field(key, desk.dialog).and(desk.dialog.locator('input, textarea, select'));
    await (typeof value === 'string' ? field.fill(value) : field.selectOption(value));
  }
  await desk.dialog.locator('button[type=submit]').click();
  await expect(desk.dialog).toBeHidden();
}

/** Its answer is due in an hour. */
export async function requestResource(desk, what) {
  await openResponse(desk, 'request.title');
  await fillIn(desk, 'request.new', { 'request.what': what });
  await expect(entryOf(desk, what)).toContainText(desk.t('requestStatus.requested'));
}

export async function deliverRequest(desk, what) {
  await openResponse(desk, 'request.title');
  await fillIn(desk, 'requestStep.delivered', {}, entryOf(desk, what));
  await expect(entryOf(desk, what).getByRole('button')).toHaveCount(0);
  await expect(entryOf(desk, what)).toContainText(desk.t('requestStatus.delivered'));
}
