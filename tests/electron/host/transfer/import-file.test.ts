import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { afterEach, describe, expect, it } from 'vitest';
import { RecordStore } from '../../../../electron/host/storage/record-store';
import { exportFile, templateFile } from '../../../../electron/host/transfer/export-file';
import { importFile } from '../../../../electron/host/transfer/import-file';
import { createWords } from '../../../../shared/text/words';
import { fileKinds } from '../../../../shared/transfer/kinds';
import { makeScratchFolder, outsideData } from '../../../support/folders';

const cleanUps = [];
afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

async function open() {
  const scratch = makeScratchFolder();
  const store = await RecordStore.open(scratch.folder);
  cleanUps.push(() => store.close().then(scratch.remove));
  return {
    store,
    folder: scratch.folder,
    take: (kind, file, options) => importFile(store, kind, Buffer.from(file), options),
    list: async (kind) => JSON.parse(String(await exportFile(store, kind, 'json'))),
    send: (command) => store.submit({ id: randomUUID(), ...command }),
  };
}

const counts = ({ added, updated, unchanged }) => [added, updated, unchanged];
const places = ({ problems }) => problems.map(({ row, column, key }) => [row, column, key]);
const ONE_STATION = 'code,name,lat,lon\nM-601,Sabzevar,36.2126,57.6819';
const PROBLEMS =
  'code,name,lat,lon\nM-601,Good,36.21,57.68\nM-107,Zone one,36.2,57.6\nM-602,Swapped,57.68,36.21\nM-601,Twice,36.3,57.7\nM-603,No number,north,57.1';

describe('stations', () => {
  it.each([
    [
      'Windows-1256',
      iconv.encode('کد پايگاه;نام پايگاه;عرض جغرافيايي;طول جغرافيايي\nM-601;مرکزي;36,2126;57,6819', 'cp1256'),
    ],
    [
      'UTF-16 under a title',
      iconv.encode(
        '\ufeffپایگاه\t\t\n\nردیف\tنام\tکد\tطول\tعرض\n۱\tمرکزی\t\u200fM - ۶۰۱\t۵۷/۶۸۱۹\t۳۶/۲۱۲۶',
        'utf16le',
      ),
    ],
    [
      'KML',
      '<kml xmlns="http://www.opengis.net/kml/2.2"><Placemark><name>مرکزی</name><ExtendedData><Data name="code"><value>M-601</value></Data></ExtendedData><Point><coordinates>57.6819,36.2126,0</coordinates></Point></Placemark></kml>',
    ],
  ])('reads %s', async (_, file) => {
    const { take, list } = await open();
    await take('stations', file);
    expect(await list('stations')).toMatchObject([
      { code: 'M-601', name: 'مرکزی', lat: 36.2126, lon: 57.6819 },
    ]);
  });

  it('stores nothing of a file with problems, unless told to skip them', async () => {
    const { store, take } = await open();
    const report = await take('stations', PROBLEMS);
    expect(places(report)).toEqual([
      [3, 'code', 'refusal.code.zoneCommand'],
      [4, 'lat', 'refusal.position.swapped'],
      [5, 'code', 'import.repeated'],
      [6, 'lat', 'table.notCoordinate'],
    ]);
    expect(counts(report)).toEqual([0, 0, 0]);
    expect(counts(await take('stations', PROBLEMS, { skipBadRows: true, dryRun: true }))).toEqual([1, 0, 0]);
    expect([store.events.count(), store.position]).toEqual([0, 0]);
    await take('stations', PROBLEMS, { skipBadRows: true });
    expect(store.events.newest({ limit: 9 })).toMatchObject([
      { seq: 1, stream: expect.stringContaining('M-601') },
    ]);
  });

  it('leaves an absent column alone, and clears an empty cell', async () => {
    const { take, list } = await open();
    await take('stations', 'code,name,lat,lon,name_en,phone\nM-601,الف,36.2,57.6,Alef,5144220000');
    expect(counts(await take('stations', ONE_STATION))).toEqual([0, 1, 0]);
    expect(await list('stations')).toMatchObject([{ nameEn: 'Alef', phone: '05144220000' }]);
    await take('stations', 'code,name,lat,lon,phone\nM-601,الف,36.2,57.6,');
    expect(await list('stations')).toMatchObject([{ nameEn: 'Alef', phone: '' }]);
  });

  it('offers unknown columns for mapping, even under a title that names one', async () => {
    const { take, list } = await open();
    const file = 'Station\nRef;Site;N;E\nM-601;Central;36,2;57,6';
    const news = [];
    await expect(take('stations', file, { tell: (item) => news.push(item) })).rejects.toThrow(/code, name/);
    expect(news[0].layout.found.map(({ title }) => title)).toEqual(['Ref', 'Site', 'N', 'E']);
    await take('stations', file, { mapping: { ref: 'code', Site: 'name', '#3': 'lat', '#4': 'lon' } });
    expect(await list('stations')).toMatchObject([{ name: 'Central', lat: 36.2, lon: 57.6 }]);
  });

  it('refuses too many rows', async () => {
    const { take } = await open();
    await expect(take('units', `code\n${'M-6011\n'.repeat(50_001)}`)).rejects.toThrow(/50,000 rows/);
  });
});

