import { once } from 'node:events';
import { createServer } from 'node:http';

const KERMANSHAH = { lat: 34.31, lon: 47.07 };

/** A made-up message as the importer would pass it on. */
export function bulletin(identifier, type = 'Alert', references = [], more = {}) {
  const { sentAt = '2025-03-20T08:00:00.000Z', status = 'Actual', ...content } = more;
  const sender = 'met.example';
  return {
    origin: 'cap',
    status,
    message: {
      sender,
      identifier,
      sentAt,
      type,
      references: references.map((each) => ({ sender, identifier: each })),
    },
    content: {
      source: 'Weather office',
      hazard: 'flood',
      wordings: [{ language: 'en', headline: identifier, description: '', instruction: '', place: '' }],
      point: KERMANSHAH,
      areas: [],
      isoCodes: [],
      ...{ startsAt: null, expiresAt: null, magnitude: null, depthKm: null, advisedColour: null },
      ...content,
    },
    isBare: false,
    note: '',
  };
}

const justNow = () => `${new Date().toISOString().slice(0, 19)}-00:00`;

/** A made-up CAP document. */
export function capXml({
  id = 'a',
  type = 'Alert',
  refers = '',
  sent = justNow(),
  status = 'Actual',
  headline = 'Flash flood',
  area = '<polygon>34,46.5 34.8,46.6 34.7,47.6 34.1,47.4 34,46.5</polygon>',
  encoding = 'UTF-8',
} = {}) {
  const info = `<info><category>Met</category><event>Flood</event><urgency>Expected</urgency>
    <severity>Severe</severity><certainty>Likely</certainty><headline>${headline}</headline>
    <description>Heavy rain is expected overnight.</description>
    <area><areaDesc>River valleys</areaDesc>${area}</area></info>`;
  return `<?xml version="1.0" encoding="${encoding}"?>
<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
  <identifier>${id}</identifier><sender>met.example</sender><sent>${sent}</sent>
  <status>${status}</status><msgType>${type}</msgType><scope>Public</scope>
  <references>${refers && `met.example,${refers},${sent}`}</references>${type === 'Cancel' ? '' : info}
</alert>`;
}

/** A made-up USGS feed. */
export function quakeFeed(...quakes) {
  const features = quakes.map(({ id = 'us1', lat = 34.9, lon = 45.9, ...properties }) => ({
    type: 'Feature',
    id,
    geometry: { type: 'Point', coordinates: [lon, lat, 19] },
    properties: { mag: 6.1, place: 'Near Ezgeleh, Iran', time: Date.now() - 60_000, ...properties },
  }));
  return JSON.stringify({ type: 'FeatureCollection', features });
}

/** A server on loopback. A page is its text, or a function that answers. */
export async function mockServer(pages) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    const page = pages[url];
    if (typeof page === 'function') page(response);
    else response.writeHead(page ? 200 : 404).end(page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, asked, close };
}
