import { writeFile } from 'node:fs/promises';
import { inProject } from '../../scripts/setup/project.js';
import { expect, test } from '../e2e/desk';
import { openAfterAction, waitForAdvice } from '../e2e/steps/after-action';
import { endExercise, pauseClock, skipAhead, startClock, startExercise } from '../e2e/steps/exercise-run';
import { openPart, openScenarios } from '../e2e/steps/scenarios';
import roadCrash from '../../resources/scenarios/road-crash.json' with { type: 'json' };

/** Playwright saves only PNG and JPEG. Chromium's own WebP is a third of the size. */
async function keep({ page, words }, name) {
  await page.mouse.move(0, 0);
  // The map's canvas redraws a moment after the record changes.
  await page.waitForTimeout(900);
  const browser = await page.context().newCDPSession(page);
  const { data } = await browser.send('Page.captureScreenshot', { format: 'webp', quality: 70 });
  await writeFile(inProject(`docs/images/guides/${name}.${words.language}.webp`), data, 'base64');
}

async function openTab(desk, panel, tab) {
  await desk.open(panel);
  await desk.choose(desk.t(tab), desk.panel.locator('.tabbed'));
}

for (const [language, operator] of Object.entries({ en: 'Duty officer', fa: 'افسر کشیک' })) {
  // The light theme, because the guides are printed.
  const preferences = { language, operator, theme: 'light' };

  test(`the commander's and the coordinator's (${language})`, async ({ desk, page }) => {
    await desk.begin({ ...preferences, record: 'sample' });
    await desk.open('readiness.title');
    await page.keyboard.press('F8');
    await page.keyboard.type('M-6073 10-96');
    await expect(desk.field('radio.line')).toHaveValue('M-6073 10-96');
    await keep(desk, 'board');
    await desk.field('radio.line').fill('');
    await openTab(desk, 'readiness.title', 'coverage.title');
    await keep(desk, 'coverage');

    await desk.open('incident.panel');
    await keep(desk, 'level');
    await desk.open('scene.panel');
    await keep(desk, 'scene');
    await openTab(desk, 'transport.title', 'plan.title');
    await keep(desk, 'distribution');
  });

  test(`the planner's (${language})`, async ({ desk }) => {
    await desk.begin(preferences);
    await openScenarios(desk);
    await desk.panel.getByRole('button', { name: roadCrash.title[language] }).click();
    await startExercise(desk);
    await startClock(desk);
    await pauseClock(desk);
    await skipAhead(desk, 60);
    await keep(desk, 'control');
    await endExercise(desk);
    await openAfterAction(desk);
    await waitForAdvice(desk);
    await keep(desk, 'after-action');

    await desk.button('run.leave').click();
    await expect(desk.statusBar).toContainText(desk.t('mode.live'));
    await openScenarios(desk);
    await desk.button('scenarios.copy').click();
    await openPart(desk, 'injects');
    await expect(desk.button('scenarios.addInject')).toBeVisible();
    await keep(desk, 'timeline');
  });
}
