import { once } from 'node:events';
import fs from 'node:fs';
import { request } from 'node:https';
import { join as joinPath } from 'node:path';
import { expect, test } from 'vitest';
import { Passwords } from '../../../../electron/host/access/passwords';
import { Throttle } from '../../../../electron/host/access/throttle';
import { client } from '../../../support/client';
import { PASSWORD, send } from '../../../support/desks';
import { failing, fileHandleMethods, note, notesAt, spyOn } from '../support/records';
import { codeOf, openRoom } from './room';

const statusOf = async (desk) => (await desk.request('/me')).status;

test('passwords are hashed at the recommended cost, and read alike from any Persian keyboard', async () => {
  expect((await new Passwords().hash(PASSWORD)).cost).toBe(17);
  const passwords = new Passwords(4);
  const [one, two] = [await passwords.hash('کلید ۱۲۳۴۵۶'), await passwords.hash('کلید ۱۲۳۴۵۶')];
  expect(one.key).not.toBe(two.key);
  const tries = ['كليد 123456', 'کلید ۱۲۳۴۵۷'].map((typed) => passwords.matches(typed, one));
  expect(await Promise.all(tries)).toEqual([true, false]);
});

test('accounts and sessions outlast a restart, on either listener, and no secret is stored', async () => {
  const { host, join } = await openRoom();
  const sara = await join('Sara', ['dispatcher', 'call-taker']);
  const add = async (fields) =>
    codeOf(
      await send(host, 'POST', '/accounts', {
        name: 'Reza',
        password: PASSWORD,
        roles: ['viewer'],
        ...fields,
      }),
    );
  expect([
    await add({ name: 'SARA' }),
    await add({ password: 'short' }),
    await add({ name: '@console' }),
    await add({ roles: [] }),
  ]).toEqual(['account.exists', 'account.shortPassword', 'field.invalid', 'field.missing']);
  expect((await host.get('/log?type=access.noted')).map(({ text }) => text).slice(1)).toEqual([
    expect.stringMatching(/Sara.* added: .*Call-taker.*Dispatcher/),
    expect.stringMatching(/Sara.* signed in from .*127\.0\.0\.1/),
  ]);
  await host.close();
  const stored = fs.readFileSync(joinPath(host.dataDir, 'accounts.json'), 'utf8');
  expect([stored.includes(PASSWORD), stored.includes(sara.token)]).toEqual([false, false]);

  const again = await openRoom(host.dataDir);
  const me = { account: sara.account, roles: ['call-taker', 'dispatcher'] };
  expect(await again.door.withToken(sara.token).get('/me')).toEqual(me);
  const { body } = await send(again.host, 'POST', '/sessions', { name: 'sara', password: PASSWORD });
  const local = client({ url: again.host.url, token: body.token });
  expect([await local.get('/me'), (await local.request('/accounts')).status]).toEqual([me, 403]);
  spyOn(Date, 'now').mockReturnValue(Date.now() + 31 * 86_400_000);
  expect(await statusOf(local)).toBe(401);
});

test('revoking, disabling, removing, a new password and new roles each act at once, on open sockets too', async () => {
  const { host, join } = await openRoom();
  const patch = (change) => (id) => send(host, 'PATCH', `/accounts/${id}`, change);
  const revoke = async (id) => {
    const session = (await host.get('/sessions')).find(({ accountId }) => accountId === id);
    return send(host, 'DELETE', `/sessions/${session.id}`);
  };
  const bystander = await (await join('commander')).live();
  for (const [name, act, status] of [
    ['Revoked', revoke, 401],
    ['Disabled', patch({ isDisabled: true }), 401],
    ['Removed', (id) => send(host, 'DELETE', `/accounts/${id}`), 401],
    ['Reset', patch({ password: 'another long password' }), 401],
    ['Demoted', patch({ roles: ['viewer'] }), 403],
  ]) {
    const desk = await join(name, ['commander']);
    const feed = await desk.live();
    expect((await act(desk.account.id)).status).toBe(200);
    await feed.closed;
    expect([name, (await desk.command(note(name))).status]).toEqual([name, status]);
    if (status === 401) await expect(desk.live()).rejects.toThrow('401');
    expect((await desk.trySignIn(name)).status).toBe(['Revoked', 'Demoted'].includes(name) ? 200 : 401);
  }
  expect([await notesAt(host), bystander.socket.readyState]).toEqual([[], bystander.socket.OPEN]);
});

test('a command whose body is still arriving is stopped by a revocation', async () => {
  const { host, join, status } = await openRoom();
  const { token, port, account } = await join('commander');
  const headers = { Authorization: `Bearer ${token}`, Expect: '100-continue' };
  const slow = request({
    host: '127.0.0.1',
    port,
    path: '/api/commands',
    method: 'POST',
    headers,
    ca: status.certificate.pem,
  });
  const outcome = once(slow, 'response').then(
    ([{ statusCode }]) => statusCode,
    () => 'cut',
  );
  await once(slow, 'continue');
  await send(host, 'PATCH', `/accounts/${account.id}`, { isDisabled: true });
  slow.end(JSON.stringify(note('Late')));
  expect([await outcome, await notesAt(host)]).toEqual(['cut', []]);
});

