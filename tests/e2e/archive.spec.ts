import { RecordStore } from '../../electron/host/storage/record-store';
import { serveWithClock } from '../support/eoc';
import { pastWork } from '../support/past-work';
import { expect, test } from './desk';

/** A centre whose calls and incidents of March 2025 have been archived. */
async function beginWithArchive(desk, language) {
  await desk.host.stop();
  const store = await RecordStore.open(desk.folder, { entitiesPerCaseFile: 4 });
  store.receive(
    pastWork()
      .room.events()
      .map((event) => ({ ...event, origin: `${store.consoleId}.past` })),
  );
  await store.close();
  desk.host = await serveWithClock(desk.folder);
  await desk.begin({ language, theme: language === 'fa' ? 'light' : 'dark' });
}

for (const language of ['fa', 'en']) {
  test(`archived work is found, read, reported on and replayed (${language})`, async ({ desk, page }) => {
    await beginWithArchive(desk, language);
    const { t, panel } = desk;
    const rows = panel.getByRole('listitem');

    await test.step('a family asks after someone from an old crash', async () => {
      await desk.search(t('find.title'));
      await desk.field('find.label').fill('مریم');
      await expect(panel).toContainText(t('find.nobody'));
      await desk.screenshot('find');
      await desk.button('archive.older.incident').click();
      await expect(rows).toHaveText([/Generated bus crash.*K-17 · مریم ساختگی/]);
      await desk.field('archive.find.incident').fill('');
      await expect(rows).toHaveCount(2);
      await desk.screenshot('incidents');
      await rows.getByRole('button', { name: /Generated bus crash/ }).press('Enter');
      await expect(desk.button('archive.back')).toBeFocused();
      await expect(desk.section('log.title')).toContainText('K-17');
      await desk.screenshot('incident');
      await desk.button('afterAction.report').click();
      await expect(panel).toContainText('Generated bus crash');
      await desk.search(t('find.title'));
      await desk.field('find.label').fill('مریم');
      await expect(panel).toContainText('K-17');
    });

    await test.step('response times still count the archived calls', async () => {
      await desk.search(t('dispatch.times.title'));
      await desk.choose(t('dispatch.period.ever'), panel);
      await expect(panel.getByRole('definition').first()).toHaveText(desk.words.number(3));
      await desk.screenshot('times');
    });

    await test.step('a call is found by its day and phone, and its mission replayed', async () => {
      await desk.search(t('archive.tab'));
      await desk.button('archive.back').click();
      await desk.choose(t('archive.kind.call'), panel);
      await expect(rows).toHaveCount(3);
      await desk.screenshot('calls');
      await desk.field('archive.from').fill('۱۴۰۴/۰۱/۰۱');
      await expect(panel).toContainText(t('field.nothingFound'));
      await desk.field('archive.from').fill('1403/12/30');
      await desk.field('archive.find.call').fill('0912 0000001');
      await expect(rows).toHaveCount(1);
      await rows.getByRole('button').click();
      await expect(desk.section('log.title')).toContainText(t('mission.step.on-scene'));
      await desk.screenshot('call');
      await desk.button('replay.title').click();
      const slider = page.getByRole('slider');
      await expect(desk.section('log.title')).not.toContainText(t('mission.step.on-scene'));
      await slider.press('End');
      await expect(desk.section('log.title')).toContainText(t('mission.step.on-scene'));
      await desk.screenshot('replay');
    });
  });
}
