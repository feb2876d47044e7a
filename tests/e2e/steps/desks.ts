import { expect } from '../desk';

export const PASSWORD = 'three red lanterns';

export async function openSettings(desk, tab) {
  await desk.open('settings.title');
  await desk.choose(desk.t(tab), desk.panel.locator('.panel-head'));
}

/** Switches desks on, on loopback, and returns the address that the screen gives out. */
export async function switchDesksOn(desk) {
  await openSettings(desk, 'settings.desks');
  await desk.field('desks.on').check();
  await desk.field('desks.address').selectOption('127.0.0.1');
  await desk.field('desks.port').fill(desk.words.digits('0'));
  await desk.button('action.save').click();
  return desk.section('desks.give').getByRole('listitem').first().innerText();
}

export async function addAccount(desk, name, role) {
  await desk.button('accounts.add').click();
  await desk.field('accounts.name', desk.dialog).fill(name);
  await desk.field('accounts.password', desk.dialog).fill(PASSWORD);
  await desk.field(`role.${role}`, desk.dialog).check();
  await desk.button('action.save', {}, desk.dialog).click();
  await expect(desk.dialog).toBeHidden();
}

/** Another browser at the sign-in screen. It accepts the certificate that the test's own host has made. */
export async function joinedDesk(own, browser, url, options = {}) {
  const context = await browser.newContext({ ignoreHTTPSErrors: true, ...options });
  const desk = new own.constructor(await context.newPage(), own.host, own.folder, own.testInfo);
  desk.faults = [];
  desk.heard = [];
  desk.page.on('pageerror', (error) => desk.faults.push(error.stack));
  desk.page.on('websocket', (socket) => {
    desk.heard = [];
    socket.on('framereceived', ({ payload }) => desk.heard.push(payload));
  });
  desk.passwordBox = desk.page.getByLabel('گذرواژه · Password');
  desk.speak('fa');
  await desk.page.goto(url);
  return desk;
}

export async function tryPassword({ page, passwordBox }, name, password) {
  await page.getByLabel('نام · Name').fill(name);
  await passwordBox.fill(password);
  await page.getByRole('button').click();
}

/** A new account starts in Persian. */
export async function signIn(desk, name, language = 'fa', password = PASSWORD) {
  await tryPassword(desk, name, password);
  await expect(desk.statusBar).toContainText(name);
  desk.speak('fa');
  if (language !== 'fa') await desk.button('action.switchLanguage').click();
  desk.speak(language);
}
