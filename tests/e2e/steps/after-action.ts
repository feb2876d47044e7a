import { expect } from '../desk';
import { openRunTab } from './exercise-run';

export async function openAfterAction(desk) {
  await openRunTab(desk, 'afterAction.title');
  await expect(desk.section('afterAction.summary')).toBeVisible({ timeout: 15_000 });
}

/** A measure's row in the summary: the players' cell, then the advice's once it has come. */
export const measureOf = (desk, key) =>
  desk
    .section('afterAction.summary')
    .getByRole('row')
    .filter({ hasText: desk.t(key) })
    .getByRole('cell');

export async function waitForAdvice(desk) {
  await expect(measureOf(desk, 'afterAction.length')).toHaveCount(2, { timeout: 60_000 });
}

/** Saves the report as a PDF among the test's results, and returns its text. */
export async function printAfterAction(desk, name = 'after-action') {
  await desk.button('paper.show', {}, desk.panel).first().click();
  const sheet = desk.dialog.getByRole('article');
  await expect(sheet).toContainText(desk.t('afterAction.report'));
  await desk.page.pdf({ path: desk.testInfo.outputPath(`${name}.pdf`), preferCSSPageSize: true });
  return sheet.innerText();
}
