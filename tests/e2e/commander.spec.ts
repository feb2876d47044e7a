import { runEoc } from '../support/eoc';
import { expect, test } from './desk';

// The 2017 Kermanshah earthquake. The Persian run types Persian digits and Arabic letter forms.
const runs = {
  en: {
    button: 'English',
    operator: 'Duty officer',
    town: ['sarpol', 'Sarpol-e Zahab'],
    codes: ['h207', 'H 2073'],
    station: 'Sarpol central',
    figures: { deaths: '630', injured: '12,900', damage: '750', magnitude: '7.3' },
    people: ['University president', 'Senior technician'],
    reason: 'Only two counties are affected',
    need: 'Two field hospitals',
    notes: ['Road to Ezgeleh is open', 'Road to Ezgeleh is closed'],
    secondTown: 'Kermanshah',
  },
  fa: {
    button: 'فارسی',
    operator: 'افسر کشیک',
    town: ['سرپل', 'سرپل'],
    codes: ['H–۲۰۷', 'h٢٠٧٣'],
    station: 'مرکزی سرپل',
    figures: { deaths: '۶۳۰', injured: '۱۲٬۹۰۰', damage: '٧٥٠', magnitude: '۷٫۳' },
    people: ['رئیس دانشگاه', 'تکنسین ارشد'],
    reason: 'فقط دو شهرستان درگیر است',
    need: 'آمبولانس M-6073 (۳ مصدوم) ساعت 14:05 '.repeat(9).trim(),
    notes: ['جاده ازگله باز است', 'جاده ازگله بسته است'],
    secondTown: 'کرمانشاه',
  },
};

