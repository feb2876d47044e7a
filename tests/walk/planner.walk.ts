import { injectKindName } from '../../shared/exercises/describe';
import roadCrash from '../../resources/scenarios/road-crash.json' with { type: 'json' };
import { expect } from '../e2e/desk';
import { waitForAdvice } from '../e2e/steps/after-action';
import { replaySlider } from '../e2e/steps/replay';
import { walk } from './walk';

walk("an exercise planner's day", async ({ me, desk, language, say }) => {
  const { t, page, panel, dialog, words } = desk;
  const { keys } = me;
  const sara = say('Sara Karimi', 'سارا کریمی');
  await desk.host.must({ type: 'person.add', name: sara });
  await desk.begin({ language, operator: sara });

  await me.open('exercises.title');
  await me.stop('exercises');
  await me.tab('scenarios.title');
  await me.enter(panel.getByRole('button', { name: roadCrash.title[language] }));
  await me.stop('shipped');
  await me.press('scenarios.copy');
  await me.fill({ 'scenarioField.title': say('Night drill', 'تمرین شبانه') });
  await me.stop('setting');
  const part = (name) => me.choose(new RegExp(`^${t(`scenarios.part.${name}`)}`));
  await part('objectives');
  await me.stop('objectives');
  await part('injects');
  await me.stop('timeline');
  await me.press('scenarios.addInject');
  await me.stop('kinds');
  await me.pick('menuitem', injectKindName('message', words));
  await me.fill({
    'scenarios.playersHear': say('The governor asks for figures', 'استاندار آمار می‌خواهد'),
    'scenarioField.minute': words.digits('26:30'),
    'scenarioField.expected': 'note-logged',
    'scenarioField.withinMinutes': words.digits('10'),
  });
  await keys.press('Control+Enter');
  await me.stop('problem');
  await me.fill({ 'scenarioField.minute': words.digits('3') });
  await me.press('action.save');
  await expect(desk.button('scenarios.edit')).toBeVisible();
  await me.stop('saved');

  await me.press('run.new');
  await me.stop('set-up');
  await me.press('run.create');
  await expect(desk.button('run.start')).toBeVisible({ timeout: 30_000 });
  await me.stop('controller');
  const opening = page.context().waitForEvent('page');
  await me.press('run.playerWindow');
  const player = new desk.constructor(await opening, desk.host, desk.folder, desk.testInfo);
  player.speak(language);
  await me.press('run.start');
  await me.press('run.pause');
  await me.press('run.skipMinutes', { minutes: 15 });
  await expect(player.button('run.markRead').first()).toBeVisible({ timeout: 30_000 });
  await me.at(player).stop('player');
  await me.at(player).press('run.markRead', {}, player.panel);
  await player.page.close();
  await me.press('run.hold');
  await me.press('run.fire');
  await me.press('run.markAnswered');
  await me.stop('running');
  await me.choose(t('run.view.truth'));
  await me.stop('true-picture');
  await me.choose(t('run.view.observations'));
  await me.fill({ 'run.observation': say('Nobody rang the hospital', 'کسی به بیمارستان زنگ نزد') });
  await me.choose(t('run.verdict.weakness'));
  await me.press('run.observe');
  await me.stop('observations');
  await me.press('run.end');
  await me.answer();
  await me.stop('ended');

  await me.tab('replay.title');
  await me.stop('replays');
  await me.press('replay.title', {}, panel);
  await me.enter(replaySlider(desk), 'End');
  await me.stop('replay');
  await me.press('replay.leave');
  await me.open('exercises.title', 'afterAction.title');
  await waitForAdvice(desk);
  await me.stop('after-action');
  await me.press('prep.recordParticipants');
  await me.fill({ 'prep.addParticipant': sara }, dialog);
  await me.pick('option', sara);
  await me.stop('participants');
  await me.answer();
  await me.press('prep.track');
  await me.fill({ 'prep.action': say('Write a call card', 'تهیه کارت تماس'), 'prep.owner': sara }, dialog);
  await me.stop('lesson');
  await me.answer({ 'prep.dueOn': words.date(Date.now() + 864_000_000) });
  await me.stop('tracked');
  await me.press('paper.show');
  await me.stop('paper');
  await keys.press('Escape');
  await me.press('run.leave');
  await expect(desk.statusBar).toContainText(t('mode.live'));
  await me.open('prep.title', 'prep.tab.plan');
  await expect(panel).toContainText(say('Write a call card', 'تهیه کارت تماس'));
});