it('takes units through the rules, and never calls one back from an incident', async () => {
  const { take, list, send } = await open();
  await take('stations', ONE_STATION);
  const report = await take('units', 'کد,وضعیت,پلاک\nM-6013,آماده,12ب345\nM-6014,خارج از سرویس,\nM-6093,,', {
    skipBadRows: true,
  });
  expect(places(report)).toEqual([[4, 'کد', 'refusal.station.missing']]);
  expect(await list('units')).toMatchObject([{ plate: '12ب345' }, { status: 'out-of-service' }]);
  const { id: incidentId } = await send({
    type: 'incident.open',
    hazard: 'earthquake',
    lat: 36.2,
    lon: 57.6,
  });
  await send({ type: 'unit.send', code: 'M-6013', incidentId });
  const again = await take('units', 'code,status\nM-6013,ready\nM-6014,ready', { skipBadRows: true });
  expect(places(again)).toEqual([[2, 'status', 'refusal.import.unitAtIncident']]);
  expect(await list('units')).toMatchObject([{ status: 'en-route' }, { status: 'ready' }]);
});

describe('registers without national codes', () => {
  it('knows a hospital by code, or by name within its city', async () => {
    const { take, list } = await open();
    const head = 'code,name,lat,lon,beds\n';
    await take('hospitals', `${head},Imam,35.70,51.38,10\nH1,Sina,35.68,51.41,20`);
    const report = await take(
      'hospitals',
      `${head},Imam,38.08,46.29,30\n,Imam,35.71,51.38,11\nh1,Sina II,35.68,51.41,20`,
    );
    expect(counts(report)).toEqual([1, 2, 0]);
    expect((await list('hospitals')).map(({ beds }) => beds).sort()).toEqual([11, 20, 30]);
  });

  it('does not guess between namesakes', async () => {
    const { take } = await open();
    const file = 'name,phone\nعلی رضایی,09120000001\nعلی رضایی,09120000002';
    const twice = await Promise.all([take('personnel', file), take('personnel', file)]);
    expect(twice.map(counts)).toEqual([
      [2, 0, 0],
      [0, 0, 2],
    ]);
    expect(places(await take('personnel', 'name,phone\nعلي رضايي,9120000003'))).toEqual([
      [2, 'name', 'refusal.import.namesakes'],
    ]);
  });

  it('reads a staff list as a centre keeps it', async () => {
    const { take, list } = await open();
    await take(
      'personnel',
      'نام,نام خانوادگی,سمت,همراه,دانشگاه,تاریخ اعتبار\nمینا,احمدی,پرستار,۹۱۲۰۰۰۰۰۰۱,علوم پزشکی کرمانشاه,۱۴۰۳/۱۲/۳۰',
    );
    expect(await list('personnel')).toMatchObject([
      {
        name: 'مینا احمدی',
        profession: 'nurse',
        phone: '09120000001',
        university: 'kermanshah',
        certifiedUntil: '2025-03-20',
      },
    ]);
  });

  const wikidata = outsideData('hospitals-wikidata.geojson');
  it.skipIf(!wikidata)('reports the gaps of the Wikidata hospitals', async () => {
    const { take } = await open();
    const report = await take('hospitals', readFileSync(wikidata), { skipBadRows: true });
    expect([report.added, report.badRows]).toEqual([70, 65]);
    expect(report.notices).toEqual(
      expect.arrayContaining([
        expect.objectContaining({
          key: 'import.sharedPosition',
          values: expect.objectContaining({ total: 15 }),
        }),
        expect.objectContaining({ key: 'import.noBeds', values: expect.objectContaining({ total: 70 }) }),
      ]),
    );
    expect(counts(await take('hospitals', readFileSync(wikidata), { skipBadRows: true }))).toEqual([
      0, 0, 70,
    ]);
  });
});

