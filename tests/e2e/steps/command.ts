import { expect } from '../desk';

export async function openCommandTab(desk, tab) {
  if (!(await desk.panel.getByRole('radiogroup', { name: desk.t('ics.panel'), exact: true }).isVisible()))
    await desk.open('ics.panel');
  await desk.choose(desk.t(tab), desk.panel);
}

export const box = (desk, position) =>
  desk.panel.getByRole('button', { name: desk.t(`position.${position}`) });

export async function fillPosition(desk, position, name) {
  await openCommandTab(desk, 'ics.tab.chart');
  await box(desk, position).click();
  await desk.field('ics.holder', desk.dialog).fill(name);
  await desk.page.keyboard.press('Enter');
  await expect(box(desk, position)).toContainText(name);
}

/** `review` is given the briefing's text box, before it is sent. */
export async function handOver(desk, position, name, review = undefined) {
  await openCommandTab(desk, 'ics.tab.chart');
  await box(desk, position).click();
  await desk.button('ics.handOver', {}, desk.dialog).click();
  await review?.(desk.field('ics.briefing', desk.dialog));
  await desk.field('ics.to', desk.dialog).fill(name);
  await desk.page.keyboard.press('Enter');
  await expect(box(desk, position)).toContainText(name);
  await expect(desk.dialog).toBeHidden();
}

/** Marks everyone listed as arrived. Needs staff in the register, and a level of E1 or above. */
export async function callOut(desk) {
  await openCommandTab(desk, 'callout.title');
  await desk.button('callout.markAll').click();
  await desk.field('callout.who', desk.dialog).selectOption('everyone');
  await desk.field('callout.markAs', desk.dialog).selectOption('arrived');
  await desk.dialog.locator('button[type=submit]').click();
  await expect(desk.dialog).toBeHidden();
  await expect(desk.panel.getByRole('progressbar')).toHaveAttribute('aria-valuenow', '100');
}
