import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { connect } from '@nats-io/transport-node';
import { HubStream } from '../../../electron/host/link/hub-stream';
import { eventsSubject, presenceSubject, storedSubjects } from '../../../electron/host/link/subjects';
import { unpack } from '../../../electron/host/link/wire';
import { sitrepItems } from '../../../shared/reports/sitrep';
import { DAY, HOUR, MINUTE } from '../../../shared/text/dates';
import { foreignEvent } from '../../support/linked';
import { noHub, startHub } from '../../support/nats';
import { ACCEPTED, json, many, MB, nested } from './makers';
import { until } from './tools';

/** A host on a hub of its own, where this process plays the other consoles. */
async function linked({ folder, host, send, whenDone }) {
  const hub = await startHub({ folder: join(folder, 'hub') });
  whenDone(hub.kill);
  const connection = await connect({ servers: hub.url });
  whenDone(() => connection.close());
  const desk = await host();
  await desk.must({ type: 'centre.configure', tier: 'national' });
  await send('PUT', '/link', json({ hub: hub.url }));
  const view = async () => (await desk.get('/link')).status;
  await until(async () => (await view()).state === 'linked');
  const stream = await HubStream.on(connection, 'live', MINUTE);
  const holds = async ({ stream: name }) => (await desk.get(`/log?stream=${name}`)).length > 0;

  /** Whether the first of a batch is in the record by the time that a later batch is. */
  async function takes(batch) {
    const later = foreignEvent();
    for (const events of [batch, [later]]) await stream.publish(events);
    await until(() => holds(later));
    return (await holds(batch[0])) ? ACCEPTED : 'set aside';
  }
  function overhear(subject) {
    const heard = [];
    connection.subscribe(subject, { callback: (_, { data }) => heard.push(data) });
    return connection.flush().then(() => heard);
  }
  return { ...desk, connection, view, takes, overhear };
}

/** As a receiver counts: keys and texts at their length, and two for anything else and around each text. */
const sizeOf = (value) =>
  typeof value === 'object'
    ? Object.entries(value).reduce(
        (sum, [key, inner]) => sum + (Array.isArray(value) ? 0 : key.length) + sizeOf(inner),
        2,
      )
    : 2 + (value.length ?? 0);

const taking = (make) => async (size, tools) => (await linked(tools)).takes(make(size));

function eventOfSize(size) {
  const event = foreignEvent({ data: { text: 'Long', more: '' } });
  event.data.more = 'a'.repeat(size - sizeOf(event));
  return [event];
}

function batchOfSize(size) {
  const event = foreignEvent();
  return [event, 'a'.repeat(size - json({ format: 1, events: [event, ''] }).length)];
}

async function followsClock(seconds, tools) {
  const { takes, must, overhear } = await linked(tools);
  await takes([foreignEvent({ clock: [Date.now() + seconds * 1000, 0] })]);
  const heard = await overhear(eventsSubject('live'));
  const id = await must({ type: 'log.add', text: 'After' });
  const own = () => heard.flatMap((bytes) => unpack(bytes).events).find(({ commandId }) => commandId === id);
  return (await until(own)).clock[0] > Date.now() + HOUR ? ACCEPTED : 'not followed';
}

async function largestMessage(_, tools) {
  const { must, overhear } = await linked(tools);
  const heard = await overhear(storedSubjects('live'));
  const incidentId = await must({ type: 'incident.open', hazard: 'flood', lat: 34, lon: 47 });
  const items = Object.fromEntries(sitrepItems.map((item) => [item, randomBytes(9000).toString('hex')]));
  await must({ type: 'sitrep.issue', incidentId, language: 'en', author: 'Sara', items });
  await until(() => heard.some((bytes) => unpack(bytes)?.parts));
  const largest = Math.max(...heard.map(({ length }) => length));
  if (largest > 64 * 1024) throw new Error(`a message of ${largest} bytes`);
  return `${largest} bytes at most`;
}

const announcing = (make) => async (size, tools) => {
  const { connection, view } = await linked(tools);
  const word = (index, ahead = 0) => json({ origin: `c${index}.1`, now: Date.now() + ahead, isNew: false });
  const words = make(size, word);
  // The first speaks again with another time, to show that all have been heard.
  for (const each of [...words, word(0, DAY)]) connection.publish(presenceSubject('live'), each);
  const { consoles } = await until(() => view().then((status) => status.skewMs > HOUR && status));
  return consoles.length === words.length ? ACCEPTED : 'not listed';
};

export const linkCases = noHub
  ? []
  : [
      ['link, characters of an event', 16 * MB, /set aside/, taking(eventOfSize)],
      [
        'link, levels of an event',
        80,
        /set aside/,
        taking((size) => [foreignEvent({ data: { text: 'Deep', more: JSON.parse(nested(size - 2)) } })]),
      ],
      ['link, bytes of a batch', 128 * MB, /set aside/, taking(batchOfSize)],
      ['link, size of messages', undefined, null, largestMessage],
      // The event takes a moment to arrive.
      ['link, seconds ahead', DAY / 1000, /not followed/, followsClock, { step: 10 }],
      ['link, consoles present', 1000, /not listed/, announcing((size, word) => many(size, word))],
      [
        'link, bytes of a presence',
        1024,
        /not listed/,
        announcing((size, word) => [word(0), word(1).padEnd(size)]),
      ],
    ];