test('people manage their own sessions and password, and nobody else’s', async () => {
  const { join, door } = await openRoom();
  const [here, reza] = [await join('Sara', ['viewer']), await join('Reza', ['commander'])];
  const there = await door.signIn('Sara');
  const own = await here.get('/sessions');
  expect(own.map(({ name, isCurrent }) => [name, isCurrent])).toEqual([
    ['Sara', true],
    ['Sara', false],
  ]);
  expect(codeOf(await send(reza, 'DELETE', `/sessions/${own[0].id}`))).toBe('account.noSession');
  const change = (current) =>
    send(here, 'POST', '/me/password', { current, password: 'a new long password' });
  expect([codeOf(await change('not it')), await statusOf(there)]).toEqual(['account.wrongPassword', 200]);
  await change(PASSWORD);
  expect(await Promise.all([here, there, reza].map(statusOf))).toEqual([200, 401, 200]);
  await door.signIn('Sara', 'a new long password');
  await send(here, 'DELETE', '/sessions/current');
  expect(await statusOf(here)).toBe(401);
});

test('guesses are slowed alike for known and unknown names, even sent at once, and end no session', async () => {
  const { host, door, join } = await openRoom();
  const sara = await join('Sara', ['commander']);
  const clock = spyOn(performance, 'now').mockReturnValue(0);
  const hashes = spyOn(Passwords.prototype, 'matches');
  const guess = async (name) => {
    const answers = await Promise.all(Array.from({ length: 12 }, () => door.trySignIn(name, 'a guess')));
    return answers.map(({ status, text }) => `${status} ${text}`).sort();
  };
  const known = await guess('Sara');
  expect(known.map((answer) => answer.slice(0, 3)).join()).toBe(`${'401,'.repeat(5)}${'429,'.repeat(6)}429`);
  expect(await guess('Nobody')).toEqual(known);
  expect(hashes).toHaveBeenCalledTimes(10);
  expect([codeOf(await door.trySignIn('sara')), await statusOf(sara), await statusOf(host)]).toEqual([
    'signIn.wait',
    200,
    200,
  ]);
  const noted = (await host.get('/log?type=access.noted')).filter(({ data }) => data.what === 'guessing');
  expect(noted.map(({ data }) => data.name)).toEqual(['Sara', undefined]);
  clock.mockReturnValue(1000);
  await door.signIn('Sara');

  const codes = [];
  for (let name = 0; name < 11; name += 1) codes.push(codeOf(await door.trySignIn(`Name ${name}`)));
  expect(codes).toEqual([...Array(10).fill('signIn.wrong'), 'signIn.wait']);
});

// Linux alone answers on all of 127.0.0.0/8.
test.runIf(process.platform === 'linux')(
  'a guesser elsewhere does not keep the owner from their usual desk',
  async () => {
    const { door, join } = await openRoom();
    await join('Sara', ['commander']);
    spyOn(performance, 'now').mockReturnValue(0);
    const body = JSON.stringify({ name: 'Sara', password: 'a guess' });
    const guessFrom = async (last) =>
      (await door.request('/sessions', { method: 'POST', body, localAddress: `127.0.0.${last}` })).status;
    const statuses = [];
    for (let last = 2; last < 8; last += 1) statuses.push(await guessFrom(last));
    expect([...statuses, (await door.trySignIn('Sara')).status]).toEqual([401, 401, 401, 401, 401, 429, 200]);
  },
);

test('waits double up to five minutes, and a flood of names neither grows the table nor frees one', () => {
  const throttle = new Throttle(2, 50);
  const waits = Array.from(
    { length: 12 },
    () => (throttle.count('Sara', 0), throttle.waitFor('Sara', 0) / 1000),
  );
  expect(waits).toEqual([0, 1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300]);
  for (let name = 0; name < 500; name += 1) throttle.count(String(name), 1);
  expect([throttle.size, throttle.waitFor('Sara', 1000), throttle.waitFor('Sara', 300_000)]).toEqual([
    50, 299_000, 0,
  ]);
});

test('an account can be shut out while the disk is full', async () => {
  const { host, join } = await openRoom();
  const sara = await join('Sara', ['commander']);
  const disk = failing(await fileHandleMethods(), 'writeFile');
  const answer = await send(host, 'PATCH', `/accounts/${sara.account.id}`, { isDisabled: true });
  disk.mockRestore();
  expect([codeOf(answer), await statusOf(sara)]).toEqual(['access.notSaved', 401]);
});

test.each(['\0\0', '{"format":1,"values":{"accounts":[{"name":"Sara"}],"sessions":7}}'])(
  'a damaged accounts file lets no account in, and the machine keeps every right: %j',
  async (content) => {
    const { host, join } = await openRoom();
    const sara = await join('Sara', ['administrator']);
    const { token } = (await send(host, 'POST', '/sign-ins')).body;
    await host.close();
    fs.writeFileSync(joinPath(host.dataDir, 'accounts.json'), content);
    const said = spyOn(console, 'error').mockReturnValue();
    const again = await openRoom(host.dataDir);
    expect(said).toHaveBeenCalledWith(expect.stringContaining('could not be read'));
    expect(await statusOf(again.door.withToken(sara.token))).toBe(401);
    await client({ url: again.host.url, token }).must(note('Still working'));
    expect(await statusOf(await again.join('Sara', ['administrator']))).toBe(200);
  },
);
