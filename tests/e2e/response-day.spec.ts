import { catalogue } from '../../shared/text/catalogue';
import { HOUR, MINUTE } from '../../shared/text/dates';
import { expect, test } from './desk';
import { fileRapidAssessment } from './steps/assessments';
import { callOut, fillPosition, handOver } from './steps/command';
import { deliverRequest, openResponse, requestResource } from './steps/response';
import { approveSitrep, issueSitrep, setSitrepInterval } from './steps/sitrep';
import { confirmWarning, openIncidentFromWarning, receiveWarning } from './steps/warnings';

const runs = {
  en: {
    town: 'Kermanshah',
    headline: 'River rising',
    first: 'Dr Moradi',
    second: 'Dr Nouri',
    request: 'Two generators',
    objective: 'Clear the flooded clinic',
    activity: 'Send two buses',
  },
  fa: {
    town: 'کرمانشاه',
    headline: 'بالا آمدن رودخانه',
    first: 'دکتر مرادی',
    second: 'دکتر نوری',
    request: 'دو ژنراتور',
    objective: 'تخلیه درمانگاه سیل‌زده',
    activity: 'اعزام دو اتوبوس',
  },
};

function countChimes() {
  const { start } = OscillatorNode.prototype;
  window.tones = 0;
  OscillatorNode.prototype.start = function (...args) {
    window.tones += 1;
    start.apply(this, args);
  };
}

/** The list draws only the rows in view, so this scrolls through it. */
async function readRows(dialog) {
  const rows = [];
  for (const top of [0, 400, 800]) {
    dialog.querySelector('[role=table]')?.scrollTo(0, top);
    for (let frame = 0; frame < 2; frame += 1) await new Promise(requestAnimationFrame);
    rows.push(...Array.from(dialog.querySelectorAll('[role=row]'), (row) => row.textContent));
  }
  return rows;
}

