import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { exportFile } from '../../../../electron/host/transfer/export-file';
import { importFile } from '../../../../electron/host/transfer/import-file';
import { markedAsSample, SETUP_ID } from '../../../../shared/centre/centre';
import { confirmationsDue } from '../../../../shared/warnings/standing';
import { warningsOf } from '../../../../shared/warnings/warning';
import { capXml, quakeFeed } from '../../../support/alerts';
import { outsideData } from '../../../support/folders';
import { commandId, KERMANSHAH, memoryConsole, START } from '../../../support/ledger';
import { command, openStore } from '../support/records';

const [capFolder, week] = [outsideData('cap'), outsideData('usgs-all-week-2018-02-07.geojson')];
const take = (store, content) => importFile(store, 'alerts', Buffer.from(content));
const listed = async (store) => JSON.parse(await exportFile(store, 'alerts', 'json'));

test.skipIf(!capFolder)('real alerts import once, marked as far away', async () => {
  const store = await openStore();
  const files = readdirSync(capFolder).filter((name) => name.endsWith('.xml'));
  for (const outcome of [{ added: 1 }, { unchanged: 1 }]) {
    for (const name of files)
      expect(await take(store, readFileSync(join(capFolder, name)))).toMatchObject(outcome);
  }
  const alerts = await listed(store);
  const find = (words) => alerts.find(({ headline }) => headline.includes(words));
  expect(alerts.map(({ outsideRegion }) => outsideRegion)).toEqual(Array(7).fill(true));
  expect(find('Usulután')).toMatchObject({
    hazard: 'earthquake',
    magnitude: 4.6,
    depthKm: 66.5,
    lat: 12.747,
  });
  expect(find('Tonga').startsAt).toBe('2010-08-30T23:25:40.000Z');
  expect(find('Yerong').areas[0]).toEqual({ centre: { lat: -35.3888, lon: 147.0598 }, km: 25 });
  expect(find('thunderstorm').wordings.map(({ language }) => language)).toEqual(['en-CA', 'fr-CA']);
  expect(confirmationsDue(store.state, 0)).toEqual([]);
});

test.skipIf(!week)(
  'a week of the world’s earthquakes yields the one in Iran and one on its border',
  async () => {
    const store = await openStore();
    expect(await take(store, readFileSync(week))).toMatchObject({ added: 2, problems: [] });
    expect((await listed(store)).sort((a, b) => b.lon - a.lon)).toMatchObject([
      { identifier: 'us1000cgsk', magnitude: 4.4, lat: 30.6943, lon: 57.27 },
      { place: '21km SE of Mandali, Iraq' },
    ]);
  },
);

test('the watch narrows a feed, and an earthquake that is held follows its revisions', async () => {
  const store = await openStore();
  await store.submit(command('warning.watch', { macroRegion: 3, marginKm: 50, leastMagnitude: 5 }));
  const time = Date.now();
  const others = [
    { id: 'small', mag: 4.9 },
    { id: 'kerman', lat: 30.7, lon: 57.3 },
  ];
  expect(await take(store, quakeFeed({ time }, ...others))).toMatchObject({ added: 1, unchanged: 0 });
  expect(await take(store, quakeFeed({ time, updated: time + 1 }))).toMatchObject({ unchanged: 1 });
  const renamed = { id: 'ir9', ids: ',us1,ir9,', mag: 4.7, time, updated: time + 2 };
  expect(await take(store, quakeFeed(renamed))).toMatchObject({ added: 0, updated: 1 });
  expect(await take(store, quakeFeed({ ...renamed, mag: 4.8, updated: time + 3 }))).toMatchObject({
    updated: 1,
  });
  expect(await take(store, quakeFeed(renamed))).toMatchObject({ unchanged: 1 });
  expect(await listed(store)).toMatchObject([{ magnitude: 4.8 }]);
});

