import { expect } from '@playwright/test';

export async function openReports(desk, tab = 'sitrep.tab') {
  const tabs = desk.panel.getByRole('radiogroup', { name: desk.t('sitrep.title'), exact: true });
  if (!(await tabs.isVisible())) await desk.open('sitrep.panel');
  await tabs.getByText(desk.t(tab), { exact: true }).click();
}

/** `items` maps an item's name to the text typed over it. */
export async function issueSitrep(desk, number, items = {}) {
  await openReports(desk);
  await desk.button('sitrep.write', { number }, desk.panel).click();
  for (const [item, text] of Object.entries(items)) await desk.field(`item.${item}`).fill(text);
  await desk.button('sitrep.issue', { number }, desk.panel).click();
  await expect(desk.button('sitrep.write', { number: number + 1 }, desk.panel)).toBeVisible();
}

/** Approves the report on show, which is the newest unless another was chosen. */
export async function approveSitrep(desk) {
  await openReports(desk);
  await desk.button('sitrep.approve', {}, desk.panel).click();
  await desk.button('sitrep.approve', {}, desk.dialog).click();
  await expect(desk.field('sitrep.choose').locator(':checked')).toContainText(desk.t('sitrep.isApproved'));
}

/** One of 1, 2, 3, 4, 6, 8, 12, 24, 48, 72 and 168, or 0 for none. */
export async function setSitrepInterval(desk, hours) {
  await openReports(desk);
  await desk.field('sitrep.interval').selectOption(String(hours));
  await expect(desk.field('sitrep.interval')).toHaveValue(String(hours));
}
