import { expect, test } from './desk';

const SITE = { lat: 34.31, lon: 47.07 };

for (const [language, theme] of [
  ['en', 'dark'],
  ['fa', 'light'],
]) {
  test(`lays out a scene and works its staging area (${language})`, async ({ desk, page }) => {
    const { t, button, field, panel, map } = desk;
    await desk.begin({ language, theme });
    await desk.host.must({ type: 'incident.open', hazard: 'fire', ...SITE });
    await desk.host.must({ type: 'station.add', code: 'H-201', name: 'پایگاه', lat: 34.4, lon: 47.2 });
    await desk.host.must({ type: 'unit.add', code: 'H-2013' });
    const openTab = (key) => panel.getByText(t(key), { exact: true }).first().click();
    const drag = async (handle, dx, dy) => {
      const { x, y, width, height } = await handle.boundingBox();
      await handle.hover();
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
      await page.mouse.up();
    };
    const row = (key) => panel.getByRole('listitem').filter({ hasText: t(key) });
    const marks = map.locator('.danger-mark');
    await desk.open('scene.panel');
    await openTab('layout.title');

    await field('wind.label').selectOption('270');
    await field('protection.label').selectOption('C');
    await expect(page.getByRole('note').filter({ hasText: t('wind.w') })).toContainText(t('protection.C'));
    await button('layout.standard').click();
    await expect(map.locator('.place-marker')).toHaveCount(10);
    await expect(marks).toHaveCount(0);

    await button('layout.draw').click();
    await page
      .getByRole('menuitem', { name: t('layout.asPolygon', { zone: t('hazardZone.sector') }) })
      .click();
    for (const spot of [
      [120, 170],
      [260, 170],
      [260, 260],
      [120, 260],
      [120, 170],
    ])
      await desk.clickMap(...spot);
    const corners = map.locator('[data-kind=corner]');
    await expect(corners).toHaveCount(4);
    await drag(button('handle.side', { number: 2 }), 40, 0);
    await expect(corners).toHaveCount(5);
    await expect(page.locator('.map-menu')).toHaveCount(0);
    await row('hazardZone.sector').getByRole('combobox').selectOption('searched');
    await expect(row('hazardZone.sector').getByRole('combobox')).toHaveValue('searched');
    await desk.screenshot('layout');
    await button('handle.corner', { number: 3 }).press('Delete');
    await expect(corners).toHaveCount(4);

    const radius = (metres) => t('layout.metres', { radius: metres });
    await map.getByRole('button', { name: t('place.staging') }).click();
    await expect(page.locator('.map-menu')).toHaveCount(0);
    await drag(button('handle.edge'), 20, 0);
    await expect(row('place.staging')).not.toContainText(radius(40));
    await row('place.staging').getByRole('button').first().click();

    // From the keyboard: a radius is typed, and a handle is taken to the middle of the map.
    await row('hazardZone.warm').getByRole('button').first().press('Enter');
    await field('layout.radius').fill(desk.words.digits('450'));
    await page.keyboard.press('Enter');
    await expect(row('place.command-post')).toContainText(t('danger.warm'));
    await expect(row('hazardZone.warm').filter({ hasText: radius(450) })).toHaveCount(1);
    await button('handle.edge').press('Enter');
    await expect(map).toBeFocused();
    await page.keyboard.press('Enter');
    // Until the move is saved, a place's warning names the warm zone too.
    await expect(row('hazardZone.warm').filter({ hasText: radius(450) })).toHaveCount(0);

    await field('wind.label').selectOption('90');
    await expect(map.getByRole('button', { name: t('place.staging') })).toContainText(t('danger.downwind'));
    await openTab('scene.triage');
    await expect(panel.getByRole('status').filter({ hasText: t('place.command-post') })).toBeVisible();
    await desk.screenshot('warnings');
    await openTab('layout.title');
    await button('layout.again').click();
    await button('layout.again', {}, desk.dialog).click();
    await expect(marks).toHaveCount(0);

    await openTab('staging.title');
    for (const resource of ['h2013', 'هلال احمر']) {
      await field('staging.resource').fill(resource);
      await page.keyboard.press('Enter');
      await expect(field('staging.resource')).toHaveValue('');
    }
    await field('staging.task').first().fill(t('place.red-area'));
    await page.keyboard.press('Enter');
    await expect(desk.section('staging.forward')).toContainText('H-2013');
    await desk.screenshot('staging');
    await button('staging.release', {}, desk.section('staging.waiting')).click();
    await expect(desk.section('staging.waiting')).toContainText(t('staging.none.waiting'));

    await openTab('layout.title');
    await button('layout.addScene').click();
    await field('layout.sceneName').fill('پل');
    await page.keyboard.press('Enter');
    await desk.clickMap(-200, 220);
    await expect(desk.section('scene.areas')).toContainText(t('scene.noAreas'));
    await openTab('staging.title');
    await expect(desk.section('staging.forward')).not.toContainText('H-2013');
    await field('layout.workingAt').selectOption({ label: t('scene.first') });
    await expect(desk.section('staging.forward')).toContainText('H-2013');
    await openTab('layout.title');
    await expect(row('place.command-post')).toBeVisible();
    await button('scene.remove', { place: 'پل' }).click();
    await expect(desk.section('layout.scenes').getByRole('listitem')).toHaveCount(1);
  });
}
