import { expect } from 'vitest';

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 15 });

/** Everything that these consoles may send is on the hub. */
export async function settled(...consoles) {
  for (const each of consoles) {
    // A command's events are counted a turn after it is answered.
    await new Promise(setImmediate);
    await eventually(each.status).toMatchObject({ state: 'linked', unsent: 0 });
  }
}
