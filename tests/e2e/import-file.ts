import { expect } from './desk';

export async function chooseFile(desk, kind, { name, buffer }) {
  await desk.open('registers.title');
  await desk.choose(desk.t('registers.files'));
  await desk.field('files.kind').selectOption(kind);
  const chooser = desk.page.waitForEvent('filechooser');
  await desk.button('files.choose').click();
  await (await chooser).setFiles({ name, buffer, mimeType: 'application/octet-stream' });
}

/** Imports a file that has no problems, from the screen. */
export async function importFile(desk, kind, file) {
  await chooseFile(desk, kind, file);
  await desk.button('files.import').click();
  await expect(desk.panel.getByText(desk.t('files.stored'), { exact: true })).toBeVisible({
    timeout: 30_000,
  });
}
