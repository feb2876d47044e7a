import { readFileSync } from 'node:fs';
import { capXml, mockServer, quakeFeed } from '../support/alerts';
import { expect, test } from './desk';
import { confirmWarning, openIncidentFromWarning, openWarnings, receiveWarning } from './steps/warnings';

const typed = {
  en: { town: 'Kermanshah', headline: 'Strong shaking <b>felt</b>', source: 'Red Crescent', who: 'Governor' },
  fa: { town: 'کرمانشاه', headline: 'لرزش شدید در کرمانشاه', source: 'هلال احمر', who: 'استاندار' },
};

for (const [language, { who, ...report }] of Object.entries(typed)) {
  test(`warnings come by hand, file and feed, and one becomes an incident (${language})`, async ({
    desk,
    page,
  }) => {
    await desk.begin({ language, theme: language === 'fa' ? 'light' : 'dark' });
    await receiveWarning(desk, { ...report, magnitude: 6.4 });
    await confirmWarning(desk);
    await desk.field('warnings.who', desk.panel).first().fill(who);
    await desk.button('warnings.tell').click();
    await expect(desk.section('warnings.told').getByRole('listitem')).toContainText(who);
    await desk.button('warnings.colour.red').click();
    await expect(desk.panel).toContainText(desk.t('warnings.expected.red'));
    await desk.button('warnings.toldAgain').click();
    await expect(desk.button('warnings.toldAgain')).toBeHidden();

    const download = page.waitForEvent('download');
    await desk.button('warnings.issueAlert').click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain('<value>6.4</value>');
    await desk.screenshot('passed-on');
    await desk.button('paper.show').click();
    await expect(desk.dialog.getByRole('cell', { name: who })).toHaveCount(2);
    await desk.screenshot('paper');
    await page.keyboard.press('Escape');
    await openIncidentFromWarning(desk);
    await expect(desk.field('figure.magnitude')).toHaveValue(desk.words.digits('6.4'));

    await openWarnings(desk, 'warnings.files');
    const chooser = page.waitForEvent('filechooser');
    await desk.button('files.choose').click();
    await (
      await chooser
    ).setFiles({ name: 'flood.xml', mimeType: 'text/xml', buffer: Buffer.from(capXml()) });
    await desk.button('files.import').click();
    await expect(desk.panel.getByText(desk.t('files.stored'), { exact: true })).toBeVisible();

    const server = await mockServer({ '/quakes': quakeFeed({}, { id: 'far', lon: 140 }) });
    await openWarnings(desk, 'warnings.feeds');
    for (const path of ['quakes', 'gone']) {
      await desk.field('warnings.feed.address').fill(`${server.url}/${path}`);
      await desk.button('warnings.feed.add').click();
      await expect(desk.field('warnings.feed.address')).toHaveValue('');
    }
    await expect(desk.panel).toContainText(desk.t('refusal.feed.refused', { status: '404' }));
    await expect(desk.statusBar).toContainText(desk.t('warnings.feed.failing', { failing: 1 }));
    await desk.screenshot('feeds');

    await openWarnings(desk);
    await desk.button('warnings.back').click();
    await expect(desk.section('warnings.live').getByRole('listitem')).toHaveCount(3);
    server.close();
    await desk.screenshot('list');
    await desk.panel.getByRole('button', { name: 'Flash flood' }).click();
    await desk.screenshot('alert');
    await desk.button('warnings.link').click();
    await expect(desk.button('warnings.openIncident')).toBeHidden();
  });
}
