import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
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

    // Beside the centre's record lies a sample that has lost an archive.
    const lost = 'records/sample/archive/000000000001-000000000004-3a336d9f.sqlite';
    cpSync(new URL('../fixtures/record-v2', import.meta.url), join(desk.folder, 'records/sample'), {
      recursive: true,
    });
    rmSync(join(desk.folder, lost));

    const stick = info.outputPath('stick');
    await desk.field('backup.secondFolder').fill(stick);
    await desk.button('backup.save').click();
    await expect(second).toContainText(desk.t('refusal.backup.noFolder'), { timeout: 20_000 });
    await expect(mark).toHaveAttribute('title', new RegExp(desk.t('care.second')));
    await expect(desk.section('care.title')).toContainText(desk.t('backup.lacks', { files: lost }));
    await desk.screenshot('missing-folder');
    await desk.host.must({ type: 'log.add', text: 'Later' });

    if (language === 'en') {
      mkdirSync(stick, { recursive: true });
      const download = page.waitForEvent('download');
      await desk.button('backup.toFile').click();
      const buffer = readFileSync(await (await download).path());
      await desk.button('backup.now').click();
      await expect(second).not.toContainText(desk.t('refusal.backup.noFolder'), { timeout: 20_000 });
      await expect(desk.panel).toContainText(desk.t('backup.doneInPart'));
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
