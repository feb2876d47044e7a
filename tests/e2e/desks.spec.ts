import { expect, test } from './desk';
import {
  addAccount,
  joinedDesk,
  openSettings,
  PASSWORD,
  signIn,
  switchDesksOn,
  tryPassword,
} from './steps/desks';

const NAME = 'Maryam Karimi';

async function openIncident({ host }) {
  const incidentId = await host.must({ type: 'incident.open', hazard: 'road-crash', lat: 34.31, lon: 47.07 });
  const casualtyId = await host.must({ type: 'casualty.tag', incidentId, tag: '100', category: 'red' });
  await host.must({ type: 'card.fill', casualtyId, name: NAME, age: 30 });
}

test('two desks join over TLS, collide on one card, and one is revoked', async ({ desk, browser }) => {
  await openIncident(desk);
  await desk.begin({ language: 'en' });
  await openSettings(desk, 'settings.accounts');
  await addAccount(desk, 'Sara', 'coordinator');
  await addAccount(desk, 'Reza', 'commander');
  await desk.screenshot('accounts');
  const url = await switchDesksOn(desk);
  expect(url).toMatch(/^https:\/\/127\.0\.0\.1:\d+/);

  const [sara, reza] = await Promise.all([joinedDesk(desk, browser, url), joinedDesk(desk, browser, url)]);
  await tryPassword(sara, 'Sara', 'not her password');
  for (const { t } of [desk, sara])
    await expect(sara.page.getByRole('alert')).toContainText(t('refusal.signIn.wrong'));
  await sara.screenshot('sign-in');
  await Promise.all([signIn(sara, 'Sara'), signIn(reza, 'Reza', 'en')]);
  for (const each of [sara, reza]) await each.search('100', NAME);

  const save = ({ button }) => button('card.submit').click();
  const collision = (each) => each.dialog.getByRole('alert');
  await reza.field('card.findings').fill('Left leg');
  await reza.field('card.belongings').fill('A ring');
  await sara.field('card.findings').fill('پای راست');
  await sara.field('card.treatment').fill('Splint');
  await save(sara);
  await expect(reza.field('card.treatment')).toHaveValue('Splint');
  await save(reza);
  await expect(collision(reza)).toContainText(/Sara changed this at .*\d\d:\d\d.*پای راست/);
  await expect(reza.field('card.findings')).toHaveValue('Left leg');
  await reza.screenshot('collision-en');
  await sara.field('card.findings').fill('هر دو پا');
  await sara.field('card.description').fill('روسری آبی');
  await reza.button('collision.keepMine').click();
  await expect(sara.field('card.belongings')).toHaveValue('A ring');

  await save(sara);
  await expect(collision(sara)).toContainText('Left leg');
  await sara.screenshot('collision-fa');
  await sara.button('collision.takeTheirs').click();
  await expect(sara.field('card.findings')).toHaveValue('Left leg');
  await save(sara);
  await expect(reza.field('card.description')).toHaveValue('روسری آبی');

  await reza.page.keyboard.press('Escape');
  expect(reza.heard.join()).toContain(NAME);
  await reza.search(reza.t('map.wall'));
  await expect.poll(() => reza.heard[0] ?? NAME).not.toContain(NAME);

  const row = desk.section('desks.signedIn').getByRole('listitem').filter({ hasText: 'Sara' });
  await expect(row).toBeVisible();
  await desk.screenshot('desks');
  await desk.button('desks.revoke', {}, row).click();
  await expect(sara.page.getByText(sara.t('signIn.ended'))).toBeVisible();
  await expect.poll(() => sara.page.evaluate(() => localStorage.length).catch(() => 1)).toBe(0);
  expect([...sara.faults, ...reza.faults]).toEqual([]);
  for (const { page } of [sara, reza]) await page.context().close();
});

/** What reaches past the screen's sides, and what is too small for a finger. */
const unfit = ({ page }) =>
  page.evaluate(() => {
    const shown = [
      ...document.querySelectorAll('button, select, input[id]:not([type=radio]), label[for]:has(span)'),
    ];
    const small = shown.filter((each) => {
      const { width, height, left, right } = each.getBoundingClientRect();
      const isOut = left < -1 || right > innerWidth + 1;
      return each.checkVisibility({ visibilityProperty: true }) && (Math.min(width, height) < 43.5 || isOut);
    });
    const wide = [...document.querySelectorAll('html, .frame, .panel, .top-bar, .status-bar')].filter(
      (each) => each.scrollWidth > each.clientWidth + 1,
    );
    return [...small, ...wide].map((each) => each.outerHTML.slice(0, 160));
  });

