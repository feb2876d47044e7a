import { expect } from '../e2e/desk';

const MOST_PRESSES = 150;

/** Runs in the page. Tab stops once at a long list, and once at a group of radio buttons, of which any will do. */
function keyTowards(target) {
  const here = document.activeElement;
  if (here === target || (target.type === 'radio' && here.name === target.name)) return null;
  const isAhead = here.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
  if (target.tabIndex < 0 && target.closest('nav, ol, [role=rowgroup]')?.contains(here))
    return isAhead ? 'ArrowDown' : 'ArrowUp';
  return isAhead ? 'Tab' : 'Shift+Tab';
}

/** Runs in the page. */
function isCovered(element) {
  const seen = element.type === 'radio' ? (element.labels[0] ?? element) : element;
  const { x, y, width, height } = seen.getBoundingClientRect();
  const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
  return !seen.parentElement.contains(onTop);
}

/** An operator with no mouse. Nothing here clicks or sets the focus: it moves only by keys. */
export class Keyboard {
  /** What works, but is tiresome. */
  remarks = [];
  last = 'the start';

  constructor(desk) {
    this.desk = desk;
    this.keys = desk.page.keyboard;
  }

  async reach(target) {
    await expect(target).toBeAttached();
    let presses = 0;
    for (let key; (key = await target.evaluate(keyTowards)); presses += 1) {
      if (presses === MOST_PRESSES) throw new Error(`The keys never reach ${target}`);
      await this.keys.press(key);
    }
    if (presses > 20) this.remarks.push(`${presses} key presses from ${this.last} to ${target}`);
    if (await this.desk.page.locator(':focus').evaluate(isCovered))
      this.remarks.push(`The focus is out of sight on ${target}`);
    this.last = String(target);
  }

  async enter(target, key = 'Enter') {
    await this.reach(target);
    await this.keys.press(key);
  }

  press(label, values = {}, within = this.desk.page) {
    return this.enter(this.desk.button(label, values, within).first());
  }

  /** Text for a box, an option's value or label for a list. */
  async put(field, value) {
    await this.reach(field);
    const steps = await field.evaluate(
      ({ options, selectedIndex }, wanted) =>
        options &&
        [...options].findIndex(({ value, label }) => [value, label].includes(wanted)) - selectedIndex,
      value,
    );
    if (steps === undefined) {
      await this.keys.press('Control+A');
      await this.keys.insertText(value);
    }
    for (let step = 0; step < Math.abs(steps ?? 0); step += 1)
      await this.keys.press(steps > 0 ? 'ArrowDown' : 'ArrowUp');
  }

  async fill(fields, within = this.desk.page) {
    const boxes = within.locator('input, select, textarea');
    for (const [label, value] of Object.entries(fields))
      await this.put(this.desk.field(label, within).and(boxes).first(), value);
  }

  /** Fills and sends the open dialog. */
  async answer(fields = {}) {
    await expect(this.desk.dialog.getByRole('button').first()).toBeVisible();
    await this.fill(fields, this.desk.dialog);
    if (Object.keys(fields).length > 0) await this.keys.press('Control+Enter');
    else await this.enter(this.desk.dialog.locator('button[type=submit]'));
    await expect(this.desk.dialog).toBeHidden();
  }

  /** One of a row of tabs or choices. */
  async choose(name, within = this.desk.panel) {
    const radio = within.getByRole('radio', { name, exact: true, includeHidden: true }).first();
    await this.reach(radio);
    for (let presses = 0; !(await radio.isChecked()); presses += 1) {
      if (presses === 12) throw new Error(`The arrows never reach ${name}`);
      await this.keys.press('ArrowDown');
    }
  }

  /** From the menu or the list of suggestions that is open. */
  async pick(role, text) {
    const item = this.desk.page.getByRole(role).filter({ hasText: text }).first();
    await expect(item).toBeVisible();
    const isMarked = (one) => one === document.activeElement || one.hasAttribute('data-combobox-selected');
    for (let presses = 0; !(await item.evaluate(isMarked)); presses += 1) {
      if (presses === 30) throw new Error(`The arrows never reach ${text}`);
      await this.keys.press('ArrowDown');
    }
    await this.keys.press('Enter');
    this.last = String(item);
  }

  async search(typed, expected = typed) {
    await this.keys.press('Control+K');
    await this.keys.insertText(typed);
    await this.pick('option', expected);
  }

  /** By Alt and a digit where the panel has one, and else along the rail. */
  async open(panel, tab) {
    const { desk } = this;
    const button = desk.button(panel, {}, desk.page.getByRole('navigation', { name: desk.t('app.panels') }));
    const shortcut = await button.getAttribute('aria-keyshortcuts');
    if (shortcut) await this.keys.press(shortcut);
    else await this.enter(button);
    await expect(desk.panel).toHaveAccessibleName(desk.t(panel));
    if (tab) await this.tab(tab);
  }

  tab(label) {
    return this.choose(this.desk.t(label), this.desk.panel.locator('.tabbed'));
  }
}
