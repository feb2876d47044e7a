import { expect, test } from '../e2e/desk';
import { cutOff, seriousFindings, untranslated } from './inspect';
import { Keyboard } from './keyboard';

const sizes = { laptop: { width: 1366, height: 768 }, hd: { width: 1920, height: 1080 } };
/** The day is driven in the last of these. */
const looks = ['dark-hd', 'light-hd', 'light-laptop', 'dark-laptop'].filter((look) =>
  look.includes(process.env.EOC_LOOK ?? ''),
);

class Walker extends Keyboard {
  /** Shared with the walkers of other windows. */
  notes = { stops: 0, faults: [] };

  at(otherDesk) {
    return Object.assign(new Walker(otherDesk), { notes: this.notes, remarks: this.remarks });
  }

  /** This is the inspector's doing and not the operator's, so it leaves the focus alone. */
  async wear(look) {
    const [theme, size] = look.split('-');
    const { page } = this.desk;
    await page.setViewportSize(sizes[size]);
    const toggle = page.locator('.top-bar').getByLabel(this.desk.t('action.switchTheme'));
    const worn = await page.locator('html').getAttribute('data-mantine-color-scheme');
    if (worn !== theme && (await toggle.count())) await toggle.dispatchEvent('click');
  }

  /** Photographs and checks the screen in each theme and size. */
  async stop(name) {
    const { desk, notes, remarks } = this;
    const title = `${String((notes.stops += 1)).padStart(2, '0')}-${name}`;
    for (const look of looks) {
      await this.wear(look);
      await desk.screenshot(`${look}/${title}`);
      const note = (list, kind, found) =>
        list.push(...found.map((text) => `${title} ${look} ${kind} ${text}`));
      note(notes.faults, 'axe', await seriousFindings(desk.page));
      const { lost, shortened } = await cutOff(desk.page);
      note(notes.faults, 'cut off', lost);
      if (look === looks.at(-1)) note(remarks, `shortened (${shortened.length})`, shortened.slice(0, 1));
    }
    const words = await untranslated(desk.page, desk.words.language);
    if (words.length > 0) notes.faults.push(`${title} untranslated: ${words.join(', ')}`);
  }
}

/** One user's day, once in each language. `say` picks what this operator types. */
export function walk(user, day) {
  for (const language of ['en', 'fa'])
    test(`${user} (${language})`, async ({ desk }) => {
      desk.speak(language);
      const me = new Walker(desk);
      try {
        await day({ me, desk, language, say: (en, fa) => (language === 'fa' ? fa : en) });
      } catch (error) {
        await desk.screenshot('stuck');
        throw error;
      } finally {
        console.log([...new Set(me.remarks), ...me.notes.faults].join('\n'));
      }
      expect(me.notes.faults.length, 'the faults listed above').toBe(0);
    });
}