test('encodings are read as marked or declared, and bad documents store nothing', async () => {
  const store = await openStore();
  const headline = 'هشدار باران';
  for (const encoding of ['windows-1256', 'UTF-16'])
    await take(store, iconv.encode(capXml({ id: encoding, encoding, headline }), encoding));
  const good = capXml();
  for (const [code, content] of [
    ['alerts.doctype', good.replace('<alert', '<!DOCTYPE alert [<!ENTITY e "x">]><alert')],
    [
      'alerts.doctype',
      iconv.encode(good.replace('<alert', '<!-- <![CDATA[ --><!DOCTYPE alert><alert'), 'UTF-16'),
    ],
    ['alerts.encoding', iconv.encode(capXml({ headline }), 'windows-1256')],
    ['alerts.badXml', good.slice(0, -30)],
    ['alerts.badJson', quakeFeed({}).slice(0, -3)],
    ['alerts.unknownFormat', '<html></html>'],
    ['alerts.unknownFormat', ''],
  ])
    await expect(take(store, content)).rejects.toMatchObject({ code });
  for (const [column, content] of [
    ['sent', capXml({ sent: '2025-03-20T11:30:00' })],
    ['status', capXml({ status: 'Real' })],
    ['references', capXml({ type: 'Cancel' })],
    ['circle', capXml({ area: '<circle>134,47 5</circle>' })],
    ['properties.time', quakeFeed({ time: 1517874582 })],
    ['properties.mag', quakeFeed({ mag: 'big' })],
  ])
    expect(await take(store, content)).toMatchObject({ stored: false, problems: [{ row: 1, column }] });
  expect((await listed(store)).map((alert) => alert.headline)).toEqual([headline, headline]);
});

const text = '</description><b> & "زلزله" ]]> {{x}} <!DOCTYPE x>';

function issueAll(desk) {
  desk.run('centre.configure', { tier: 'university', macroRegion: 3, university: 'kermanshah' });
  const typed = {
    source: 'R&D',
    hazard: 'crowd',
    headline: '<First>',
    text: `${text}\u0001`,
    radiusKm: 12,
    ...KERMANSHAH,
  };
  const warningId = desk.run('warning.receive', typed).id;
  expect(desk.refusal('warning.issue', { warningId })).toBe('warning.notConfirmed');
  desk.run('warning.confirm', { warningId });
  expect(desk.refusal('warning.issue', { warningId, sender: 'a,b' })).toBe('warning.sender');
  desk.run('warning.issue', { warningId });
  desk.run('warning.setColour', { warningId, colour: 'orange' });
  desk.run('warning.edit', {
    warningId,
    ...typed,
    headline: '<Second>',
    magnitude: 5,
    startsAt: '2025-03-21T00:00:00Z',
  });
  desk.run('warning.issue', { warningId });
  desk.run('warning.issue', { warningId, cancels: true, note: 'Called off' });
  return warningsOf(desk.state)[0].issued.map(({ xml }) => xml);
}

test('what we write is read back as one warning, with its text intact', async () => {
  const store = await openStore();
  const desk = memoryConsole();
  for (const xml of issueAll(desk).reverse()) await take(store, xml);
  expect(await listed(store)).toMatchObject([
    {
      headline: '<Second>',
      description: text,
      hazard: 'crowd',
      state: 'cancelled',
      status: 'Actual',
      areas: [{ km: 12 }],
    },
  ]);
  const [{ advisedColour, bulletins }] = warningsOf(store.state);
  expect([advisedColour, ...bulletins.map(({ message }) => message.type)]).toEqual([
    'orange',
    'Alert',
    'Update',
    'Cancel',
  ]);
  expect(desk.refusal('warning.import', { bulletin: bulletins[0] })).toBe('command.noChange');
});

test('the sample record writes only exercises', () => {
  const desk = memoryConsole();
  desk.ledger.write([markedAsSample.on(SETUP_ID, { seed: 1 })], {
    commandId: commandId(),
    now: START,
    actor: '@sample',
  });
  for (const xml of issueAll(desk)) expect(xml).toContain('<status>Exercise</status>');
});

test.skipIf(!capFolder)('what we write is valid CAP 1.2', async () => {
  const store = await openStore();
  await take(store, capXml());
  for (const type of ['warning.confirm', 'warning.issue'])
    await store.submit(command(type, { warningId: warningsOf(store.state)[0].id }));
  const written = [...issueAll(memoryConsole()), warningsOf(store.state)[0].issued[0].xml];
  const spoiled = written[0].replace('+03:30', 'Z');
  const { errors } = await validateXML({
    xml: [...written, spoiled].map((contents, index) => ({ fileName: `${index}.xml`, contents })),
    schema: readFileSync(join(capFolder, 'CAP-v1.2.xsd'), 'utf8'),
  });
  expect(new Set(errors.flatMap(({ loc }) => loc?.fileName ?? []))).toEqual(new Set(['4.xml']));
});
