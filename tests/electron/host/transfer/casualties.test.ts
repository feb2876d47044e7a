import { expect, test } from 'vitest';
import { exportFile, templateFile } from '../../../../electron/host/transfer/export-file';
import { importFile } from '../../../../electron/host/transfer/import-file';
import { createWords } from '../../../../shared/text/words';
import { command, openStore, quake } from '../support/records';

async function open() {
  const store = await openStore();
  const send = async (type, fields) => (await store.submit(command(type, fields))).id;
  const save = (format, scope) =>
    exportFile(store, 'casualties', format, undefined, { identities: true, ...scope });
  await send('hospital.add', { name: 'طالقانی', lat: 34.3, lon: 47.1 });
  return {
    store,
    send,
    save,
    incidentId: await send('incident.open', { ...quake, name: 'Quake' }),
    take: (file, options) => importFile(store, 'casualties', Buffer.from(file), options),
    list: async (scope) => JSON.parse(await save('json', scope)),
  };
}

const LIST = `شماره کارت,رنگ,نام,کد ملی,جنس,سن,آسیب‌ها,وضعیت,بیمارستان,وسایل همراه
۰۰۷,قرمز,مریم آزمون,12345679,زن,۳۴,سوختگی؛ تورم,در بیمارستان,طالقاني,=کیف
#1,black,,1234567890,M,0.5,,,,
101/2,Green,,,,,,left,,`;
const counts = ({ added, updated, unchanged, problems }) => [added, updated, unchanged, problems];
const noticed = ({ notices }) => notices.map(({ key, values }) => [key, values.rows?.en]);
const withoutIds = (records) => records.map(({ id, incidentId, ...rest }) => rest);

test('a Persian list fills the cards; lost zeros return, and a bad check digit is only a notice', async () => {
  const desk = await open();
  expect(noticed(await desk.take(LIST))).toEqual([['casualtyFile.badNationalId', '3']]);
  expect(await desk.list()).toMatchObject([
    { tag: '#1', category: 'black', nationalId: '1234567890', age: 0.5, status: 'at-scene' },
    {
      tag: '007',
      nationalId: '0012345679',
      sex: 'female',
      injuries: ['burn', 'swelling'],
      status: 'at-hospital',
      hospital: 'طالقانی',
    },
    { tag: '101/2', status: 'left' },
  ]);
});

test.each(['csv', 'xlsx', 'json'])(
  '%s comes back unchanged, and fills another record alike',
  async (format) => {
    const [desk, other] = [await open(), await open()];
    await desk.take(LIST);
    const [, { id: casualtyId }] = await desk.list();
    await desk.send('card.takeVitals', { casualtyId, pulse: 120, gcs: 9 });
    await other.take(await desk.save(format));
    expect(withoutIds(await other.list())).toEqual(withoutIds(await desk.list()));

    await desk.send('card.fill', { casualtyId, findings: 'Two\nlines ', nationalId: '12345678' });
    for (const identities of [true, false])
      expect(counts(await desk.take(await desk.save(format, { identities })))).toEqual([0, 0, 3, []]);
  },
);

test('identities are in neither the anonymous list nor the log', async () => {
  const desk = await open();
  await desk.take(LIST);
  const files = [
    ...['csv', 'json'].map((format) => exportFile(desk.store, 'casualties', format)),
    exportFile(desk.store, 'log', 'json'),
  ];
  for (const text of (await Promise.all(files)).map(String)) {
    expect(text).toContain('101/2');
    expect(text).not.toMatch(/مریم|0012345679|کیف/);
  }
});

test('a known tag is updated, but an old list never fetches anyone back from hospital', async () => {
  const desk = await open();
  await desk.take(LIST);
  expect(noticed(await desk.take('tag,colour,status\n007,yellow,at-scene'))).toEqual([
    ['casualtyFile.whereaboutsKept', '2'],
    ['casualtyFile.retriaged', '2'],
  ]);
  expect((await desk.list())[1]).toMatchObject({
    category: 'yellow',
    status: 'at-hospital',
    name: 'مریم آزمون',
  });

  const { problems } = await desk.take(
    'tag,colour,status,hospital\n7,red,,\na,red,,\nA,red,,\nB,red,at-hospital,Nowhere',
  );
  expect(problems.map(({ row, column }) => `${row} ${column}`)).toEqual(['2 tag', '4 tag', '5 hospital']);
  expect(await desk.list()).toHaveLength(3);
});

test('with two incidents open, one must be named', async () => {
  const desk = await open();
  await desk.send('incident.open', { ...quake, name: 'Bus crash' });
  await expect(desk.take(LIST)).rejects.toThrow(/Quake.*Bus crash/);
  await expect(desk.take(LIST, { incident: 'Flood' })).rejects.toThrow(/No incident.*Flood/);
  await desk.take(LIST, { incident: 'bus crash' });
  await desk.take('tag,colour\n007,green', { incident: desk.incidentId });
  expect(await desk.list({ incident: 'Quake' })).toMatchObject([{ tag: '007', category: 'green' }]);
  expect(counts(await desk.take(await desk.save('csv')))).toEqual([0, 0, 4, []]);
  expect((await desk.take(await desk.save('csv'), { incident: 'Quake' })).badRows).toBe(3);
});

test.each(['en', 'fa'])('every column of the %s template is read', async (language) => {
  const desk = await open();
  const report = await desk.take(await templateFile('casualties', 'csv', createWords(language)));
  expect(report.notices.map(({ key }) => key)).toEqual(['table.classify.noRows']);
});

test('an older list does not undo a triage made since', async () => {
  const desk = await open();
  const at = new Date(Date.now() - 60_000).toISOString();
  const casualtyId = await desk.send('casualty.tag', {
    at,
    incidentId: desk.incidentId,
    tag: '1',
    category: 'green',
  });
  const older = await desk.save('csv');
  await desk.send('casualty.retriage', { casualtyId, category: 'red' });
  expect(noticed(await desk.take(older))).toContainEqual(['casualtyFile.colourKept', '2']);
  expect(await desk.list()).toMatchObject([{ category: 'red' }]);
});
