import { readFileSync } from 'node:fs';
import { shippedPacks } from '../../shared/protocols/packs';
import { ownPack } from '../support/own-pack';
import { expect, test } from './desk';

const [ir] = shippedPacks();
const named = (list, id) => list.find((each) => each.id === id);

async function load(desk, buffer) {
  const chooser = desk.page.waitForEvent('filechooser');
  await desk.button('packs.load').click();
  await (await chooser).setFiles({ name: 'pack.json', mimeType: 'application/json', buffer });
}

/** Notes the audio-clock time of every click of the metronome. */
function listen() {
  globalThis.clicks = [];
  const { prototype } = globalThis.OscillatorNode;
  const { start } = prototype;
  prototype.start = function (at) {
    globalThis.clicks.push(at);
    start.call(this, at);
  };
}

for (const language of ['en', 'fa']) {
  test(`a centre reads, loads, reviews and signs off a pack (${language})`, async ({ desk, page }) => {
    const { t, panel, dialog } = desk;
    const press = (key) => page.keyboard.press(key);
    await page.addInitScript(listen);
    await desk.begin({ language, panel: 'calls', theme: language === 'en' ? 'dark' : 'light' });

    await test.step('an uncertain item explains itself', async () => {
      await desk.choose(t('packs.tab.protocols'), panel);
      await desk.field('reading.search').fill(named(ir.protocols, 'chest-pain').fa);
      const dose = panel
        .getByRole('listitem')
        .filter({ hasText: t('packs.doseWithheld') })
        .filter({ hasText: t('packs.uncertain') });
      await dose.getByRole('button').focus();
      await expect(page.getByRole('tooltip')).toHaveText(ir.doubts.get('chest-pain.u1')[language]);
      await desk.button('paper.show').click();
      await expect(dialog).toContainText(t('packs.notReviewed'));
      await expect(dialog).toContainText(ir.doubts.get('chest-pain.u1')[language]);
      await press('Escape');
    });

    await test.step('coaching runs by keys, keeps time and keeps its place', async () => {
      const script = named(ir.scripts, 'cpr-adult');
      const coaching = desk.section('coaching.title');
      const expectStep = (id) => expect(coaching).toContainText(named(script.steps, id)[language]);
      await desk.field('reading.search').fill(script[language]);
      await panel.getByRole('button', { name: script[language], exact: true }).click();
      await desk.button('reading.practise').click();
      for (const key of ['Enter', 'Digit1', 'Numpad1', 'Digit3', 'Enter']) await press(key);
      await expectStep('resume');
      for (const key of ['Backspace', 'Backspace']) await press(key);
      await expectStep('compress');
      await expect(coaching.getByRole('timer')).toContainText(desk.words.number(200));
      await expect(coaching.locator('.metronome-count')).not.toHaveText(desk.words.number(1));
      await expect.poll(() => page.evaluate('clicks.length')).toBeGreaterThan(3);
      const [earlier, later] = await page.evaluate('clicks.slice(-2)');
      expect(later - earlier).toBeCloseTo(60 / 110, 6);
      await press('KeyM');
      await expect(desk.button('coaching.unmute')).toBeVisible();
      await desk.screenshot('coaching');
      await press('Escape');
      await expect(desk.button('reading.practise')).toBeFocused();
      await expect.poll(async () => JSON.stringify(await desk.host.get('/desk'))).toMatch(/"compress"}]/);
      if (language === 'en') await page.reload();
      await desk.button('reading.practise').click();
      await expectStep('compress');
    });

    await test.step('a saved pack loads again, and a broken one is refused', async () => {
      await desk.choose(t('packs.tab.pack'), panel);
      await desk.screenshot('pack');
      const download = page.waitForEvent('download');
      await desk.button('packs.save').click();
      const saved = readFileSync(await (await download).path());
      await load(desk, saved.subarray(0, 5000));
      await expect(panel.getByRole('alert')).toContainText(t('refusal.pack.notJson', { detail: '' }));
      await expect(desk.field('packs.pack').getByRole('option')).toHaveCount(2);
      if (language === 'en') {
        await load(desk, saved);
        await expect(desk.field('packs.pack')).toHaveValue('ir-own@1.0');
        expect(JSON.stringify(await desk.host.get('/log')).length).toBeLessThan(5000);
      }
      await load(desk, Buffer.from(`\ufeff${JSON.stringify(ownPack())}`, 'utf16le'));
      await expect(desk.field('packs.pack')).toHaveValue('test@1');
      await desk.button('packs.use').click();
      await desk.button('packs.use', {}, dialog).click();
      await expect(panel).toContainText(t('packs.inUse'));
      await desk.field('packs.standardMinutes').fill('۱۲');
      await press('Enter');
      await expect(desk.button('action.save')).toBeDisabled();
    });

    await test.step('the director corrects, confirms and signs', async () => {
      const card = (text) => panel.getByRole('article', { name: text });
      await desk.button('review.confirm', {}, card('timer')).click();
      await expect(desk.field('review.by')).toBeFocused();
      await page.keyboard.type('Dr Karimi');
      await desk.button('review.correct', {}, card('ages')).click();
      await desk.field('review.child').fill('8');
      await press('Enter');
      await expect(dialog).toBeHidden();
      await desk.button('review.confirm', {}, card('timer')).click();
      await desk.button('review.correct', {}, card('colour')).click();
      await desk.field('review.priority').selectOption('now');
      await desk.button('action.save', {}, dialog).click();
      await expect(dialog).toBeHidden();
      await expect(desk.button('review.signOff')).toBeDisabled();
      await desk.button('review.writeDose').click();
      await dialog.getByRole('checkbox').nth(1).check();
      await expect(page.locator('body')).not.toContainText(/777|۷۷۷/);
      await desk.field('review.textEn').fill('Give 12 mg');
      await desk.button('action.save', {}, dialog).click();
      await expect(desk.field('review.textFa')).toBeFocused();
      await page.keyboard.insertText('۱۲ میلی‌گرم بدهید');

      await press('Control+Enter');
      await desk.button('review.signOff').click();
      await desk.button('review.signOff', {}, dialog).click();
      await expect(desk.section('review.title')).toContainText('Dr Karimi');
      await desk.choose(t('review.filter.settled', { total: 4 }), panel);
      await expect(card('ages')).toContainText(t('packs.ages', { infant: 1, child: 8 }));

      await desk.choose(t('packs.tab.protocols'), panel);
      await desk.field('reading.search').fill('sore');
      await expect(panel).toContainText({ en: 'Give 12 mg', fa: '۱۲ میلی‌گرم بدهید' }[language]);
      await expect(panel.getByRole('listitem').filter({ hasText: 'Mild' })).toContainText('Now');
      await expect(panel).not.toContainText(t('packs.notReviewed'));
      await expect(panel).not.toContainText(/777|۷۷۷/);
    });
  });
}
