import AxeBuilder from '@axe-core/playwright';
import { drill } from '../support/drill';
import { expect, test } from './desk';
import {
  createExercise,
  endExercise,
  injectRow,
  openPlayerWindow,
  openRunTab,
  pauseClock,
  skipAhead,
  startClock,
} from './steps/exercise-run';

for (const [language, theme] of [
  ['en', 'dark'],
  ['fa', 'light'],
]) {
  test(`a controller and a player run an exercise through a live alarm and a kill (${language})`, async ({
    desk,
    page,
  }) => {
    await desk.begin({ language, theme });
    const { t, words } = desk;
    const textOf = (id) => drill.injects.find((inject) => inject.id === id).text[language];
    const strip = (window) => window.page.getByRole('region', { name: t('mode.exercise'), exact: true });
    const banners = (window) => window.page.locator('.banners');
    async function look(window, name) {
      await window.screenshot(name);
      const { violations } = await new AxeBuilder({ page: window.page })
        .setLegacyMode()
        .include('.exercise-strip, .banners, main')
        .analyze();
      expect
        .soft(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical'))
        .toEqual([]);
    }
    await desk.host.must({ type: 'station.add', code: 'H-201', name: 'One', lat: 34.32, lon: 47.08 });
    await desk.host.must({ type: 'unit.add', code: 'H-2013' });
    await desk.host.must({ type: 'hospital.add', name: 'General', ...drill.place });
    const record = await createExercise(desk, drill, { fleet: 'own' });
    const play = (command) => desk.host.must(command, `/records/${record}`);

    await openRunTab(desk, 'run.list');
    await desk.button('run.control').click();
    const player = await openPlayerWindow(desk);
    await expect(player.page).toHaveTitle(new RegExp(`^${t('mode.exercise')} · ${t('run.role.player')}`));
    await expect(player.panel).toContainText(drill.briefing[language]);

    // The call arrives, and stays in view on the screen where it is taken.
    await startClock(desk);
    await expect(strip(player)).toContainText(t('run.runningAt', { speed: 1 }));
    await pauseClock(desk);
    await skipAhead(desk);
    await expect(strip(player).locator('time')).toContainText(words.digits('+00:02'));
    await desk.button('run.step.call', {}, banners(player)).click();
    await expect(player.panel).toHaveAccessibleName(t('taking.title'));
    await expect(banners(player)).toContainText(textOf('call'));
    await player.screenshot('call');
    await player.button('run.putAway').click();

    const incidentId = await play({ type: 'incident.open', hazard: 'other', ...drill.place });
    await play({ type: 'unit.send', code: 'H-2013', incidentId });
    await skipAhead(desk, 15);
    await skipAhead(desk, 15);
    await expect(injectRow(desk, textOf('call')).locator('[data-state]')).toHaveText(t('run.outcome.inTime'));
    const toll = injectRow(desk, textOf('toll'));
    await expect(toll.locator('[data-state]')).toHaveText(t('run.outcome.missed'));
    await desk.button('run.hold', {}, injectRow(desk, textOf('late'))).click();
    await desk.button('run.fire', {}, injectRow(desk, textOf('mast'))).click();
    await expect(desk.button('run.skipToNext')).toBeDisabled();
    await look(desk, 'controller');
    await desk.button('run.markAnswered', {}, toll).click();
    await expect(toll).toContainText(t('run.byHand'));

    await openRunTab(player);
    await expect(banners(player)).toContainText(t('run.linksDown', { time: '§' }).split(/\p{Cf}?§/u)[0]);
    const sightings = player.section('run.sightings');
    await expect(sightings).toContainText(t('run.waiting', { total: 4 }));
    await look(player, 'player');
    await desk.button('category.red', {}, sightings).first().click();
    await expect(sightings).toContainText(t('run.waiting', { total: 3 }));
    await expect(player.page.locator('body')).not.toContainText('SECRET');

    await desk.choose(t('run.view.truth'), desk.panel);
    const totals = desk.panel.getByRole('row', { name: t('casualties.title') }).getByRole('cell');
    await expect(totals).toHaveText([4, 1].map((total) => words.number(total)));
    await desk.screenshot('truth');
    await desk.choose(t('run.view.observations'), desk.panel);
    await desk.field('run.observation').fill('Quick to open the incident');
    await desk.field('run.objective').selectOption('alert');
    await desk.button('run.observe').click();
    await expect(injectRow(desk, 'Quick to open')).toContainText(drill.objectives[0].text[language]);
    await desk.screenshot('observations');

    // The level falls due by the exercise's clock, while the real one has hardly moved.
    const reassessment = player.page.getByRole('row').filter({ hasText: t('due.reassess') });
    await player.page.keyboard.press('F7');
    await expect(reassessment).toBeVisible();
    await expect(reassessment.locator('.stale')).toHaveCount(0);
    await skipAhead(desk, 360);
    await expect(reassessment.locator('.stale')).toBeVisible();
    await player.page.keyboard.press('Escape');
    await expect(player.page.getByRole('alert').filter({ hasText: t('due.late') })).toBeVisible();

    await desk.button('run.resume').click();
    await expect(desk.button('run.pause')).toBeVisible();
    await desk.killAndRestart();
    await player.page.reload();
    for (const window of [desk, player]) {
      await expect(strip(window)).toContainText(t('run.phase.paused'));
      await expect(strip(window).locator('time')).toContainText(words.digits('+06:32'));
    }
    await expect(strip(player)).toContainText(t('run.role.player'));

    await desk.host.must({ type: 'radio.log', line: 'H-2013 10-33' });
    const liveAlarm = page
      .getByRole('alert')
      .filter({ hasText: t('mode.live') })
      .filter({ hasText: 'H-2013' });
    await expect(liveAlarm).toBeVisible();
    await endExercise(desk);
    await look(desk, 'live-alarm');
    await desk.button('run.toLiveAlarm', {}, liveAlarm).click();
    await expect(desk.button('radio.acknowledge')).toBeVisible();
    await expect(desk.topBar).toContainText(t('incident.none'));
    await expect(page).toHaveTitle(t('app.name'));

    await player.open('incident.panel');
    await player.page.reload();
    await expect(strip(player)).toBeVisible();
    await expect(player.panel).toHaveAccessibleName(t('incident.panel'));

    await openRunTab(desk, 'run.list');
    await expect(desk.panel).toContainText(t('run.phase.ended'));
    await desk.screenshot('list');
    await desk.button('run.remove').click();
    await desk.button('run.remove', {}, desk.dialog).click();
    await expect(desk.panel).toContainText(t('run.none'));
    await expect(player.dialog).toContainText(t('run.removedHint'));
    await expect(player.page.locator('.status-bar')).toContainText(t('mode.live'));
  });
}
