import { readFileSync } from 'node:fs';
import zxing from '@zxing/library';
import { expect, test } from './desk';

/** Scans the middle line of a picture, as a hand scanner does. */
async function scan(page, picture) {
  const line = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(image.width, 1).getContext('2d');
      canvas.drawImage(image, 0, -Math.round(image.height / 2));
      return [...canvas.getImageData(0, 0, image.width, 1).data.filter((_, index) => index % 4 === 0)];
    },
    [...picture],
  );
  const source = new zxing.RGBLuminanceSource(Uint8ClampedArray.from(line), line.length, 1);
  return new zxing.Code128Reader()
    .decode(new zxing.BinaryBitmap(new zxing.GlobalHistogramBinarizer(source)))
    .getText();
}

test.use({ deviceScaleFactor: 2 });

for (const language of ['en', 'fa']) {
  test(`a casualty list goes in and out, and tags are printed past it (${language})`, async ({
    desk,
    page,
  }, testInfo) => {
    await desk.begin({ language });
    await desk.host.must({ type: 'incident.open', hazard: 'road-crash', lat: 34.3, lon: 47.1 });
    await desk.open('casualties.title');
    await desk.choose(desk.t('casualties.files'));
    const chooser = page.waitForEvent('filechooser');
    await desk.button('files.choose').click();
    const buffer = Buffer.from(
      'شماره کارت,رنگ,نام,کد ملی\nK-102,قرمز,مریم آزمون,12345679\nK-103,سبز,,1234567890',
    );
    await (await chooser).setFiles({ name: 'list.csv', mimeType: 'text/csv', buffer });
    await expect(desk.button('files.import')).toBeEnabled();
    await desk.screenshot('files');
    await desk.button('files.import').click();
    await expect(page.getByText(desk.t('files.stored'), { exact: true })).toBeVisible();

    const saved = async () => {
      const download = page.waitForEvent('download');
      await page
        .getByRole('group', { name: desk.t('files.export'), exact: true })
        .getByText('CSV')
        .click();
      return readFileSync(await (await download).path(), 'utf8');
    };
    const anonymous = await saved();
    expect(anonymous).toContain('K-102,red');
    expect(anonymous).not.toMatch(/مریم|12345679/);
    await desk.field('casualtyFile.identities').check();
    expect(await saved()).toContain('مریم آزمون,0012345679');

    await desk.choose(desk.t('casualties.tags'));
    await desk.field('tags.prefix').fill('ک');
    await expect(desk.button('tags.print')).toBeDisabled();
    await desk.field('tags.prefix').fill('k-');
    await desk.field('tags.count').fill('۸');
    await expect(desk.panel).toContainText(desk.t('tags.skipped', { total: 2 }));
    await desk.screenshot('tags');
    await page.emulateMedia({ media: 'print' });
    const barcodes = page.locator('.print-only').getByRole('img');
    await expect(barcodes).toHaveCount(8);
    expect(await scan(page, await barcodes.nth(1).screenshot())).toBe('K-104');
    const pdf = await page.pdf({ path: testInfo.outputPath('tags.pdf'), preferCSSPageSize: true });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
  });
}
