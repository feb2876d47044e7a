import { request } from '../../app/api';
import { recordPath } from '../../app/record';

/** The case then reaches every window like any other change. Throws a Refusal. */
export async function bringBack(id: string): Promise<void> {
  await request(recordPath(`/archive/${encodeURIComponent(id)}/open`), { method: 'POST' });
}
