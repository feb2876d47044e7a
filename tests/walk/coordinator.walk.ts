import { expect } from '../e2e/desk';
import { walk } from './walk';

walk("a coordinator's day", async ({ me, desk, language, say }) => {
  const { t, page, panel, dialog, words, host } = desk;
  const { keys } = me;
  const sara = say('Sara Karimi', 'سارا کریمی');
  await desk.begin({ language, operator: sara });

  async function bringIn(kind, rows) {
    await me.fill({ 'files.kind': kind });
    const chooser = page.waitForEvent('filechooser');
    await me.press('files.choose');
    await (
      await chooser
    ).setFiles({ name: '1.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });
    await expect(desk.button('files.import')).toBeVisible();
    await me.stop(`import-${kind}`);
    await me.press('files.import');
    await expect(panel.getByText(t('files.stored'), { exact: true })).toBeVisible();
  }
  await me.open('registers.title', 'registers.files');
  await me.stop('files');
  await bringIn('stations', [
    say('code,name,lat,lon', 'کد,نام,عرض,طول'),
    `H-201,${say('Central', 'مرکزی')},34.32,47.07`,
    `H-202,${say('Harsin', 'هرسین')},34.27,47.59`,
  ]);
  await bringIn('units', [say('code', 'کد'), 'H-2013', 'H-2014', 'H-2015', 'H-2023']);
  await me.tab('registers.hospitals');
  await me.press('registers.addHospital');
  await me.fill({
    'register.name': say('Taleghani', 'طالقانی'),
    'where.town': say('Kermanshah', 'کرمانشاه'),
  });
  await me.pick('option', say('Kermanshah', 'کرمانشاه'));
  await me.stop('hospital');
  await me.press('action.save');
  await me.tab('registers.staff');
  await me.press('registers.addPerson');
  await me.fill({ 'register.name': sara });
  await keys.press('Control+Enter');
  await me.fill({ 'registers.filter': sara.slice(0, 3) });
  await me.stop('staff');

  await keys.press('F7');
  await me.stop('nothing-due');
  await keys.press('Escape');
  await me.open('readiness.title');
  await me.stop('board');
  for (const line of ['H-2023 10-97', 'H-2023 10-51']) {
    await keys.press('F8');
    await expect(desk.field('radio.line')).toBeFocused();
    await keys.insertText(line);
    if (line.endsWith('51')) await me.stop('radio-line');
    await keys.press('Enter');
    await expect(desk.field('radio.line')).toHaveValue('');
  }
  await me.tab('radio.title');
  await me.stop('radio');
  await me.press('radio.acknowledge');
  await me.tab('coverage.title');
  await expect(desk.button('coverage.accept').first()).toBeVisible();
  await me.stop('coverage');
  await me.press('coverage.accept');
  await expect(desk.button('coverage.recall')).toBeVisible();
  await me.stop('moved-up');
  await me.press('coverage.recall');

  await me.open('warnings.title');
  await me.press('warnings.new');
  await me.fill({
    'warnings.headline': say('The river is rising', 'آب رودخانه بالا می‌آید'),
    'warnings.source': say('Red Crescent', 'هلال احمر'),
    'warnings.hazard': 'flood',
    'where.town': say('Kermanshah', 'کرمانشاه'),
  });
  await me.pick('option', say('Kermanshah', 'کرمانشاه'));
  await me.stop('new-warning');
  await me.press('warnings.save');
  await me.press('warnings.confirm');
  await me.press('warnings.colour.orange');
  await me.fill({ 'warnings.who': say('The governor', 'استاندار') });
  await me.press('warnings.tell');
  await me.stop('warning');
  await me.press('warnings.openIncident');
  await me.fill({ 'figure.injured': words.digits('160') });
  await me.press('incident.declare', { level: 'E1' });

  await me.open('ics.panel', 'callout.title');
  await me.stop('call-out');
  await me.open('response.title', 'request.title');
  await me.press('request.new');
  await me.stop('request-form');
  await me.answer({ 'request.what': say('Generator', 'ژنراتور') });
  await me.stop('requests');
  await me.open('casualties.title', 'find.title');
  await me.fill({ 'find.label': say('Reza', 'رضا') });
  await me.stop('find-a-person');
  await me.open('sitrep.panel', 'unitReport.title');
  await me.press('unitReport.new');
  await me.stop('unit-report');
  await keys.press('Escape');
  await me.open('tiers.title');
  await me.stop('no-centres');

  const inDays = (days) => words.date(Date.now() + days * 86_400_000);
  const name = say('Red Crescent', 'هلال احمر');
  const title = say('Flood response', 'پاسخ به سیل');
  const forms = {
    partners: {
      'prep.addPartner': { 'prep.name': name },
      'prep.addContact': { 'prep.name': sara, 'prep.phone': '083 112' },
      'prep.addAgreement': { 'prep.subject': title, 'prep.expiresOn': inDays(20) },
    },
    risk: {
      'prep.addSite': { 'prep.name': say('Central station', 'پایگاه مرکزی') },
      'prep.addHazard': { 'prep.score.hazardScore': '5' },
    },
    plan: {
      'prep.addLesson': {
        'prep.lesson': title,
        'prep.action': title,
        'prep.owner': sara,
        'prep.dueOn': inDays(9),
      },
      'prep.addReview': { 'prep.reviewedBy': sara },
      'prep.addWorkshop': { 'prep.heading': title },
    },
    stock: {
      'prep.addBag': { 'prep.bags': '2' },
      'prep.addStock': { 'prep.stockItem': say('Blanket', 'پتو'), 'prep.target': '50' },
      'prep.checkStore': { 'prep.bag.cards': '130' },
    },
    training: {
      'prep.addExercise': { 'prep.heading': title },
      'prep.addCourse': { 'prep.heading': title, 'prep.hours': '8' },
    },
    staff: {},
    calendar: {},
  };
  await me.open('prep.title');
  for (const [tab, buttons] of Object.entries(forms)) {
    await me.tab(`prep.tab.${tab}`);
    for (const [button, fields] of Object.entries(buttons)) {
      await me.press(button);
      await me.fill(fields, dialog);
      await me.stop(button);
      await me.answer();
    }
    await me.stop(tab);
  }
  expect(await host.get('/units')).toHaveLength(4);
});
