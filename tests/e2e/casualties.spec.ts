import { MINUTE, toInstant } from '../../shared/text/dates';
import { expect, test } from './desk';

const runs = {
  en: { batch: '10 green, 2 yellow', name: 'Maryam Karimi', looks: 'Blue scarf', asked: 'scarf karimi' },
  fa: { batch: '۱۰ سبز و ۲ زرد', name: 'مریم کریمی', looks: 'روسری آبی', asked: 'روسري كريمي' },
};

for (const [language, run] of Object.entries(runs)) {
  test(`casualties are triaged, carded, found and merged (${language})`, async ({ desk, page }) => {
    const at = toInstant(Date.now() - 40 * MINUTE);
    const incidentId = await desk.host.must({
      type: 'incident.open',
      at,
      hazard: 'chemical',
      lat: 34.31,
      lon: 47.07,
    });
    await desk.host.must({ type: 'casualty.tag', at, incidentId, tag: '100', category: 'red' });
    await desk.begin({ language, panel: 'scene' });
    const { t, field, button, dialog, panel, words } = desk;
    const keys = async (...names) => {
      for (const name of names) await page.keyboard.press(name, { delay: 40 });
    };
    const enter = async (typed, key) => {
      await field('scene.tag').fill(typed);
      await keys(key);
    };

    await enter(run.batch, 'Enter');
    await expect(field('scene.tag')).toHaveValue('');
    // Two people with no tag, the second keyed before the first is saved.
    await page.evaluate(() => {
      for (const key of ['F3', 'F3']) window.dispatchEvent(new KeyboardEvent('keydown', { key }));
    });
    await enter('101', 'F9');
    await field('triage.age').fill(words.digits('5'));
    await keys('Tab', 'Digit2', 'Digit1');
    await page.keyboard.type('20');
    await keys('Enter', 'Digit1', 'Digit5');
    await expect(dialog.getByRole('listitem')).toHaveCount(5);
    await desk.screenshot('guided');
    await expect(
      dialog.getByRole('button', { name: t('scene.tagAs', { colour: t('category.red') }) }),
    ).toBeFocused();
    await keys('Enter');
    await expect(field('scene.tag')).toHaveValue('');

    await enter('101', 'F2');
    await expect(panel.getByRole('alert')).toBeVisible();
    await enter('102', 'F3');
    await desk.screenshot('query');
    await button('tagging.anotherPerson').click();
    await expect(panel.getByRole('alert')).toBeHidden();

    await enter('101', 'Enter');
    await expect(dialog).toContainText('JumpSTART');
    await field('ics.holder').fill(run.name);
    await field('card.nationalId').fill(words.digits('0012345678'));
    await expect(dialog).toContainText(t('card.badNationalId'));
    await field('card.description').fill(run.looks);
    await field('contaminant.chemical').check();
    await field('card.save').selectOption('gains');
    await button('card.submit').click();
    await expect(dialog).toContainText(t('casualty.contaminated'));
    await field('vital.pulse').fill(words.digits('140'));
    await keys('Enter');
    await expect(dialog.getByRole('table')).toContainText(words.number(140));
    await field('casualty.mergeWith').fill('101/2');
    await page.getByRole('option', { name: '101/2' }).click();
    await button('casualty.merge').click();
    await expect(button('category.yellow', {}, dialog)).toHaveAttribute('aria-pressed', 'true');
    await desk.screenshot('card');
    await button('action.close').click();

    await keys('F7');
    await dialog.getByRole('button', { name: t('flow.redWaiting') }).click();
    const listed = panel
      .getByRole('table', { name: t('scene.casualties'), exact: true })
      .getByRole('rowgroup')
      .getByRole('row');
    await expect(listed).toHaveText([/^100/]);
    const totals = panel
      .getByRole('table', { name: t('flow.title') })
      .getByRole('row')
      .last()
      .getByRole('button');
    await expect(totals).toHaveText([1, 3, 13, 0, 17].map(words.number));
    await totals.last().click();
    await desk.screenshot('flow');

    await desk.choose(t('find.title'));
    await field('find.label').fill(run.asked);
    await expect(listed).toHaveText([new RegExp(`^101.*${run.name}`)]);
    await listed.getByRole('button').click();
    await field('casualty.moveTo').selectOption('released');
    await button('casualty.move').click();
    await expect(dialog.locator('p > b')).toHaveText(t('whereabouts.released'));
    await button('action.close').click();

    await desk.open('incident.panel');
    await button('incident.end', {}, panel).click();
    await expect(dialog).toContainText(t('casualties.stillOut', { casualties: 16, units: 0 }));
    await desk.screenshot('still-out');
  });
}
