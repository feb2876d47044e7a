import { shippedScenarios } from '../../shared/exercises/shipped';
import { victimsOf } from '../../shared/exercises/victims';
import { expect, test } from './desk';
import { openScenarios } from './steps/scenarios';

const earthquake = shippedScenarios().at(-1);

for (const language of ['en', 'fa']) {
  test(`a facilitator prints the guide and a range of casualty cards (${language})`, async ({
    desk,
    page,
  }) => {
    const { t, button, field, dialog } = desk;
    const printed = page.locator('.print-only');
    const pagesOf = async (name) => {
      const pdf = await page.pdf({ path: desk.testInfo.outputPath(`${name}.pdf`), preferCSSPageSize: true });
      return pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
    };
    await desk.begin({ language });
    await openScenarios(desk);
    await desk.panel.getByRole('button', { name: earthquake.title[language] }).click();

    await button('guide.title').click();
    await expect(dialog.getByRole('article')).toContainText(t('guide.stamp'));
    await expect(dialog.getByRole('article')).toContainText(earthquake.injects.at(-1).text[language]);
    await field('prints.seed', dialog).fill('۷');
    await desk.screenshot('guide');
    expect(await pagesOf('guide')).toBeLessThan(16);
    await page.keyboard.press('Escape');

    await button('cards.title').click();
    await expect(dialog).toContainText(t('cards.summary', { cards: 24, total: 800, sheets: 3 }));
    await field('cards.last', dialog).fill('1800');
    await expect(dialog).toContainText(t('field.range', { min: 1001, max: 1400 }));
    await expect(button('sitrep.print', {}, dialog)).toBeDisabled();
    await field('cards.first', dialog).fill('۱۷۸۵');
    const cards = printed.locator('.casualty-card');
    await expect(cards).toHaveCount(16);
    const { sex, age, tag } = victimsOf(earthquake, 7).at(-1);
    for (const text of [tag, t('cards.person', { sex: t(`sex.${sex}`), age }), t('mode.exercise')])
      await expect(cards.last()).toContainText(text);
    for (const colour of ['red', 'yellow', 'green', 'black'])
      await expect(printed).not.toContainText(t(`category.${colour}`));
    await desk.screenshot('cards');
    expect(await pagesOf('cards')).toBe(2);
  });
}
