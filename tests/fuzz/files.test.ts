import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAlerts } from '../../electron/host/alerts/read-alerts';
import { unpack } from '../../electron/host/bundles/contents';
import { readFeatures } from '../../electron/host/geo/read-features';
import { decodeSegment, encodeEntry } from '../../electron/host/storage/journal-format';
import { coordinate } from '../../electron/host/tables/coordinate-cell';
import { date } from '../../electron/host/tables/date-cell';
import { figureColumns } from '../../electron/host/tables/figure-columns';
import { readTable } from '../../electron/host/tables/read-table';
import { phone } from '../../electron/host/tables/text-cells';
import { parseProblem } from '../../shared/distribution/problem';
import { facilitatorGuide } from '../../shared/exercises/papers';
import { readScenarioFile } from '../../shared/exercises/read-scenario';
import { shippedScenarios } from '../../shared/exercises/shipped';
import { readPackFile } from '../../shared/protocols/pack-file';
import { english } from '../../shared/text/words';
import { capXml, quakeFeed } from '../support/alerts';
import { memoryConsole, minute, START } from '../support/ledger';
import { ownPack } from '../support/own-pack';
import { fuzz, nearly, nearlyJson, readOrRefused } from './fuzz';

const writer = memoryConsole();
writer.addUnit('H-2013');
writer.openIncident();
const events = writer.events();

test('a table is read or refused, and gives no number that is not one', () => {
  const columns = {
    ...figureColumns,
    day: { headers: [], type: date },
    lat: { headers: [], type: coordinate('lat') },
    phone: { headers: [], type: phone },
  };
  const csv =
    'deaths,mag,day,lat,phone\n"1,200",6.6,1403/12/30,34°18′N,09121234567\n۱۲,۶/۶,26.12.2003,34.3,115';
  const json = [{ deaths: 12, mag: '6.6', day: '2003-12-26', lat: 34.3, phone: 115 }];
  return fuzz(100, fc.oneof(nearly(csv, csv.replaceAll(',', '\t')), nearlyJson(json)), async (text) => {
    const table = await readOrRefused(() => readTable(Buffer.from(text), columns));
    const cells = table?.rows.flatMap(({ values }) => Object.values(values)) ?? [];
    expect(cells.filter((cell) => typeof cell === 'number' && !Number.isFinite(cell))).toEqual([]);
  });
});

test('a damaged journal gives only entries that were written, and owns up to any that it lost', () => {
  const entries = events.map((event, index) => ({ console: 'c', number: index + 1, events: [event] }));
  const whole = Buffer.concat(entries.map(encodeEntry));
  const written = decodeSegment(whole).entries;
  return fuzz(100, nearly(whole.toString('latin1')), (text) => {
    const { entries: read, fault } = decodeSegment(Buffer.from(text, 'latin1'));
    expect(written).toEqual(expect.arrayContaining(read));
    if (!fault) expect(read).toEqual(written);
  });
});

test("a bundle's contents are refused, or can be folded and logged", () =>
  fuzz(50, nearlyJson([{ mode: 'live', madeAt: minute(0), since: null }, ...events]), async (json) => {
    const lines = JSON.parse(json).map((value) => `${JSON.stringify(value)}\n`);
    const contents = await readOrRefused(() => unpack(gzipSync(lines.join(''))));
    const desk = memoryConsole({ origin: 'reader' });
    desk.receive(contents?.events ?? []);
    expect(desk.log()).toHaveLength(desk.events().length);
  }));

test('a scenario is refused, or can be printed', () =>
  fuzz(
    30,
    fc.oneof(nearlyJson(...shippedScenarios()), nearly(JSON.stringify(shippedScenarios()[0]))),
    async (text) => {
      const scenario = await readOrRefused(() => readScenarioFile(Buffer.from(text)));
      if (scenario) expect(JSON.stringify(facilitatorGuide(scenario, 1, english))).not.toContain('undefined');
    },
  ));

test('a pack that the reader accepts is loaded', () =>
  fuzz(60, fc.oneof(nearlyJson(ownPack()), nearly(JSON.stringify(ownPack()))), async (text) => {
    const file = await readOrRefused(() => readPackFile(Buffer.from(text)));
    if (file) expect(memoryConsole().refusal('pack.load', { file })).toBeUndefined();
  }));

test('CAP and USGS files are read or refused, and what is read can be imported and logged', () => {
  const sent = '2025-03-20T11:00:00+03:30';
  const documents = fc.oneof(
    nearly(capXml({ sent }), capXml({ sent, type: 'Cancel', refers: 'b' })),
    nearly(sent).map((text) => capXml({ sent: text })),
    nearly('34,47 12.5').map((text) => capXml({ sent, area: `<circle>${text}</circle>` })),
    nearly('34,46 35,46 35,47 34,46').map((text) => capXml({ sent, area: `<polygon>${text}</polygon>` })),
    nearlyJson(JSON.parse(quakeFeed({ time: START, updated: START }))),
  );
  return fuzz(100, documents, async (text) => {
    const document = await readOrRefused(() => readAlerts(Buffer.from(text)));
    const desk = memoryConsole();
    for (const { bulletin } of document?.items ?? []) desk.refusal('warning.import', { bulletin });
    expect(desk.log().map((entry) => entry.text)).not.toContain(english.t('log.unreadable'));
  });
});

test('GeoJSON, TopoJSON and KML are read or refused', () => {
  const ring = [
    [46, 34],
    [47, 34],
    [47, 35],
    [46, 34],
  ];
  const properties = { name: 'Sarpol' };
  const feature = { type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } };
  const geometries = [{ type: 'Polygon', arcs: [[0]], properties }];
  const kml = `<kml><Placemark><name>Sarpol</name><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring.join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;
  const files = nearlyJson(
    { type: 'FeatureCollection', features: [feature] },
    { type: 'Topology', arcs: [ring], objects: { counties: { type: 'GeometryCollection', geometries } } },
  );
  return fuzz(100, fc.oneof(files, nearly(kml)), (text) =>
    readOrRefused(() => readFeatures(Buffer.from(text))),
  );
});

test('a distribution problem is read or refused', () => {
  const casualties = [{ id: 'a', category: 'red', needs: ['burns'], origin: 'scene' }];
  const hospitals = [{ id: 'h', minutes: 9, minutesFrom: { scene: 4 }, capacity: { red: 1 }, services: [] }];
  return fuzz(50, nearlyJson({ casualties, hospitals }), (text) =>
    readOrRefused(() => parseProblem(JSON.parse(text))),
  );
});
