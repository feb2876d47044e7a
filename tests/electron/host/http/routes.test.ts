import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openLive } from '../support/live';
import { command, copyOf, note, notesAt, openHost, quake, scratch, spyOn, station } from '../support/records';

const nested = (levels) => `{"draft":${'['.repeat(levels)}${']'.repeat(levels)}}`;
const failure = ({ status, body }) => `${status} ${body.error?.code}`;

test('a bad command is refused with its cause, and leaves nothing', async () => {
  const host = await openHost();
  const json = JSON.stringify;
  for (const [body, expected] of [
    ['', '400 request.json'],
    ['{"id":', '400 request.json'],
    [Buffer.from(json(note('caf\xe9')), 'latin1'), '400 request.json'],
    [nested(100_000), '400 request.tooDeep'],
    ['null', '400 field.invalid'],
    ['[]', '400 field.invalid'],
    [json({ type: 'log.add', text: 'x' }), '400 field.missing'],
    [json({ ...note('x'), id: '7' }), '400 field.invalid'],
    [json({ ...note('x'), colour: 'red' }), '400 field.unknown'],
    [json(note('x'.repeat(20_001))), '400 field.tooLong'],
    [json(command('constructor')), '400 command.unknown'],
    [json({ ...note('x'), incidentId: 'nowhere' }), '422 incident.missing'],
  ]) {
    const reply = await host.request('/commands', { method: 'POST', body });
    expect(failure(reply)).toBe(expected);
    expect(reply.body.error.message).toMatch(/\w+ \w+/);
  }
  for (const path of ['/commands', '/nothing', '/records/other/log', '/records/..%2F..%2Fx/log'])
    expect(failure(await host.request(path))).toBe('404 request.notFound');
  expect(await host.get('/log')).toEqual([]);
});

describe('the log', () => {
  test('gives the newest entries, oldest first, and pages back without gap or overlap', async () => {
    const host = await openHost();
    const texts = Array.from({ length: 105 }, (_, index) => `note ${index}`);
    for (const text of texts) await host.must(note(text));
    const textsOf = (entries) => entries.map(({ text }) => text);
    expect(textsOf(await host.get('/log'))).toEqual(texts.slice(5));
    expect(textsOf(await host.get('/log?limit=2'))).toEqual(['note 103', 'note 104']);
    expect(await host.get('/log?limit=0')).toEqual([]);
    const paged = [];
    for (let page = await host.get('/log?limit=40'); page.length > 0;) {
      paged.unshift(...textsOf(page));
      page = await host.get(`/log?limit=40&before=${page[0].id}`);
    }
    expect(paged).toEqual(texts);
  });

  test('keeps a back-dated entry in record order, and filters', async () => {
    const host = await openHost();
    const incidentId = await host.must(command('incident.open', quake));
    const noteId = await host.must({
      ...note('late'),
      incidentId,
      at: '2017-11-12T21:48:00+03:30',
      actor: 'مریم',
    });
    await host.must(note('elsewhere'));
    expect(await host.get(`/log?incident=${incidentId}`)).toMatchObject([
      { type: 'incident.opened', actor: '@script' },
      { text: 'late', at: '2017-11-12T18:18:00.000Z', enteredAt: expect.any(String), actor: 'مریم' },
    ]);
    expect(await host.get(`/log?stream=note/${noteId}`)).toMatchObject([{ text: 'late' }]);
  });

  test('refuses a query that it cannot honour', async () => {
    const host = await openHost();
    for (const query of ['limit=10001', 'limit=-1', 'limit=1.5', 'limit=many', 'language=de'])
      expect(failure(await host.request(`/log?${query}`))).toMatch(/^400 field\./);
    expect(failure(await host.request('/log?before=nobody:1'))).toBe('422 entry.missing');
  });

  test('returns a note exactly as written: live, from the journal and from the snapshot', async () => {
    const host = await openHost();
    const texts = [
      '<img src=x onerror=alert(1)> &amp;',
      'before\0after',
      `'); DROP TABLE events; -- "quoted" \\`,
      '{{x}} {{reason}} $t(refusal.request.token) $& $1',
      '  two\r\nlines\u2028\t',
      '\ufeffآمبولانس\u200cها M-6073 (۳ مصدوم) ي ك 🚑 \ud83d',
      'ک'.repeat(20_000),
    ];
    for (const text of texts) await host.must(note(text));
    expect(await notesAt(host)).toEqual(texts);
    const killed = copyOf(host.dataDir);
    await host.close();
    for (const folder of [killed, host.dataDir]) {
      const entries = await (await openHost(folder)).get('/log?language=fa');
      expect(entries.map(({ text }) => text)).toEqual(texts);
    }
  });

  test('quotes a corrected note and its reason without reading them as a template', async () => {
    const host = await openHost();
    const [before, after, reason] = [
      'a {{reason}} {{after}} $& b',
      'c $t(log.ended) {{before}} d',
      'e {{x}} f',
    ];
    const { body } = await host.command(note(before));
    await host.must(
      command('log.correct', { entry: body.events[0].id, reason, replacement: { text: after } }),
    );
    const [original, correction] = await host.get('/log');
    expect(original).toMatchObject({ text: before, correction: { text: after, reason } });
    for (const text of [before, after, reason]) expect(correction.text).toContain(text);
  });
});

