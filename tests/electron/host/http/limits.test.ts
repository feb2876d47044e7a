import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { openLive } from '../support/live';
import { openHost, spyOn } from '../support/records';

test.each([{ 'Content-Length': 500 }, {}])(
  'a request cut off in its body is no fault (%o)',
  async (length) => {
    const host = await openHost();
    const printed = spyOn(console, 'error');
    const headers = { Authorization: `Bearer ${host.token}`, Expect: '100-continue', ...length };
    const cut = request(`${host.url}/api/commands`, { method: 'POST', headers });
    await once(cut, 'continue');
    await new Promise((resolve) => cut.write('{"type":', resolve));
    await host.get('/units');
    await once(cut.destroy(), 'error');
    await host.must({ type: 'log.add', text: 'Still here' });
    expect(printed).not.toHaveBeenCalled();
  },
);

test('one account opens a hundred windows, and another when one closes', async () => {
  const host = await openHost();
  const [first] = await Promise.all(Array.from({ length: 100 }, () => openLive(host)));
  await expect(openLive(host)).rejects.toThrow('429');
  first.socket.close();
  await expect.poll(() => openLive(host).then(Boolean, () => false)).toBe(true);
});