test('a scene officer tags by touch on a tablet, and a viewer sees no name', async ({ desk, browser }) => {
  await openIncident(desk);
  for (const [name, role] of Object.entries({ Omid: 'scene-officer', Guest: 'viewer' })) {
    const body = JSON.stringify({ name, roles: [role], password: PASSWORD });
    await desk.host.request('/accounts', { method: 'POST', body });
  }
  await desk.begin({ language: 'fa' });
  const url = await switchDesksOn(desk);
  await desk.screenshot('desks-fa');

  const tablet = await joinedDesk(desk, browser, url, {
    hasTouch: true,
    viewport: { width: 768, height: 1024 },
  });
  const { t, field, button, page, panel, dialog } = tablet;
  // After a few wrong passwords the screen says how long to wait, in both languages.
  await expect(async () => {
    await tryPassword(tablet, 'Nobody', 'a wrong password');
    expect(await page.locator('.note').innerText()).toMatch(/ثانیه[^]*Try again in \d+ s/);
  }).toPass({ intervals: [0], timeout: 20_000 });
  await signIn(tablet, 'Omid');
  await expect(field('scene.tag')).toHaveAttribute('inputmode', 'numeric');
  await expect(page.locator('.map')).toBeHidden();
  for (const [index, [width, height]] of [
    [768, 1024],
    [1024, 768],
    [600, 900],
  ].entries()) {
    await page.setViewportSize({ width, height });
    await field('scene.tag').fill(`۲۰${'۱۲۳'[index]}`);
    const yellow = panel.locator('.triage-key[data-colour=yellow]');
    await yellow.tap();
    await expect(yellow.locator('b')).toHaveText(tablet.words.number(index + 1));
    await tablet.screenshot(`tablet-${width}`);
    expect.soft(await unfit(tablet)).toEqual([]);
  }
  await button('triage.guide').tap();
  await expect(dialog.getByRole('group')).toBeVisible();
  expect.soft(await unfit(tablet)).toEqual([]);
  await button('action.close').tap();
  await panel.getByRole('button', { name: '100' }).tap();
  await expect(field('ics.holder')).toHaveValue(NAME);
  await tablet.screenshot('tablet-card');
  await button('action.close').tap();
  await button('tablet.map').tap();
  await expect(tablet.map).toBeVisible();

  await tablet.open('settings.title');
  await expect(field('centre.operator')).toHaveCount(0);
  await expect(panel.getByText(t('settings.accounts'), { exact: true })).toHaveCount(0);
  await button('accounts.changePassword').tap();
  await field('accounts.currentPassword').fill(PASSWORD);
  for (const key of ['accounts.newPassword', 'accounts.passwordAgain'])
    await field(key).fill('four green doors');
  await button('action.save', {}, dialog).tap();
  await expect(panel).toContainText(t('accounts.passwordChanged'));
  await Promise.all([page.waitForEvent('load'), button('accounts.signOut').tap()]);

  await page.setViewportSize({ width: 1366, height: 768 });
  await signIn(tablet, 'Guest', 'en');
  const rail = page.getByRole('navigation', { name: t('app.panels') });
  for (const key of ['scene.panel', 'taking.title']) await expect(button(key, {}, rail)).toHaveCount(0);
  await tablet.open('log.title');
  await expect(panel).toContainText('Omid');
  await expect(panel.getByRole('textbox')).toHaveCount(0);
  await tablet.open('sitrep.panel');
  await expect(field('sitrep.interval')).toBeDisabled();
  await tablet.open('casualties.title');
  await expect(panel).toContainText(`${t('identity.withheld')} · 30`);
  await expect(panel.getByRole('button', { name: t('flow.redWaiting') })).toBeVisible();
  await tablet.screenshot('viewer');
  await tablet.search('100', t('scene.casualty', { tag: '100' }));
  await expect(field('ics.holder')).toHaveValue(t('identity.withheld'));
  await expect(field('card.age')).toBeDisabled();
  await expect(button('card.submit')).toHaveCount(0);
  await tablet.screenshot('viewer-card');
  expect(tablet.heard.join()).not.toContain(NAME);
  expect(tablet.faults).toEqual([]);
  await page.context().close();
});
