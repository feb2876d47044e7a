import { expect, test, vi } from 'vitest';
import { order } from '../../renderer/features/calls/outbox';
import { openCall } from '../../shared/calls/take-call';
import { Refusal } from '../../shared/record/refusal';
import { MINUTE } from '../../shared/text/dates';
import { callRoom } from '../support/calls';
import { minute, START } from '../support/ledger';

const room = callRoom();
vi.mock('../../renderer/app/record', () => ({ recordPath: (path) => path, isReplaying: () => false }));
vi.mock('../../renderer/app/clock', () => ({ hostNow: () => room.now }));
vi.mock('../../renderer/app/commands', () => ({
  async postCommand(_, id, type, fields) {
    if (room.now > START) return room.run(type, { id, ...fields });
    room.now += 4 * MINUTE;
    throw new Refusal('request.unanswered');
  },
}));

test('a call taken while the host is away keeps the time at which it came', async () => {
  const id = crypto.randomUUID();
  expect(await order(openCall, {}, id)).toBe(true);
  expect(room.call(id).receivedAt).toBe(minute(0));
});
