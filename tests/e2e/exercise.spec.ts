import { expect, test } from './desk';
import { measureOf, openAfterAction, printAfterAction, waitForAdvice } from './steps/after-action';
import {
  endExercise,
  injectRow,
  openPlayerWindow,
  openRunTab,
  skipAhead,
  startClock,
  startExercise,
} from './steps/exercise-run';
import { leaveReplay, moveReplay, replayFromList } from './steps/replay';
import { addInject, fillIn, openPart, openScenarios, saveScenario } from './steps/scenarios';

const said = {
  title: 'واژگونی مینی‌بوس',
  objective: 'حادثه بی‌درنگ باز شود',
  first: 'پلیس راه از واژگونی یک مینی‌بوس خبر می‌دهد',
  injured: 'شش مسافر کنار جاده افتاده‌اند',
  secret: 'خبرنگاری نام مصدومان را می‌خواهد',
};

test('a planner writes a scenario, runs it with a player, replays it and prints the report', async ({
  desk,
}) => {
  const { page, panel, t } = desk;
  await desk.begin({ language: 'fa' });
  const liveLog = async () => (await desk.host.request('/log')).body;
  const before = await liveLog();

  await test.step('write', async () => {
    await openScenarios(desk);
    await desk.button('scenarios.new').click();
    await fillIn(desk, {
      'scenarioField.title': said.title,
      'scenarioField.hazard': 'road-crash',
      'scenarios.length': '۳۰',
      'scenarioField.reachKm': '۳۰',
      'where.lat': '34.33',
      'where.lon': '47.1',
    });
    await openPart(desk, 'objectives');
    await desk.button('scenarios.addObjective').click();
    await fillIn(desk, { 'scenarios.objectiveText': said.objective, 'scenarioField.function': 'M1' });
    await desk.screenshot('1-objectives');
    await openPart(desk, 'injects');
    await addInject(desk, 'message', said.first, {
      'scenarioField.expected': 'incident-opened',
      'scenarioField.withinMinutes': '۱۰',
      'scenarioField.objective': said.objective,
    });
    await addInject(desk, 'casualties', said.injured, {
      'scenarioField.trigger': 'after-action',
      'scenarioField.action': 'incident-opened',
      'scenarios.delay': '۲',
      'scenarioField.count': '۶',
    });
    await addInject(desk, 'message', said.secret, {
      'scenarioField.trigger': 'manual',
      'scenarioField.expected': 'note-logged',
      'scenarioField.withinMinutes': '۲',
    });
    await saveScenario(desk);
    await desk.screenshot('2-scenario');
  });

  await test.step('run', async () => {
    await startExercise(desk);
    await expect(injectRow(desk, said.secret)).toBeVisible();
    const heard = [];
    page
      .context()
      .on('page', (opened) =>
        opened.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => heard.push(payload))),
      );
    const player = await openPlayerWindow(desk);
    await openRunTab(player);
    await expect(player.panel.locator('.tabbed')).not.toContainText(t('scenarios.title'));

    await startClock(desk);
    await expect(injectRow(player, said.first)).toBeVisible();
    await player.button('run.markRead', {}, injectRow(player, said.first)).click();
    // What is to come is not merely off the player's screen: the window is never sent it.
    expect(heard.join()).toContain(said.first);
    for (const text of [said.injured, said.secret, said.objective]) expect(heard.join()).not.toContain(text);

    await player.open('incident.panel');
    await player.button('incident.new', {}, player.panel).click();
    await fillIn(player, { 'incident.hazard': 'road-crash', 'where.lat': '34.33', 'where.lon': '47.1' });
    await player.button('incident.open').click();
    await expect(injectRow(desk, said.first)).toContainText(t('run.outcome.inTime'));

    await desk.button('run.fire', {}, injectRow(desk, said.secret)).click();
    await skipAhead(desk, 5);
    await expect(injectRow(desk, said.secret)).toContainText(t('run.outcome.missed'));
    await openRunTab(player);
    for (const text of [said.injured, said.secret]) await expect(injectRow(player, text)).toBeVisible();
    await player.screenshot('3-player');
    await player.page.close();
    await desk.screenshot('4-controller');
    await endExercise(desk);
  });

  await test.step('replay', async () => {
    await replayFromList(desk, said.title);
    await moveReplay(desk, 'Home');
    await expect(desk.topBar).not.toContainText(t('hazard.road-crash'));
    await moveReplay(desk, 'End');
    await expect(desk.topBar).toContainText(t('hazard.road-crash'));
    await desk.screenshot('5-replay');
    await leaveReplay(desk);
  });

  await test.step('report', async () => {
    await openAfterAction(desk);
    await waitForAdvice(desk);
    await expect(measureOf(desk, 'afterAction.injectsInTime').first()).toHaveText(
      t('afterAction.share', { part: 1, whole: 2, percent: 50 }),
    );
    await expect(panel).not.toContainText(t('afterAction.interim'));
    const printed = await printAfterAction(desk);
    for (const text of [said.title, said.objective, t('run.mark')]) expect(printed).toContain(text);
    await desk.screenshot('6-report');
  });

  expect(await liveLog()).toEqual(before);
});