for (const [language, run] of Object.entries(runs)) {
  test(`from a warning to the end of the emergency, with each deadline firing (${language})`, async ({
    desk,
    page,
  }, testInfo) => {
    test.slow();
    await page.addInitScript(countChimes);
    for (const name of ['A', 'B', 'C'])
      await desk.host.must({ type: 'person.add', name, university: 'kermanshah' });
    await desk.begin({ language });
    const { t, button, field, dialog, panel, words } = desk;

    // The longest fixed part of a text, since the rest names a person or a number.
    const wording = (key) =>
      catalogue[key][language]
        .split(/\{\{\w+\}\}/)
        .sort((a, b) => b.length - a.length)[0]
        .trim();
    const expectDue = async (text, state) => {
      await page.keyboard.press('F7');
      const standing = async () => {
        const rows = (await dialog.evaluate(readRows)).filter((row) => row.includes(text));
        if (rows.length === 0) return 'gone';
        return rows.some((row) => row.includes(wording('due.ago'))) ? 'late' : 'coming';
      };
      await expect.poll(standing).toBe(state);
      await page.keyboard.press('F7');
    };
    const firesAfter = async (ms, text) => {
      await expectDue(text, 'coming');
      await desk.moveClock(ms);
      await expectDue(text, 'late');
    };
    const banner = page.getByRole('alert').filter({ hasText: t('due.late') });

    await test.step('a warning waits to be confirmed; its alarm sounds, and survives a restart', async () => {
      await receiveWarning(desk, run);
      expect(await page.evaluate('tones')).toBe(0);
      await firesAfter(16 * MINUTE, run.headline);
      await expect.poll(() => page.evaluate('tones')).toBeGreaterThan(0);
      await desk.killAndRestart();
      await page.reload();
      await button('due.silence', {}, banner).click();
      await expect(banner).toBeHidden();
      await expect(desk.statusBar).toContainText(t('due.overdueCount', { total: 1 }));
      await confirmWarning(desk);
      await expectDue(run.headline, 'gone');
      await openIncidentFromWarning(desk);
    });

    await test.step("the level is graded by the centre's own thresholds, with damage in toman", async () => {
      await desk.open('settings.title');
      await panel
        .getByRole('group', { name: t('figure.damageUsd') })
        .getByLabel('E1')
        .fill(words.number(1_000_000));
      await button('thresholds.save').click();
      await expect(button('thresholds.reset')).toBeVisible();
      await desk.open('incident.panel');
      await button('toman.title').click();
      await field('toman.billions').fill(words.digits('300'));
      await field('toman.rate').fill(words.number(100_000));
      await page.keyboard.press('Enter');
      await expect(field('incident.damageMillions')).toHaveValue(words.digits('3'));
      await expect(panel).toContainText(t('thresholds.national', { level: 'E0' }));
      await field('scope.title').selectOption('county');
      await button('incident.declare', { level: 'E1' }).click();
      await expect(page.locator('[data-alert]')).toHaveAttribute('data-alert', 'orange');
    });

    await test.step('staff are called out, and a request is chased', async () => {
      await fillPosition(desk, 'commander', run.first);
      await firesAfter(16 * MINUTE, wording('callout.due'));
      await callOut(desk);
      await expectDue(wording('callout.due'), 'gone');
      await requestResource(desk, run.request);
      await firesAfter(61 * MINUTE, run.request);
      await deliverRequest(desk, run.request);
    });

    await test.step('three SitReps fall due in turn, across a reassessment and a handover', async () => {
      await setSitrepInterval(desk, 4);
      await issueSitrep(desk, 1);
      await expectDue(t('due.reassess'), 'coming');
      await expectDue(t('actionPlan.approvalDue'), 'coming');
      await firesAfter(6.5 * HOUR, t('sitrep.issue', { number: 2 }));
      await expectDue(t('actionPlan.approvalDue'), 'late');
      await page.keyboard.press('F7');
      await desk.screenshot('due');
      await page.keyboard.press('F7');
      await expectDue(t('due.reassess'), 'late');
      await desk.open('incident.panel');
      await desk.choose('E2');
      await field('incident.overrideReason').fill(run.headline);
      await button('incident.declare', { level: 'E2' }).click();
      await expectDue(t('due.reassess'), 'coming');
      await issueSitrep(desk, 2);

      await expectDue(wording('rapid.due'), 'coming');
      await firesAfter(17 * HOUR, run.first);
      await expectDue(wording('rapid.due'), 'late');
      await handOver(desk, 'commander', run.second);
      await expectDue(run.first, 'gone');
      await fileRapidAssessment(desk, { injured: 140 });
      await issueSitrep(desk, 3);
      await approveSitrep(desk);
      await expect(panel.getByRole('article')).toContainText(words.number(140));
    });

    await test.step('the plan is written, approved, saved for Word and carried out', async () => {
      await openResponse(desk, 'actionPlan.title');
      await button('actionPlan.addObjective').click();
      await field('actionPlan.action').fill(run.objective);
      await field('actionPlan.by').fill(words.digits('+2'));
      await page.keyboard.press('Enter');
      await button('actionPlan.addActivity').click();
      await field('actionPlan.what').fill(run.activity);
      await dialog.getByLabel(t('actionPlan.owner')).first().fill(run.second);
      await field('actionPlan.by').press('Enter');
      await button('actionPlan.approve', { revision: 1 }).click();
      await button('actionPlan.approve', { revision: 1 }, dialog).click();
      await expect(panel.getByRole('status')).toContainText(run.second);
      await expectDue(t('actionPlan.approvalDue'), 'gone');
      await firesAfter(2.1 * HOUR, run.activity);
      await desk.screenshot('plan');
      await desk.choose(t('actionPlan.done'), panel);
      await expectDue(run.activity, 'gone');

      await button('paper.show').click();
      await expect(dialog.getByRole('row').last()).toContainText(t('actionPlan.done'));
      const [download] = await Promise.all([page.waitForEvent('download'), button('paper.word').click()]);
      expect(download.suggestedFilename()).toBe('action-plan.docx');
      await download.saveAs(testInfo.outputPath('action-plan.docx'));
      await page.pdf({ path: testInfo.outputPath('action-plan.pdf'), preferCSSPageSize: true });
      await button('action.close').click();
    });

    await test.step('the emergency ends, and nothing is left overdue', async () => {
      await desk.open('incident.panel');
      await button('incident.end', {}, panel).click();
      await button('incident.end', {}, dialog).click();
      await expect(desk.statusBar).toContainText(t('due.none'));
      await expect(desk.section('levelChart.title').locator('.recharts-line')).toHaveCount(2);
      await desk.screenshot('ended');
    });
  });
}
