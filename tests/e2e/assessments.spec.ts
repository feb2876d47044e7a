import { expect, test } from './desk';
import { fileRapidAssessment, openAssessments, recordHospitalDamage } from './steps/assessments';

const SITE = { lat: 34.31, lon: 47.07 };

for (const language of ['en', 'fa']) {
  test(`assessments reach the figures, the map, the plan and paper (${language})`, async ({ desk, page }) => {
    const { t, button, field, panel, host } = desk;
    const name = language === 'fa' ? 'بیمارستان طالقانی' : 'Taleghani Hospital';
    const [incidentId, hospitalId] = [crypto.randomUUID(), crypto.randomUUID()];
    await desk.begin({ language, theme: language === 'fa' ? 'light' : 'dark' });
    for (const command of [
      { id: incidentId, type: 'incident.open', hazard: 'earthquake', ...SITE, figures: { injured: 20 } },
      { type: 'scene.layOut', incidentId, withZones: true },
      { id: hospitalId, type: 'hospital.add', name, lat: 34.35, lon: 47.1 },
      { type: 'hospital.report', hospitalId, capacity: { red: 3, yellow: 5, green: 9 } },
      { type: 'casualty.tag', incidentId, tag: '100', category: 'red' },
    ])
      await host.must(command);
    const paper = page.getByRole('article');
    const print = async (file) => {
      await expect(paper).toBeVisible();
      await page.pdf({ path: desk.testInfo.outputPath(`${file}.pdf`), preferCSSPageSize: true });
    };
    async function printFromButton(file, expected, within = panel) {
      await button('paper.show', {}, within).click();
      await expect(paper).toContainText(expected);
      await print(file);
      await page.keyboard.press('Escape');
    }

    await fileRapidAssessment(desk, { injured: 1400 });
    await button('rapid.correct').click();
    await expect(field('rapid.commandPost')).toHaveValue(/34\.3/);
    await field('rapid.injured').fill('۱۴۰');
    await field('vehicle.bus').fill('2');
    await field('rapidTeam.nutrition').fill('مریم احمدی');
    await expect(panel).toContainText(t('rapid.change', { name: t('figure.injured'), from: 1400, to: 140 }));
    await field('rapid.leader').focus();
    await desk.screenshot('rapid-form');
    await button('rapid.file').click();
    await expect(paper).toContainText(t('rapid.numbered', { number: 1, version: 2 }));
    await expect(paper.getByRole('img', { name: t('rapid.sketch') })).toBeVisible();
    await desk.screenshot('rapid');
    await print('rapid');

    await recordHospitalDamage(desk, { name, structural: 71, canServe: false });
    await button('damage.add').click();
    await field('damage.type').selectOption('health-house');
    await field('damage.name').fill('حسن‌آباد');
    await field('where.lat').fill('34.33');
    await field('where.lon').fill('47.05');
    await field('damage.structural').fill('135');
    await expect(panel).toContainText(t('field.range', { min: 0, max: 100 }));
    await button('action.save').click();
    await field('damage.structural').fill('35');
    await button('action.save').click();
    await button('damage.add').waitFor();
    await panel.getByRole('button', { name: 'حسن‌آباد' }).click();
    await field('damage.nonStructural').fill('50');
    await desk.screenshot('damage-form');
    await button('action.save').click();
    await expect(
      desk.map.getByRole('button', { name: t('damage.nonStructuralIs', { value: 50 }) }),
    ).toBeVisible();
    await desk.screenshot('damage');
    await printFromButton('form-a', name);
    await openAssessments(desk, 'damage.formB');
    await expect(
      paper
        .getByRole('row', { name: t('damage.total') })
        .first()
        .getByRole('cell'),
    ).toHaveText([2, 2, 1, 50].map(desk.words.number).toSpliced(2, 0, '–', '–'));
    await print('form-b');

    await desk.open('transport.title');
    await expect(panel.getByRole('row').filter({ hasText: name })).toContainText(t('damage.closed'));
    await desk.screenshot('board');
    await printFromButton('board', t('damage.notServing'));
    await desk.choose(t('plan.title'), panel);
    await expect(panel).toContainText(t('excluded.damaged', { hospitals: name }));
    await desk.search('100', t('category.red'));
    await printFromButton('card', t('category.red'), desk.dialog);
  });
}
