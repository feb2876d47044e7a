import { createWriteStream } from 'node:fs';
import { open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { z } from 'zod';
import { backupChangeSchema, type Restored } from '../../../shared/care/api';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import { limitBody, readJson } from '../http/body';
import type { Backups } from './backups';
import { backupsFolder, discard, diskRefusal, freeBytes, makeScratch, RESERVE_BYTES } from './disk';
import { readHealth } from './health';
import { madeAtOf } from './names';
import { stage } from './restore';
import { requireSealed } from './seal';

/** Closes the record, puts the staged one in its place and opens that. Returns where the old one is kept. */
export type Replace = (scratch: string) => Promise<string | null>;

const nothing = z.strictObject({});

async function receive(body: Readable, scratch: string): Promise<string> {
  const file = join(scratch, 'received');
  let room = ((await freeBytes(scratch)) ?? Infinity) - RESERVE_BYTES;
  async function* withinRoom(): AsyncGenerator<Buffer> {
    for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((room -= chunk.length) < 0) throw new Refusal('backup.full');
      yield chunk;
    }
  }
  await pipeline(withinRoom, createWriteStream(file, { mode: 0o600 }));
  return file;
}

export function careRoutes(backups: Backups, replace: Replace): Hono<{ Bindings: HttpBindings }> {
  async function restore(fetchFile: (scratch: string) => Promise<string>): Promise<Restored> {
    let scratch: string | undefined;
    try {
      const folder = (scratch = await makeScratch(backupsFolder(backups.dataDir), 0));
      const file = await fetchFile(folder);
      await requireSealed(file);
      const summary = await backups.inTurn(() => stage(file, backups.dataDir, folder, backups.run));
      await rm(join(folder, 'received'), { force: true });
      await backups.noteDamage({ lacks: summary.lacks, mended: [] });
      return { ...summary, keptAs: await replace(folder) };
    } catch (error) {
      throw diskRefusal(error);
    } finally {
      if (scratch) await discard(scratch);
    }
  }

  return new Hono<{ Bindings: HttpBindings }>()
    .get('/health', async (context) => context.json(await readHealth(backups)))
    .get('/backups', async (context) => context.json(await backups.view()))
    .put('/backups', limitBody(1), async (context) => {
      await backups.change(validate(backupChangeSchema, await readJson(context)));
      return context.json(await backups.view());
    })
    .post('/backups', limitBody(1), async (context) => {
      validate(nothing, await readJson(context));
      await backups.backUpNow();
      return context.json(await backups.view());
    })
    .post('/backups/file', limitBody(1), async (context) => {
      validate(nothing, await readJson(context));
      // An open file outlives its scratch folder.
      const [handle, bytes] = await backups.withFresh(
        async (made) => [await open(made.file), made.bytes] as const,
      );
      const stream = handle.createReadStream();
      if (context.env.outgoing.destroyed) stream.destroy();
      return context.body(Readable.toWeb(stream) as ReadableStream, 200, {
        'Content-Type': 'application/octet-stream',
        'Content-Length': String(bytes),
      });
    })
    .post('/backups/restore', async (context) =>
      context.json(await restore((scratch) => receive(context.env.incoming, scratch))),
    )
    .post('/backups/:name/restore', async (context) => {
      const name = context.req.param('name');
      if (!madeAtOf(name)) throw new Refusal('restore.missing');
      return context.json(await restore(async () => join(backupsFolder(backups.dataDir), name)));
    });
}
