import { openDesks } from '../../../support/desks';
import { openHost } from '../support/records';

/** A host with desks on, whose passwords are quick to hash. */
export async function openRoom(dataDir) {
  const host = await openHost(dataDir, { passwordCost: 4 });
  return { host, ...(await openDesks(host)) };
}

export const codeOf = ({ body }) => body?.error?.code;
