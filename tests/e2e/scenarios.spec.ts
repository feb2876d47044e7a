import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { readScenarioFile } from '../../shared/exercises/read-scenario';
import { shippedScenarios } from '../../shared/exercises/shipped';
import { expect, test } from './desk';
import { addInject, fillIn, importScenario, openPart, openScenarios, saveScenario } from './steps/scenarios';

const file = readFileSync(new URL('../fixtures/scenario-v1.json', import.meta.url));
const stored = async (desk) => (await desk.host.request('/scenarios')).body;

test('a planner writes a scenario, is shown its problems, and loses nothing to a restart', async ({
  desk,
}) => {
  const { page, panel, t } = desk;
  const rows = panel.getByRole('list', { name: t('scenarioField.injects') }).getByRole('listitem');
  await desk.begin({ theme: 'light' });
  await openScenarios(desk);
  await desk.button('scenarios.new').click();
  await fillIn(desk, { 'scenarioField.title': 'Night drill', 'scenarios.length': '1:30' });
  await openPart(desk, 'injects');
  await addInject(desk, 'message', 'The governor calls', { 'scenarioField.minute': '95' });
  await expect(panel).toContainText(t('scenarioProblem.pastEnd', { minute: 95, end: 90 }));
  await addInject(desk, 'casualties', 'People lie by the road', { 'scenarioField.count': '۴۰' });
  await expect(panel.getByRole('group', { name: t('scenarios.preview') })).toContainText(
    /Red 8.*Yellow 12.*Green 18.*Black 2/,
  );
  await expect(rows).toHaveText([/People/, /governor/]);
  await desk.screenshot('timeline');
  expect((await new AxeBuilder({ page }).setLegacyMode().include('#panel').analyze()).violations).toEqual([]);
  await desk.button('scenarios.duplicate').click();
  await desk.button('scenarios.remove').click();
  await expect(rows).toHaveCount(2);
  await desk.button('scenarios.undo').click();
  await expect(rows).toHaveCount(3);

  await expect
    .poll(
      async () =>
        Object.values((await desk.host.request('/desk')).body).find((value) => value.injects)?.injects.length,
    )
    .toBe(3);
  await desk.killAndRestart();
  await page.reload();
  await expect(desk.field('scenarioField.title')).toHaveValue('Night drill');

  await desk.button('action.save').click();
  await expect(panel).toContainText(t('scenarios.problems', { number: 2 }));
  await desk.button('where.pick').click();
  await desk.clickMap();
  await desk.screenshot('overview');
  await desk.button('action.save').click();
  await expect(desk.field('scenarioField.minute')).toBeFocused();
  expect(await stored(desk)).toEqual([]);
  await fillIn(desk, { 'scenarioField.minute': '1:15' });
  await page.keyboard.press('Control+Enter');
  await expect(desk.button('scenarios.edit')).toBeVisible();
  expect(await stored(desk)).toMatchObject([
    { minutes: 90, injects: [{ count: 40 }, { count: 40 }, { trigger: { minute: 75 } }] },
  ]);
});

test('a scenario goes through a file and the editor unchanged, and a bad file changes nothing', async ({
  desk,
}) => {
  const { page, panel, dialog, t } = desk;
  const scenario = readScenarioFile(file);
  await desk.begin({ language: 'fa' });
  await openScenarios(desk);
  await importScenario(desk, Buffer.from(JSON.stringify({ ...scenario, minutes: 100 })));
  await expect(panel.getByRole('alert')).toContainText(
    t('scenarioProblem.pastEnd', { minute: 150, end: 100 }),
  );
  await desk.screenshot('list');
  expect(await stored(desk)).toEqual([]);

  await importScenario(desk, Buffer.from(`\ufeff${file}`, 'utf16le'));
  await desk.button('scenarios.edit').click();
  await openPart(desk, 'injects');
  await panel.getByRole('button', { name: /The police/ }).click();
  await desk.screenshot('figures');
  await saveScenario(desk);
  await desk.screenshot('view');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    desk.button('scenarios.export').click(),
  ]);
  expect(readScenarioFile(readFileSync(await download.path()))).toEqual(scenario);

  for (const answer of ['scenarios.replace', 'scenarios.keepBoth']) {
    await desk.button('scenarios.back').click();
    await importScenario(desk, Buffer.from(JSON.stringify({ ...scenario, seed: 8 })));
    await desk.button(answer, {}, dialog).click();
  }
  await expect(panel).toContainText(t('scenarios.copyMark'));
  expect(await stored(desk)).toMatchObject([{ seed: 8 }, { id: scenario.id, seed: 8 }]);
  await desk.button('scenarios.remove').click();
  await desk.button('scenarios.remove', {}, dialog).click();

  const shipped = shippedScenarios().at(-1);
  await desk.section('scenarios.shipped').getByRole('button').last().click();
  await expect(desk.button('scenarios.copy')).toBeVisible();
  await expect(desk.button('scenarios.edit')).toBeHidden();
  await desk.button('scenarios.copy').click();
  await saveScenario(desk);
  const [copy, ...others] = await stored(desk);
  expect(copy.injects).toEqual(expect.arrayContaining(shipped.injects));
  expect(others).toMatchObject([{ id: scenario.id }]);
});
