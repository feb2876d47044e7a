import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Agent } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect as connectTls } from 'node:tls';
import { Passwords } from '../../../electron/host/access/passwords';
import { DAY } from '../../../shared/text/dates';
import { deskAt, openDesks, PASSWORD, send as sendJson } from '../../support/desks';
import { ACCEPTED, json, many, MB } from './makers';
import { outcomeOf } from './tools';

const FROZEN = { isFrozen: true };

/** A host with desks on and accounts `desk 0`, `desk 1`…, whose passwords are quick to check. */
async function room({ data, host }, options = {}, count = 1) {
  const hash = await new Passwords(4).hash(PASSWORD);
  const common = {
    hash,
    roles: ['coordinator'],
    isDisabled: false,
    createdAt: '',
    lastSignInAt: null,
    addresses: [],
  };
  const accounts = many(count, (index) => ({ ...common, id: randomUUID(), name: `desk ${index}` }));
  writeFileSync(join(data, 'accounts.json'), json({ format: 1, values: { accounts } }));
  const started = await host(options);
  const { status, door } = await openDesks(started);
  /** Each loopback address stands for another machine. */
  const from = (machine) =>
    deskAt(
      status,
      '',
      new Agent({ ca: status.certificate.pem, keepAlive: true, localAddress: `127.0.0.${machine}` }),
    );
  return { ...started, status, door, from };
}

async function lastOf(times, attempt) {
  for (let done = 1; done < times; done += 1) await attempt(done);
  return attempt(0);
}

const addAccount = (password, { send }) =>
  send('POST', '/accounts', json({ name: 'New', password, roles: ['viewer'] }));
const note = { type: 'log.add', text: 'Again' };
const withinSeconds = (seconds, answer, otherwise) =>
  Promise.race([answer, sleep(seconds * 1000, otherwise)]);

/** Each change to a call's notes sends all of them again, here about a megabyte. */
async function fallBehind(megabytes, { host, openWindow }) {
  const { must } = await host();
  const callId = await must({ type: 'call.open' });
  const answers = Object.fromEntries(many(250, (index) => [index, 'a'.repeat(4000)]));
  await must({ type: 'call.note', callId, answers });
  const [slow, quick] = [await openWindow(), await openWindow()];
  let sent = 0;
  slow.pause();
  quick.on('message', ({ length }) => (sent += length));
  while (sent < (megabytes - 3) * MB)
    await Promise.all([once(quick, 'message'), must({ type: 'call.note', callId, history: randomUUID() })]);
  slow.resume();
  slow.ping();
  return Promise.race([
    once(slow, 'pong').then(() => ACCEPTED),
    once(slow, 'close').then(() => 'disconnected'),
  ]);
}

async function handshake(socket, { certificate }) {
  const secure = connectTls({ socket, ca: certificate.pem, host: '127.0.0.1' });
  return once(secure, 'secureConnect').then(
    () => ACCEPTED,
    () => 'disconnected',
  );
}

async function plainConnection(port, whenDone) {
  const socket = connect(port, '127.0.0.1').on('error', () => undefined);
  whenDone(() => socket.destroy());
  await once(socket, 'connect');
  return socket;
}

async function waitsOfWrongPasswords(_, tools) {
  const { door, advance } = await room(tools, FROZEN);
  const guess = () => door.trySignIn('desk 0', 'not the password');
  await lastOf(5, guess);
  for (const seconds of [1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300]) {
    await advance(seconds * 1000 - 1);
    const early = outcomeOf(await guess());
    await advance(1);
    if (early !== 'signIn.wait' || outcomeOf(await guess()) !== 'signIn.wrong')
      throw new Error(`not ${seconds} s`);
  }
  return 'each to the millisecond';
}

/** After a first burst and so many ms, whether the last of `size` more commands is answered with no wait. */
const pacedAfter = (burst, ms) => async (size, tools) => {
  const { from, advance } = await room(tools, FROZEN);
  const desk = await from(2).signIn('desk 0');
  if (burst) await lastOf(burst, () => desk.command(note));
  await advance(ms);
  await lastOf(size - 1, () => desk.command(note));
  return withinSeconds(
    3,
    desk.command(note).then(outcomeOf, () => 'dropped'),
    'held back',
  );
};

