import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE, toInstant } from '../../../shared/text/dates';
import { ACCEPTED, circle, command, json, many, MB, nested, padded, place, post } from './makers';
import { outcomeOf } from './tools';

const sized = (path, bytes, method) => [
  `${path}, bytes`,
  bytes,
  /request.tooLarge/,
  post(path, (size) => padded('{}', size), method),
];

/** `make` is given the size, an open incident and the host. */
const commanding =
  (type, make) =>
  async (size, { host }) => {
    const desk = await host();
    const incidentId = await desk.must({ type: 'incident.open', hazard: 'flood', ...place });
    return outcomeOf(await desk.command({ type, ...(await make(size, incidentId, desk)) }));
  };

async function loads(size, incidentId, { must }) {
  const hospitalId = await must({ type: 'hospital.add', name: 'Near', ...place });
  await must({ type: 'hospital.report', hospitalId, capacity: { red: 0, yellow: 0, green: size } });
  const batch = await must({ type: 'casualty.tagBatch', incidentId, counts: { green: size } });
  return {
    loads: many(size, (index) => ({ hospitalId, colour: 'green', casualtyIds: [`${batch}.${index + 1}`] })),
  };
}

/** Sends a request in two parts, and resolves to the answer's status. */
async function inTwoParts({ port, token }, [headers, rest], seconds) {
  const socket = connect(port, '127.0.0.1').on('error', () => undefined);
  const answer = once(socket, 'data');
  socket.write(
    `POST /api/commands HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\nAuthorization: Bearer ${token}\r\n${headers}`,
  );
  await Promise.race([answer, sleep(seconds * 1000, undefined, { ref: false })]);
  socket.write(rest);
  const status = String(await answer).split(' ')[1];
  socket.destroy();
  return status === '200' ? ACCEPTED : status;
}

const note = command('log.add', { text: 'Slow' });
const length = `Content-Length: ${note.length}\r\n\r\n`;
/** Node keeps these timers out of reach, and looks at them every 30 seconds. */
const inRealTime = (minutes) => ({ isIdle: true, minutes, under: 10, step: 40 });

export const requestCases = [
  sized('/commands', 2 * MB),
  sized('/positions', 2 * MB),
  sized('/desk', 2 * MB, 'PATCH'),
  sized('/exercises', 8 * MB),
  sized('/sessions', Math.floor(0.01 * MB)),
  ...['/accounts', '/feeds', '/bundle/export'].map((path) => sized(path, MB)),
  ['JSON levels', 64, /request.tooDeep/, post('/commands', nested)],
  [
    'a line',
    200,
    /field.tooLong/,
    post('/commands', (size) => command('person.add', { name: 'a'.repeat(size) })),
  ],
  [
    'a paragraph',
    20_000,
    /field.tooLong/,
    post('/commands', (size) => command('log.add', { text: 'a'.repeat(size) })),
  ],
  [
    'positions',
    10_000,
    /position.tooMany/,
    post('/positions', (size) => json(many(size, () => ({ code: 'H-2013', ...place })))),
  ],
  [
    'archive: cases in one answer',
    500,
    /field.tooBig/,
    (size, { send }) => send('GET', `/archive?kind=call&limit=${size}`),
  ],
  [
    'archive: characters searched for',
    200,
    /field.tooLong/,
    (size, { send }) => send('GET', `/archive?kind=call&q=${'a'.repeat(size)}`),
  ],
  ['log entries', 10_000, /field.tooBig/, (size, { send }) => send('GET', `/log?limit=${size}`)],
  [
    'headers, bytes',
    16 * 1024,
    /431/,
    async (size, { host }) =>
      inTwoParts(await host(), [`X: ${'a'.repeat(size - 150)}\r\n${length}`, note], 0),
    { step: 100 },
  ],
  [
    'headers, seconds',
    60,
    /408/,
    async (size, { host }) => inTwoParts(await host(), ['', length + note], size),
    inRealTime(3),
  ],
  [
    'a request, seconds',
    300,
    /408/,
    async (size, { host }) => inTwoParts(await host(), [length, note], size),
    inRealTime(7),
  ],
  [
    'refused positions listed',
    100,
    /cut short/,
    async (size, { host }) => {
      const { body } = await (
        await host()
      ).request('/positions', { method: 'POST', body: json(many(size, () => 0)) });
      return body.problems.length === body.refused ? ACCEPTED : 'cut short';
    },
  ],
  [
    'a command, ms ahead',
    2 * MINUTE,
    /time.future/,
    async (size, { host }) => {
      const desk = await host({ isFrozen: true });
      const at = toInstant((await desk.advance(0)) + size);
      return outcomeOf(await desk.command({ type: 'log.add', text: 'Soon', at }));
    },
  ],
  [
    'a position, ms ahead',
    30_000,
    /position.future/,
    async (size, { host, send }) => {
      const { must, advance } = await host({ isFrozen: true });
      await must({ type: 'station.add', code: 'H-201', name: 'Azadi', ...place });
      await must({ type: 'unit.add', code: 'H-2013' });
      return send(
        'POST',
        '/positions',
        json({ code: 'H-2013', ...place, at: toInstant((await advance(0)) + size) }),
      );
    },
  ],
  [
    'casualties of each colour',
    1000,
    /field.tooBig/,
    commanding('casualty.tagBatch', (size, incidentId) => ({
      incidentId,
      counts: { red: size, yellow: size, green: size, black: size },
    })),
  ],
  ['loads', 60, /field.tooBig/, commanding('plan.accept', loads)],
  // With no centre below, the limit itself is refused too, but only once its size has been let through.
  [
    'lent units',
    100,
    /field.tooBig/,
    commanding('centre.lendUnits', (size, incidentId) => ({ incidentId, codes: many(size, () => 'H-2013') })),
  ],
  [
    'silenced alarms',
    2000,
    /field.tooBig/,
    commanding('due.silence', (size) => ({ keys: many(size, (index) => `a@${index}`) })),
  ],
  [
    'corners of a zone',
    100,
    /field.tooBig/,
    commanding('zone.draw', (size, incidentId) => {
      const corners = circle(size + 1, 0.01, 6)
        .slice(1)
        .map(([lon, lat]) => ({ lat: lat + 0.31, lon: lon + 0.07 }));
      return { incidentId, zone: 'sector', shape: { corners } };
    }),
  ],
  [
    'corners of a county',
    20_000,
    /county.tooDetailed/,
    commanding('county.save', (size) => ({
      name: 'Round',
      geometry: { type: 'MultiPolygon', coordinates: [[circle(size, 0.2, 6)]] },
    })),
  ],
];
