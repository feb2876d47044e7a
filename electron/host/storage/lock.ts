import { createHash } from 'node:crypto';
import { closeSync, constants, openSync, realpathSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Refusal } from '../../../shared/record/refusal';
import { errorCode } from './files';

export type Unlock = () => Promise<void>;

const MACOS_O_EXLOCK = 0x20;
const SOCKET_NAME_LENGTH = 108;

function lockWithFile(folder: string): Unlock {
  const { O_CREAT, O_RDWR, O_NONBLOCK } = constants;
  const descriptor = openSync(join(folder, 'lock'), O_CREAT | O_RDWR | O_NONBLOCK | MACOS_O_EXLOCK, 0o600);
  return async () => closeSync(descriptor);
}

async function lockWithName(folder: string): Promise<Unlock> {
  const name = `eoc-console-${createHash('sha256').update(realpathSync.native(folder)).digest('hex')}`;
  // Node versions pad a short abstract name differently; a full-length one means the same to all.
  const address =
    process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(SOCKET_NAME_LENGTH - 1, '_');
  const server = createServer((socket) => socket.destroy()).unref();
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(address, resolve));
  return () => new Promise((resolve) => server.close(() => resolve()));
}

/**
 * Makes this process the folder's one owner. The operating system holds the lock and drops it when the
 * owner dies, so there is no stale lock to wait out, no process id to mistake, and no need for disk space.
 */
export async function lockFolder(folder: string): Promise<Unlock> {
  try {
    return process.platform === 'darwin' ? lockWithFile(folder) : await lockWithName(folder);
  } catch (error) {
    throw ['EADDRINUSE', 'EAGAIN'].includes(errorCode(error) ?? '')
      ? new Refusal('record.locked', { folder })
      : error;
  }
}