test('every open window gets the state, then each change', async () => {
  const host = await openHost();
  await host.must(command('station.add', station));
  const [leaving, ...staying] = [await openLive(host), await openLive(host), await openLive(host)];
  leaving.socket.terminate();
  await host.must(command('unit.add', { code: 'M-6073' }));
  const response = await fetch(`${host.url}/api/commands`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${host.token}` },
    body: JSON.stringify(command('unit.setStatus', { code: 'M-6073', status: 'on-break' })),
  });
  expect(response.headers.get('Record-Position')).toBe('3');
  for (const live of staying) {
    expect(live.messages[0]).toMatchObject({
      type: 'state',
      position: 1,
      changes: [
        ['this-console', expect.any(String), {}],
        ['station', 'M-607', { name: station.name }],
      ],
    });
    expect(await live.until(({ position }) => position === 3)).toMatchObject({
      type: 'changes',
      changes: [['unit', 'M-6073', { status: 'on-break' }]],
    });
  }
  await expect(openLive(host, '/records/other/live')).rejects.toThrow('404');
});

test("the sample never mixes with the centre's own record", async () => {
  const host = await openHost();
  const SAMPLE = '/records/sample';
  // What a kill leaves while the sample is being made.
  fs.mkdirSync(join(host.dataDir, 'records', 'sample.partial'), { recursive: true });
  fs.writeFileSync(join(host.dataDir, 'records', 'sample.partial', 'record.sqlite'), 'half');
  const live = await openLive(host);
  const [units] = await Promise.all([host.get(`${SAMPLE}/units`), host.must(note('practice'), SAMPLE)]);
  expect(units.length).toBeGreaterThan(5000);
  const realId = await host.must(note('real'));
  await live.until(({ position }) => position === 1);
  expect(
    live.messages
      .flatMap(({ changes }) => changes)
      .filter(([kind, id]) => kind !== 'this-console' && id !== realId),
  ).toEqual([]);
  await host.close();

  const again = await openHost(host.dataDir);
  expect(await again.get('/units')).toEqual([]);
  expect(await again.get('/records/main/log')).toMatchObject([{ text: 'real' }]);
  expect(await notesAt(again, SAMPLE)).toContain('practice');
  expect(await notesAt(again, SAMPLE)).not.toContain('real');
});

describe('the desk', () => {
  const patch = (host, body) => host.request('/desk', { method: 'PATCH', body });

  test('keeps drafts through a kill, and null deletes one', async () => {
    const host = await openHost();
    await Promise.all(
      ['{"draft":{"text":"نیمه"}}', '{"theme":"dark"}', '{"old":1}'].map((body) => patch(host, body)),
    );
    await patch(host, '{"old":null}');
    expect(await (await openHost(copyOf(host.dataDir))).get('/desk')).toEqual({
      draft: { text: 'نیمه' },
      theme: 'dark',
    });
  });

  test('a bad patch spoils nothing', async () => {
    const host = await openHost();
    for (const body of ['[]', '{', `{"${'k'.repeat(201)}":1}`, nested(100_000)])
      expect((await patch(host, body)).status).toBe(400);
    expect((await patch(host, '{"theme":"dark"}')).status).toBe(200);
    expect(await host.get('/desk')).toEqual({ theme: 'dark' });
  });

  test.each(['desk.json', 'sign-ins.json'])(
    'a damaged %s is kept and named, and the console opens',
    async (name) => {
      const folder = scratch();
      fs.writeFileSync(join(folder, name), '{"format":1,"val');
      const stderr = spyOn(console, 'error').mockImplementation(() => undefined);
      const host = await openHost(folder);
      const [kept] = fs.readdirSync(join(folder, 'damaged'));
      expect(fs.readFileSync(join(folder, 'damaged', kept), 'utf8')).toBe('{"format":1,"val');
      expect(stderr).toHaveBeenCalledWith(expect.stringContaining(kept));
      expect(await host.get('/desk')).toEqual({});
      expect((await patch(host, '{"theme":"dark"}')).status).toBe(200);
    },
  );

  test('a damaged desk.json that cannot be set aside does not keep the console shut', async () => {
    const folder = scratch();
    fs.writeFileSync(join(folder, 'desk.json'), '\0\0');
    fs.writeFileSync(join(folder, 'damaged'), 'a file where the folder should go');
    spyOn(console, 'error').mockImplementation(() => undefined);
    expect(await (await openHost(folder)).get('/desk')).toEqual({});
  });
});

test('a port in use is refused by name, and the record is let go', async () => {
  const { port } = await openHost();
  const folder = scratch();
  await expect(openHost(folder, { port })).rejects.toMatchObject({
    code: 'host.port',
    values: { port: String(port) },
  });
  await openHost(folder);
});
