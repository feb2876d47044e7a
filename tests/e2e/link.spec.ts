import { join } from 'node:path';
import { runEoc, serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { NO_NATS, noHub } from '../support/nats';
import { makeCertificates, startShipped } from '../support/shipped-hub';
import { expect, test as base } from './desk';

const PASSPHRASE = 'چهار واژه برای بسته';
const PATIENT = { timeout: 30_000 };

const test = base.extend({
  network: async ({ desk }, use) => {
    const { folder, remove } = makeScratchFolder();
    const hub = await startShipped('hub', join(folder, 'hub'), await makeCertificates());
    const ilam = await serve(join(folder, 'ilam'));
    await ilam.request('/link', { method: 'PUT', body: JSON.stringify(hub.login('ilam')) });
    const choose = async (key, files) => {
      const [chooser] = await Promise.all([desk.page.waitForEvent('filechooser'), desk.button(key).click()]);
      await chooser.setFiles(files);
    };
    await use({ folder, hub, ilam, choose });
    await Promise.all([hub.kill(), ilam.kill()]);
    remove();
  },
});

test.skip(noHub, NO_NATS);

for (const language of ['en', 'fa']) {
  test(`a centre joins a hub, goes on without it, and carries bundles (${language})`, async ({
    desk,
    page,
    network,
  }) => {
    const { folder, hub, ilam, choose } = network;
    const { t } = desk;
    const mark = (state, unsent = 0) => desk.button(`hub.state.${state}`, { unsent }, desk.statusBar);
    const login = hub.login('kermanshah');
    await desk.begin({ language, theme: language === 'fa' ? 'light' : 'dark' });

    await mark('off').click();
    await desk.field('hub.address').fill(login.hub);
    await desk.field('hub.user').fill(login.user);
    await desk.field('hub.password').fill('mistyped');
    await choose('hub.ca.choose', join(folder, 'hub', 'ca.pem'));
    await desk.field('hub.sharePersonal').check();
    await expect(desk.panel).toContainText(t('hub.sharePersonal.warning'));
    await desk.screenshot('join');
    await desk.field('hub.sharePersonal').uncheck();
    await desk.field('hub.ownRegion').check();
    await desk.button('hub.join').click();
    await expect(desk.section('hub.status')).toContainText(t('link.cause.credentials'), PATIENT);
    await desk.field('hub.password').fill(login.password);
    await desk.button('hub.save').click();
    await expect(mark('linked')).toBeVisible(PATIENT);
    expect((await desk.host.get('/link')).settings).toMatchObject({
      sharePersonal: false,
      ownRegionOnly: true,
    });
    expect(JSON.stringify(await desk.host.get('/desk'))).not.toContain(login.password);
    await desk.screenshot('linked');

    await ilam.must({ type: 'log.add', text: 'Ilam has four ambulances free' });
    await desk.open('log.panel');
    await expect(desk.panel).toContainText('Ilam has four ambulances free', PATIENT);

    await hub.kill();
    await desk.host.must({ type: 'log.add', text: 'Written while alone' });
    await ilam.must({ type: 'log.add', text: 'Came on a stick' });
    await mark('down', 1).click(PATIENT);
    await expect(desk.statusBar).toContainText(t('link.up'));
    await desk.screenshot('alone');

    await desk.button('bundle.out').click();
    await desk.field('bundle.passphrase').fill(PASSPHRASE);
    await desk.button('bundle.save').click();
    await expect(desk.dialog).toContainText(t('refusal.bundle.mismatch'));
    await desk.field('bundle.again').fill(PASSPHRASE);
    await desk.screenshot('out');
    const [download] = await Promise.all([page.waitForEvent('download'), desk.button('bundle.save').click()]);

    await ilam.stop();
    const atIlam = (...args) =>
      runEoc(['bundle', ...args, '--data', join(folder, 'ilam'), '--json'], {
        env: { ...process.env, EOC_PASSPHRASE: PASSPHRASE },
      });
    expect(JSON.parse(atIlam('import', await download.path()).stdout)).toMatchObject({ added: 1 });
    atIlam('export', join(folder, 'ilam.eocbundle'));

    await choose('bundle.in', join(folder, 'ilam.eocbundle'));
    const before = await desk.host.get('/log');
    await desk.field('bundle.passphrase').fill('another phrase');
    await desk.button('bundle.take').click();
    await expect(desk.dialog).toContainText(t('refusal.bundle.passphrase'), PATIENT);
    expect(await desk.host.get('/log')).toEqual(before);
    await desk.screenshot('wrong');
    await desk.field('bundle.passphrase').fill(PASSPHRASE);
    await desk.button('bundle.take').click();
    await expect(desk.section('bundle.title').getByRole('status')).toBeInViewport(PATIENT);
    await desk.screenshot('taken');

    await desk.button('hub.leave').click();
    await expect(mark('off')).toBeVisible();
    await desk.open('log.panel');
    await expect(desk.panel).toContainText('Came on a stick');
  });
}