for (const [language, run] of Object.entries(runs)) {
  test(`a commander runs an incident from start to finish (${language})`, async ({
    desk,
    page,
  }, testInfo) => {
    desk.speak(language);
    const { t, button, field, panel, dialog, topBar, words } = desk;
    const heading = panel.getByRole('heading', { level: 1 });
    const frame = page.locator('[data-alert]');
    const triageKey = (colour) => panel.getByTitle(t('scene.tagAs', { colour: t(`category.${colour}`) }));
    const expectCounts = async (counts) => {
      for (const [colour, count] of Object.entries(counts))
        await expect(triageKey(colour).locator('b')).toHaveText(words.number(count));
    };

    await test.step('first run', async () => {
      await desk.visit();
      await page.getByRole('button', { name: run.button }).click();
      await expect(page.locator('html')).toHaveAttribute('dir', language === 'fa' ? 'rtl' : 'ltr');
      await field('centre.operator').fill(run.operator);
      await page.getByRole('button', { name: t('welcome.empty') }).click();
      await expect(page.getByRole('alert')).toHaveText(t('refusal.centre.macroRegion'));
      await page.getByRole('combobox', { name: t('centre.macroRegion') }).selectOption('3');
      await page.getByRole('combobox', { name: t('centre.university') }).selectOption('kermanshah');
      await desk.screenshot('0-first-run');
      await page.getByRole('button', { name: t('welcome.empty') }).click();
      await expect(desk.statusBar).toContainText(t('mode.live'));
    });

    await test.step('1. drill from the country to a zone', async () => {
      await button('region.country').click();
      const regions = desk.section('region.macroRegions').getByRole('button');
      await expect(regions).toHaveCount(10);
      await desk.screenshot('1-country');
      await regions.nth(2).click();
      await expect(desk.section('region.zones').getByRole('button')).toHaveCount(5);
      await panel.getByRole('button', { name: 'H-2' }).click();
      await expect(panel).toContainText(t('region.noStations'));
    });

    await test.step('2. add a station and a unit, and change its status', async () => {
      await button('fleet.add').click();
      await field('fleet.code').fill('H-107');
      await expect(panel).toContainText(t('refusal.code.zoneCommand'));
      await field('fleet.code').fill(run.codes[0]);
      await expect(panel.getByRole('status')).toContainText(t('code.station', { number: 7 }));
      await field('fleet.name').fill(run.station);
      await field('where.town').fill(run.town[0]);
      await page.getByRole('option').filter({ hasText: run.town[1] }).click();
      await desk.screenshot('2-add-station');
      await button('fleet.addStation').click();
      await expect(heading).toContainText('H-207');

      await button('fleet.addUnit').click();
      await field('fleet.code').fill(run.codes[1]);
      await expect(panel.getByRole('status')).toContainText(
        t('code.stationVehicle', { vehicle: t('vehicle.ambulance'), station: 'H-207' }),
      );
      await page.keyboard.press('Enter');
      await expect(heading).toHaveText('H-2073');
      await button('status.en-route').click();
      await expect(button('status.en-route')).toHaveAttribute('aria-pressed', 'true');
      await expect(panel.getByRole('listitem')).toHaveCount(2);
      await desk.screenshot('2-unit');
    });

    await test.step('3. open an incident on the map, and grade it', async () => {
      await desk.clickMap(90, -80);
      await desk.screenshot('3-map-menu');
      await button('incident.openHere').click();
      const proposed = panel.getByRole('status', { name: t('incident.proposed') });
      await expect(proposed).toContainText(t('reason.unassessed'));
      await field('incident.hazard').selectOption('earthquake');
      await field('figure.deaths').fill(run.figures.deaths);
      await field('figure.injured').fill(run.figures.injured);
      await field('incident.damageMillions').fill(run.figures.damage);
      await expect(proposed.locator('b')).toHaveText('E2');
      await expect(panel.locator('.bands [aria-current=true] b')).toHaveText(['E2', 'E3', 'E2']);
      await expect(proposed).toContainText(t('incident.raiseSome', { needed: 2, level: 'E3' }));
      await expect(proposed).toContainText(
        t('reason.unknown', { indicators: words.list([t('figure.affected'), t('figure.extent')]) }),
      );
      await desk.screenshot('3-figures-give-E2');
      await field('figure.magnitude').fill(run.figures.magnitude);
      await expect(proposed.locator('b')).toHaveText('E3');
      await expect(frame).toHaveAttribute('data-alert', 'white');
      await button('incident.open').click();
      await expect(topBar).toContainText(t('level.presumed'));

      await desk.choose('E1');
      await button('incident.declare', { level: 'E1' }).click();
      await expect(panel).toContainText(t('refusal.level.reasonNeeded', { level: 'E1', proposed: 'E3' }));
      await field('incident.overrideReason').fill(run.reason);
      await button('incident.declare', { level: 'E1' }).click();
      await expect(frame).toHaveAttribute('data-alert', 'orange');
      await expect(topBar).toContainText(t('callUp.range', { low: 50, high: 70 }));
      await desk.screenshot('3-overridden');

      await desk.choose('E3');
      await button('incident.declare', { level: 'E3' }).click();
      await expect(frame).toHaveAttribute('data-alert', 'red');
      await expect(topBar).toContainText(t('callUp.share', { share: 100 }));
      await expect(topBar.getByRole('timer')).toContainText(words.digits('05:5'));
      await desk.screenshot('3-declared');
    });

    await test.step('3. run a second incident beside it, then end and reopen the first', async () => {
      await button('incident.new', {}, panel).click();
      await field('where.town').fill(run.secondTown);
      await page.keyboard.press('Enter');
      await field('incident.hazard').selectOption('road-crash');
      await button('incident.open').click();
      await expect(heading).toHaveText(
        t('incident.title', { hazard: t('hazard.road-crash'), town: run.secondTown }),
      );
      await expect(frame).toHaveAttribute('data-alert', 'red');

      await topBar.getByTitle(t('incident.active')).click();
      await page
        .getByRole('menuitem')
        .filter({ hasText: t('hazard.earthquake') })
        .click();
      for (const [key, colour] of [
        ['incident.end', 'white'],
        ['incident.reopen', 'red'],
      ]) {
        await button(key, {}, panel).click();
        await button(key, {}, dialog).click();
        await expect(frame).toHaveAttribute('data-alert', colour);
      }
    });

    await test.step('4. fill ICS positions', async () => {
      await desk.open('ics.panel');
      for (const [index, position] of ['commander', 'triage-officer'].entries()) {
        const slot = panel.getByRole('button', { name: t(`position.${position}`) });
        await slot.click();
        await field('ics.holder', dialog).fill(run.people[index]);
        await page.keyboard.press('Enter');
        await expect(slot).toContainText(run.people[index]);
      }
      await expect(panel).toContainText(t('ics.filled', { filled: 2, total: 20 }));
      await desk.screenshot('4-command');
    });

    await test.step('5. place triage areas and tag casualties into them', async () => {
      await desk.open('scene.panel');
      const areas = {
        collection: [-110, 0],
        'red-area': [-40, -150],
        'yellow-area': [130, -110],
        'green-area': [150, 90],
      };
      for (const [place, spot] of Object.entries(areas)) {
        await button('scene.addArea').click();
        await page.getByRole('menuitem', { name: t(`place.${place}`) }).click();
        await desk.clickMap(...spot);
        await expect(desk.map.getByRole('button', { name: t(`place.${place}`) })).toBeVisible();
      }
      for (const [index, key] of ['F1', 'F1', 'F2', 'F3', 'F3', 'F4'].entries()) {
        await field('scene.tag').fill(words.digits(String(101 + index)));
        await page.keyboard.press(key);
        await expect(field('scene.tag')).toHaveValue('');
      }
      await triageKey('green').click();
      await expectCounts({ red: 2, yellow: 1, green: 3, black: 1 });
      await field('scene.tag').fill('101');
      await page.keyboard.press('F3');
      await expect(panel.getByRole('alert')).toContainText(t('refusal.casualty.tagInUse', { tag: '101' }));
      await button('tagging.discard').click();

      await desk.section('scene.casualties').getByRole('button', { name: '103' }).click();
      await button('category.red', {}, dialog).click();
      await expectCounts({ red: 3, yellow: 0 });
      await desk.screenshot('5-casualty');
      await button('action.close').click();
      await expect(desk.map.getByRole('button', { name: t('place.red-area') })).toContainText(
        words.number(3),
      );
      await desk.screenshot('5-scene');
    });

    await test.step('6. issue and print a SitRep', async () => {
      await desk.open('sitrep.panel');
      await button('sitrep.write', { number: 1 }).click();
      await expect(field('item.deaths')).toHaveValue(new RegExp(words.number(630)));
      await field('item.urgentNeeds').fill(run.need);
      await desk.screenshot('6-sitrep-form');
      await button('sitrep.issue', { number: 1 }).click();
      const itemRows = (within) => within.getByRole('table').first().getByRole('row');
      await expect(button('sitrep.correct')).toBeVisible();
      await expect(itemRows(panel)).toHaveCount(20);
      await desk.screenshot('6-sitrep');

      // The browser's own dialog cannot be driven, so the test asks for the PDF that it would print.
      await page.evaluate(() => void (window.print = () => (document.body.dataset.printed = 'yes')));
      await button('sitrep.print').click();
      await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes');
      await page.emulateMedia({ media: 'print' });
      await expect(desk.map).toBeHidden();
      const rows = itemRows(page);
      await expect(rows).toHaveCount(20);
      await expect(rows.nth(2)).toContainText('E3');
      await expect(rows.nth(4)).toContainText(words.number(12_900));
      await expect(rows.nth(4)).toContainText(t('prefill.tagged', { total: 6, red: 3, yellow: 0, green: 3 }));
      await expect(rows.nth(11)).toContainText(run.people[0]);
      await expect(rows.nth(17)).toContainText(run.need);
      await page.pdf({ path: testInfo.outputPath('sitrep.pdf'), preferCSSPageSize: true });
      await page.emulateMedia({ media: null });
    });

    await test.step('7. read the log, add a note, and correct mistakes', async () => {
      await desk.open('log.panel');
      const entries = panel.getByRole('listitem');
      await expect(entries.filter({ hasText: run.reason })).toContainText(run.operator);
      await panel.locator('textarea').fill(run.notes[0]);
      await expect(panel.locator('textarea')).toHaveCSS('direction', language === 'fa' ? 'rtl' : 'ltr');
      await page.keyboard.press('Enter');
      await button('log.correct', {}, entries.filter({ hasText: run.notes[0] })).click();
      await field('log.rightText').fill(run.notes[1]);
      await field('log.reason').fill(run.reason);
      await button('log.saveCorrection').click();
      await expect(panel.locator('del')).toHaveText(run.notes[0]);
      await expect(panel.locator('ins')).toHaveText(run.notes[1]);
      await desk.screenshot('7-log');

      await button('log.correct', {}, entries.filter({ hasText: words.number(630) })).click();
      await field('figure.deaths', dialog).fill(words.digits('620'));
      await field('log.reason').fill(run.reason);
      await desk.screenshot('7-correct-figures');
      await button('log.saveCorrection').click();
      await expect(panel.locator('del').last()).toContainText(words.number(630));
      await expect(panel.locator('ins').last()).toContainText(words.number(620));
    });

    await test.step('8. kill the host, and find everything', async () => {
      await panel.locator('textarea').fill(run.station);
      await expect.poll(async () => JSON.stringify(await desk.host.get('/desk'))).toContain(run.station);
      await desk.killAndRestart();
      await page.evaluate(() => localStorage.clear());
      await page.goto('about:blank');
      await desk.visit();

      await expect(panel.locator('textarea')).toHaveValue(run.station);
      await expect(panel.locator('ins').first()).toHaveText(run.notes[1]);
      await expect(frame).toHaveAttribute('data-alert', 'red');
      await desk.open('incident.panel');
      await expect(field('figure.deaths')).toHaveValue(words.digits('620'));
      await desk.open('ics.panel');
      await expect(panel).toContainText(run.people[1]);
      await desk.open('scene.panel');
      await expectCounts({ red: 3, yellow: 0, green: 3, black: 1 });
      await desk.open('sitrep.panel');
      await expect(panel.getByRole('row').nth(3)).toContainText(words.number(630));
      await desk.search(run.codes[1], 'H-2073');
      await expect(button('status.en-route')).toHaveAttribute('aria-pressed', 'true');

      await desk.host.kill();
      expect(JSON.parse(runEoc(['verify', '--data', desk.folder, '--json']).stdout).ok).toBe(true);
    });
  });
}
