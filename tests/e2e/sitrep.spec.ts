import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { HOUR } from '../../shared/text/dates';
import { createWords } from '../../shared/text/words';
import { expect, test } from './desk';
import { approveSitrep, issueSitrep, openReports, setSitrepInterval } from './steps/sitrep';

const MIXED = 'آمبولانس M-6073 (۳ مصدوم) ساعت 14:05';
const NEED = Array(11).fill(MIXED).join('، ');

for (const language of ['en', 'fa']) {
  test(`units report, and two SitReps go out on paper, in Word and by radio (${language})`, async ({
    desk,
    page,
    context,
  }, testInfo) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await desk.begin({ language });
    const { t, button, field, panel, words } = desk;
    const must = (type, fields) => desk.host.must({ type, ...fields });
    const incidentId = await must('incident.open', {
      ...{ hazard: 'earthquake', lat: 34.46, lon: 45.86, actor: 'Reza' },
      figures: { deaths: 12, injured: 90 },
    });
    await must('ics.fill', {
      incidentId,
      position: 'commander',
      name: 'مریم احمدی',
    });
    await must('scene.add', { incidentId, name: 'ازگله', lat: 34.83, lon: 45.84 });
    await must('casualty.tag', { incidentId, category: 'red', card: { sex: 'female', age: 3 } });
    await must('casualty.tagBatch', { incidentId, counts: { green: 99, black: 14 } });
    const paper = panel.getByRole('article');

    await setSitrepInterval(desk, 6);
    await issueSitrep(desk, 1);
    await desk.moveClock(7 * HOUR);
    await expect(panel).toContainText(t('sitrep.overdue', { time: '' }).trim());

    await test.step('the hospital does not count again those brought by ambulance', async () => {
      await openReports(desk, 'unitReport.title');
      await button('unitReport.new').click();
      await field('unitReport.unit').selectOption('pre-hospital');
      await button('unitReport.fromTags').click();
      await button('unitReport.file').click();
      await button('unitReport.new').click();
      await field('unitReport.name').first().fill('طالقانی');
      const box = (toll, part) =>
        page.getByLabel(`${t(`figure.${toll}`)}: ${t(`count.${part}`)}`, { exact: true });
      await box('injured', 'total').fill('۳۰');
      await box('injured', 'female').fill('31');
      await box('deaths', 'total').fill('2');
      await field('unitReport.received').fill('60');
      await field('unitReport.diedAfterHandover').fill('2');
      await field('item.treatmentNeeds').fill('Blood (O-), 40 units');
      await desk.screenshot('unit-form');
      await button('unitReport.file').click();
      await expect(panel.getByRole('alert')).toHaveText(t('refusal.unitReport.overTotal', { row: 1 }));
      await box('injured', 'female').fill('12');
      await button('unitReport.file').click();
      await expect(panel.getByRole('definition')).toHaveText([words.number(16), words.number(128), '—']);
      await desk.screenshot('units');
      await button('unitReport.adopt').click();
      await expect(button('unitReport.adopt')).toBeHidden();
    });

    await test.step('the draft outlives the host and the window', async () => {
      await openReports(desk);
      await button('sitrep.write', { number: 2 }).click();
      await field('sitrep.phone').fill('083 3423 1100');
      await field('item.urgentNeeds').fill(NEED);
      await expect.poll(async () => JSON.stringify((await desk.host.request('/desk')).body)).toContain(NEED);
      await desk.killAndRestart();
      await page.goto('about:blank');
      await desk.visit();
      await expect(field('item.urgentNeeds')).toHaveValue(NEED);
      await expect(field('item.treatmentNeeds')).toHaveValue(/طالقانی.*Blood/);
      await desk.screenshot('form');
      await button('sitrep.issue', { number: 2 }, panel).click();
    });

    await expect(paper).toContainText(t('sitrep.unapproved'));
    await expect(paper).toContainText(
      t('change.up', { what: t('item.injured'), from: 100, to: 128, by: 28 }),
    );
    await expect(paper).toContainText(t('source.adopted', { name: 'Duty officer' }));
    await expect(paper.getByRole('img')).toHaveCount(2);
    await approveSitrep(desk);
    await expect(paper).not.toContainText(t('sitrep.unapproved'));
    await desk.screenshot('issued');
    await page.pdf({ path: testInfo.outputPath('sitrep.pdf'), preferCSSPageSize: true });

    const download = page.waitForEvent('download');
    await button('paper.word').click();
    await (await download).saveAs(testInfo.outputPath('sitrep.docx'));
    const files = unzipSync(readFileSync(testInfo.outputPath('sitrep.docx')));
    const xml = strFromU8(files['word/document.xml']);
    expect(xml.replaceAll('<w:noBreakHyphen/>', '-').replace(/<[^>]+>/g, '')).toContain(NEED);
    expect(xml.includes('<w:bidiVisual/>')).toBe(language === 'fa');
    expect(Object.keys(files).filter((name) => name.endsWith('.png'))).toHaveLength(2);

    await button('short.title').click();
    await button('short.copy').click();
    await expect(desk.dialog).toContainText(t('short.copied'));
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toContain(`${t('item.injured')}: ${words.number(128)}`);
    await desk.screenshot('short');
    await page.keyboard.press('Escape');

    const other = createWords(language === 'fa' ? 'en' : 'fa');
    await desk.choose(language === 'fa' ? 'English' : 'فارسی', panel);
    await expect(paper).toContainText(other.t('prefill.reported', { total: 128 }));
    await expect(paper).toContainText(NEED);
  });
}
