import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './desk';

for (const language of ['en', 'fa'])
  test(`an administrator backs up, is told of a missing folder, and restores (${language})`, async ({
    desk,
    page,
  }, info) => {
    await desk.begin({ language });
    await desk.host.must({ type: 'log.add', text: 'Kept' });
    await desk.open('settings.title');
    await desk.choose(desk.t('care.tab'), desk.panel);
    const mark = desk.button('care.mark', {}, desk.statusBar);
    const second = desk
      .section('care.title')
      .getByRole('listitem')
      .filter({ hasText: desk.t('care.second') });

    const stick = info.outputPath('stick');
    await desk.field('backup.secondFolder').fill(stick);
    await desk.button('backup.save').click();
    await expect(second).toContainText(desk.t('refusal.backup.noFolder'), { timeout: 20_000 });
    await expect(mark).toBeVisible();
    await desk.screenshot('missing-folder');
    await desk.host.must({ type: 'log.add', text: 'Later' });

    if (language === 'en') {
      mkdirSync(stick, { recursive: true });
      const download = page.waitForEvent('download');
      await desk.button('backup.toFile').click();
      const buffer = readFileSync(await (await download).path());
      await desk.button('backup.now').click();
      await expect(second).not.toContainText(desk.t('refusal.backup.noFolder'), { timeout: 20_000 });
      expect(readdirSync(stick)).toHaveLength(1);
      await desk.host.must({ type: 'log.add', text: 'Too late' });
      const give = (bytes) =>
        desk.panel
          .locator('input[type=file]')
          .setInputFiles({ name: 'centre.eocbackup', mimeType: '', buffer: bytes });
      await give(buffer.subarray(0, 999));
      await desk.button('restore.confirm').click();
      await expect(desk.dialog).toContainText(desk.t('refusal.restore.cut'));
      await desk.button('action.cancel', {}, desk.dialog).click();
      await give(buffer);
    } else {
      await desk.button('restore.this').click();
    }
    await desk.screenshot('restore');
    await Promise.all([page.waitForEvent('load'), desk.button('restore.confirm').click()]);
    await desk.open('settings.title');
    await desk.choose(desk.t('care.tab'), desk.panel);
    await expect(desk.section('care.title').getByRole('status')).toBeVisible();
    await desk.screenshot('restored');
    const notes = (await desk.host.get('/log?type=note.added')).map(({ text }) => text);
    expect(notes).toEqual(language === 'en' ? ['Kept', 'Later'] : ['Kept']);
  });
