import { injectKindName } from '../../../shared/exercises/describe';
import { expect } from '../desk';

export async function openScenarios(desk) {
  await desk.open('exercises.title');
  await desk.choose(desk.t('scenarios.title'), desk.panel.locator('.tabbed'));
}

/** "overview", "objectives" or "injects". */
export const openPart = (desk, part) =>
  desk.panel
    .getByRole('radiogroup', { name: desk.t('scenarios.parts') })
    .getByText(desk.t(`scenarios.part.${part}`))
    .click();

/** Text keys and what goes in each box or list, in order. */
export async function fillIn(desk, fields, within = desk.panel) {
  for (const [key, value] of Object.entries(fields)) {
    const field = desk.field(key, within);
    if (await field.evaluate((element) => element.tagName === 'SELECT')) await field.selectOption(value);
    else await field.fill(value);
  }
}

export async function addInject(desk, kind, text, fields = {}) {
  await desk.button('scenarios.addInject').click();
  await desk.page.getByRole('menuitem', { name: injectKindName(kind, desk.words), exact: true }).click();
  await expect(desk.field(kind === 'call' ? 'scenarios.callerSays' : 'scenarios.playersHear')).toBeFocused();
  await desk.page.keyboard.insertText(text);
  await fillIn(desk, fields);
}

export async function saveScenario(desk) {
  await desk.button('action.save', {}, desk.panel).click();
  await expect(desk.button('scenarios.edit', {}, desk.panel)).toBeVisible();
}

export const importScenario = (desk, buffer) =>
  desk.panel
    .locator('input[type=file]')
    .setInputFiles({ name: 'scenario.json', mimeType: 'application/json', buffer });
