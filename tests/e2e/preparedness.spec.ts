import AxeBuilder from '@axe-core/playwright';
import { shippedScenarios } from '../../shared/exercises/shipped';
import { yearOf } from '../../shared/preparedness/years';
import { DAY, wallClock } from '../../shared/text/dates';
import { KERMANSHAH } from '../support/ledger';
import { expect, test } from './desk';
import { createExercise, enterExercise } from './steps/exercise-run';
import { add, fillIn, openPreparedness, save } from './steps/preparedness';

for (const [language, theme] of [
  ['en', 'dark'],
  ['fa', 'light'],
]) {
  test(`a centre keeps its preparedness, and an exercise adds to it (${language})`, async ({
    desk,
    page,
  }) => {
    const { host, panel, dialog } = desk;
    await desk.begin({ language, theme });
    const { t, words } = desk;
    const inDays = (days) => words.date(Date.now() + days * DAY);
    const year = yearOf(wallClock(Date.now(), 'gregorian', 'Asia/Tehran').date);
    const row = (text) => panel.getByRole('row').filter({ hasText: text });
    const overdue = panel.locator('.stats dd').first();
    for (const name of ['Sara Karimi', 'Ali Rahimi']) await host.must({ type: 'person.add', name });

    await openPreparedness(desk, 'calendar');
    await expect(overdue).toHaveText(words.number(0));

    await openPreparedness(desk, 'partners');
    await add(desk, 'prep.addPartner', { 'prep.name': 'هلال‌احمر' });
    await add(desk, 'prep.addContact', { 'prep.name': 'Duty desk', 'prep.phone': '083 112' });
    await desk.button('prep.addAgreement').click();
    await fillIn(desk, { 'prep.subject': 'Air transport', 'prep.expiresOn': '۱۴۰۴/۱۲/۳۰' });
    await desk.button('action.save').click();
    await expect(desk.field('prep.expiresOn', dialog)).toHaveAttribute('aria-invalid', 'true');
    await save(desk, { 'prep.expiresOn': inDays(20) });
    await expect(row('Air transport')).toContainText(t('prep.expiring'));
    await desk.screenshot('partners');
    await desk.button('prep.editNamed', { name: 'Duty desk' }).click();
    await desk.button('prep.remove').click();
    await desk.button('prep.remove', {}, dialog.last()).click();
    await expect(desk.section('prep.contacts')).toContainText(t('prep.noContacts'));

    const siteId = await host.must({ type: 'riskSite.add', name: 'Station 1' });
    const scores = { hazardScore: 3, vulnerability: 4, capacity: 2 };
    await host.must({ type: 'risk.rate', siteId, year: year - 1, hazard: 'flood', scores });
    await openPreparedness(desk, 'risk');
    await add(desk, 'prep.addHazard', { 'prep.score.hazardScore': '5', 'prep.score.capacity': '1' });
    await expect(row('Station 1')).toContainText(`${words.number(15)}${t('prep.band.extreme')}`);
    await expect(row('Station 1')).toContainText(words.digits(String(year - 1)));
    await desk.screenshot('risk');
    expect(
      (await new AxeBuilder({ page }).setLegacyMode().include('.prep-matrix').analyze()).violations,
    ).toEqual([]);
    await desk.button('prep.confirmCarried').click();
    await expect(row('Station 1')).not.toContainText(words.digits(String(year - 1)));

    await openPreparedness(desk, 'stock');
    await add(desk, 'prep.addBag', { 'prep.bags': '۲' });
    await add(desk, 'prep.checkStore', { 'prep.bag.cards': '130' });
    await expect(row(t('prep.bag.cards'))).toContainText([130, 200, 70].map(words.number).join(''));
    await desk.screenshot('stock');

    const record = await createExercise(desk, shippedScenarios()[0]);
    const play = (command) => host.must(command, `/records/${record}`);
    await play({ type: 'exercise.setClock', phase: 'running' });
    const incidentId = await play({ type: 'incident.open', hazard: 'road-crash', ...KERMANSHAH });
    await play({ type: 'ics.fill', incidentId, position: 'commander', name: 'sara karimi' });
    await play({ type: 'ics.fill', incidentId, position: 'safety', name: 'A visitor' });
    await play({ type: 'exercise.observe', text: 'Nobody rang the hospital', verdict: 'weakness' });
    await play({ type: 'exercise.setClock', phase: 'ended' });
    await enterExercise(desk, record);
    await desk.open('exercises.title');
    await desk.choose(t('afterAction.title'), panel.locator('.tabbed'));
    await desk.button('prep.recordParticipants').click();
    await expect(dialog.getByRole('checkbox', { name: 'Sara Karimi' })).toBeChecked();
    await expect(dialog).toContainText('A visitor');
    await desk.screenshot('participants');
    await save(desk, { 'prep.heading': 'Bus drill' });
    await desk.button('prep.participantsRecorded').click();
    await desk.field('prep.addParticipant', dialog).fill('Ali');
    await page.getByRole('option', { name: 'Ali Rahimi' }).click();
    await save(desk);
    await add(desk, 'prep.track', {
      'prep.action': 'Write a call card',
      'prep.owner': 'Sara',
      'prep.dueOn': inDays(-2),
    });

    await page.goto(`${host.url}/?record=main`);
    await desk.button('prep.lateCount', { late: 1 }).click();
    await expect(overdue).toHaveText(words.number(1));
    await desk.screenshot('calendar');
    await desk.section('prep.pressing').getByText('Write a call card').click();
    await expect(row('Write a call card')).toContainText('Nobody rang the hospital');
    await desk.screenshot('lessons');
    await desk.button('prep.editNamed', { name: 'Write a call card' }).click();
    await save(desk, { 'prep.progressField': '100' });
    await expect(desk.button('prep.lateCount', { late: 1 })).toBeHidden();

    await openPreparedness(desk, 'training');
    await expect(row('Bus drill')).toHaveText([/Sara Karimi.*Ali Rahimi/]);
    await desk.screenshot('training');
    await openPreparedness(desk, 'staff');
    await expect(row('Sara Karimi')).toContainText(t('prep.outOf', { taken: 1, asked: 2 }));
    await desk.screenshot('staff');
    await panel.getByRole('button', { name: 'Sara Karimi' }).click();
    await expect(dialog).toContainText('Bus drill');
    await desk.screenshot('person');
  });
}