export const deskCases = [
  [
    'windows',
    100,
    /429/,
    async (size, { openWindow }) => {
      const opened = await Promise.allSettled(many(size, openWindow));
      return opened.find(({ reason }) => reason)?.reason.message ?? ACCEPTED;
    },
  ],
  [
    'bytes from a window',
    1024,
    /1009|1006/,
    async (size, { openWindow }) => {
      const socket = await openWindow();
      socket.send('a'.repeat(size));
      socket.close(1000);
      const [code] = await once(socket, 'close');
      return code === 1000 ? ACCEPTED : `closed with ${code}`;
    },
  ],
  // The system's own buffers hold some megabytes more.
  ['megabytes behind a slow window', 128, /disconnected/, fallBehind, { step: 20 }],
  [
    'connections',
    4000,
    /disconnected/,
    async (size, tools) => {
      const { door, status } = await room(tools);
      return handshake(await lastOf(size, () => plainConnection(door.port, tools.whenDone)), status);
    },
  ],
  [
    'a handshake, seconds',
    15,
    /disconnected/,
    async (size, tools) => {
      const { door, status } = await room(tools);
      const socket = (await plainConnection(door.port, tools.whenDone)).resume();
      await sleep(size * 1000);
      return socket.destroyed ? 'disconnected' : handshake(socket, status);
    },
    { under: 1 },
  ],
  [
    'wrong passwords for a name',
    5,
    /signIn.wait/,
    async (size, tools) => {
      const { door } = await room(tools, FROZEN);
      return outcomeOf(await lastOf(size, () => door.trySignIn('desk 0', 'not the password')));
    },
  ],
  [
    'wrong passwords from an address',
    20,
    /signIn.wait/,
    async (size, tools) => {
      const { door } = await room(tools, FROZEN, size);
      return outcomeOf(await lastOf(size, (index) => door.trySignIn(`desk ${index}`, 'not the password')));
    },
  ],
  ['waits after wrong passwords', undefined, null, waitsOfWrongPasswords],
  [
    'passwords waiting',
    64,
    /signIn.wait/,
    async (size, tools) => {
      const { from } = await room(tools, FROZEN);
      const doors = many(size, (index) => from(2 + index));
      // Connected first, so that all arrive while the first is being checked.
      for (const door of doors) await door.request('/me');
      const answers = doors.map((door, index) =>
        door.trySignIn(`nobody ${index}`).then(outcomeOf, () => 'dropped'),
      );
      return Promise.race(answers);
    },
  ],
  [
    'a password, least',
    10,
    /shortPassword/,
    (size, tools) => addAccount('a'.repeat(size), tools),
    { step: -1 },
  ],
  ['a password, most', 200, /field.tooLong/, (size, tools) => addAccount('a'.repeat(size), tools)],
  [
    'accounts',
    5000,
    /account.tooMany/,
    (size, tools) => room(tools, {}, size - 1).then(() => addAccount(PASSWORD, tools)),
  ],
  [
    'sign-ins of an account',
    100,
    /request.token/,
    async (size, tools) => {
      const { door } = await room(tools);
      const first = await door.signIn('desk 0');
      await lastOf(size - 1, () => door.signIn('desk 0'));
      return outcomeOf(await first.request('/me'));
    },
  ],
  [
    'sign-ins on the machine',
    200,
    /request.token/,
    async (size, { host, send }) => {
      const signIn = async () => (await sendJson(await host(), 'POST', '/sign-ins', {})).body.token;
      const first = await signIn();
      await lastOf(size - 1, signIn);
      return send('GET', '/me', undefined, { Authorization: `Bearer ${first}` });
    },
  ],
  [
    'a sign-in, ms',
    30 * DAY,
    /request.token/,
    async (size, tools) => {
      const { door, advance } = await room(tools, FROZEN);
      const desk = await door.signIn('desk 0');
      await advance(size - 1);
      return outcomeOf(await desk.request('/me'));
    },
  ],
  [
    'an account’s drafts',
    8 * MB,
    /deskFull/,
    async (size, tools) => {
      const desk = await (await room(tools)).door.signIn('desk 0');
      const drafts = Object.fromEntries(many(8, (index) => [`d${index}`, 'a'.repeat(MB - 100)]));
      drafts.d7 += 'a'.repeat(size - json(drafts).length);
      let answer;
      for (const [key, value] of Object.entries(drafts))
        answer = await sendJson(desk, 'PATCH', '/desk', { [key]: value });
      return outcomeOf(answer);
    },
  ],
  ['commands at once', 1000, /held back/, pacedAfter(0, 0)],
  ['commands a second', 100, /held back/, pacedAfter(1000, 1000)],
  [
    'commands waiting',
    1000,
    /access.tooFast/,
    async (size, tools) => {
      const { from, advance } = await room(tools, FROZEN);
      const desk = await from(2).signIn('desk 0');
      await lastOf(1000, () => desk.command(note));
      const answers = many(size, () => desk.command(note).then(outcomeOf, () => 'dropped'));
      // The last one that may wait is given ten seconds. One more is refused at once.
      await advance(0, 10_000);
      await withinSeconds(3, Promise.race(answers));
      await advance(10_001);
      return (await Promise.all(answers)).find((answer) => answer !== ACCEPTED) ?? ACCEPTED;
    },
  ],
];