describe('exports', () => {
  const registers = ['stations', 'units', 'hospitals', 'personnel'];
  const names = [
    '=1+1',
    '+98',
    '-x',
    '@home',
    "'plain",
    "'=quoted",
    '"a", b; c',
    '007',
    '<b>&amp;',
    'جاده‌ای',
    'Total',
  ];

  async function filled() {
    const record = await open();
    const commands = names.flatMap((name, index) => {
      const [code, point] = [`M-6${11 + index}`, { lat: 36 + index / 7, lon: 57.125 }];
      const hospital = {
        type: 'hospital.add',
        name,
        ...point,
        beds: index * 100,
        services: ['trauma', 'burn'],
      };
      return [
        { type: 'station.add', code, name, ...point, phone: '+985144220000', address: name },
        { type: 'unit.add', code: `${code}3`, status: 'on-break' },
        { type: 'unit.edit', code: `${code}3`, crew: name, crewSize: 0 },
        hospital,
        hospital,
        {
          type: 'person.add',
          name,
          code: `00${index}`,
          phone: '09120000001',
          university: 'kermanshah',
          station: code,
          certifiedUntil: '2027-01-02',
        },
      ];
    });
    await Promise.all(commands.map(record.send));
    return record;
  }
  const content = (records) =>
    records
      .map(({ id, statusSince, reportedAt, ...rest }) => JSON.stringify(Object.entries(rest).sort()))
      .sort();

  it.each(['csv', 'xlsx', 'json', 'geojson'])(
    '%s imports back unchanged, here and elsewhere',
    async (format) => {
      const [source, other] = [await filled(), await open()];
      for (const kind of registers.filter((name) => fileKinds[name].exports.includes(format))) {
        const [file, records] = [await exportFile(source.store, kind, format), await source.list(kind)];
        expect(counts(await source.take(kind, file))).toEqual([0, 0, records.length]);
        expect((await other.take(kind, file)).problems).toEqual([]);
        expect(content(await other.list(kind))).toEqual(content(records));
        expect(counts(await other.take(kind, file))).toEqual([0, 0, records.length]);
      }
    },
  );

  it('does not take tidying of text for a change', async () => {
    const { store, send, take } = await open();
    await send({ type: 'person.add', name: 'علي  كريمي', phone: '۹۱۲۰۰۰۰۰۰۱' });
    expect(counts(await take('personnel', await exportFile(store, 'personnel', 'csv')))).toEqual([0, 0, 1]);
  });

  it('writes CSV that Excel reads as UTF-8, and never runs', async () => {
    const { store } = await filled();
    for (const kind of [...registers, 'log']) {
      const csv = String(await exportFile(store, kind, 'csv'));
      expect(csv[0]).toBe('\ufeff');
      expect(csv).not.toMatch(/(^|,(?! ))"?[=+\-@]/m);
    }
  });

  it.each(['en', 'fa'])('gives templates in %s whose every column is read', async (language) => {
    const { take } = await open();
    for (const kind of registers) {
      const report = await take(kind, await templateFile(kind, 'xlsx', createWords(language)));
      expect(report.notices.map(({ key }) => key)).toEqual(['table.classify.noRows']);
    }
  });
});

it('keeps all of a set of commands in one journal entry, or none', async () => {
  const { store, list, folder } = await open();
  const add = (code) => ({ id: randomUUID(), type: 'station.add', code, name: code, lat: 36, lon: 57 });
  expect(() => store.submitAll([add('M-601'), add('M-601')])).toThrow(/M-601/);
  expect([await list('stations'), store.events.count(), store.position]).toEqual([[], 0, 0]);
  store.submitAll([add('M-601'), add('M-602')]);
  const journal = readFileSync(`${folder}/journal/000000000001.log`, 'utf8');
  expect([store.events.count(), journal.trim().split('\n').length]).toEqual([2, 1]);
});
