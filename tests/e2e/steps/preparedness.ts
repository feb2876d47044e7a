import { expect } from '../desk';

export async function openPreparedness(desk, tab) {
  await desk.open('prep.title');
  await desk.choose(desk.t(`prep.tab.${tab}`), desk.panel.locator('.tabbed'));
}

/** Fills the open dialog. `values` go by their labels' keys; a drop-down's is the option's value. */
export async function fillIn(desk, values) {
  for (const [key, value] of Object.entries(values)) {
    const field = desk.field(key, desk.dialog).and(desk.page.locator('input, select, textarea'));
    const isChoice = await field.evaluate(({ tagName }) => tagName === 'SELECT');
    await (isChoice ? field.selectOption(value) : field.fill(value));
  }
}

export async function save(desk, values = {}) {
  await fillIn(desk, values);
  await desk.button('action.save', {}, desk.dialog).click();
  await expect(desk.dialog).toBeHidden();
}

export async function add(desk, buttonKey, values) {
  await desk.button(buttonKey).click();
  await save(desk, values);
}
