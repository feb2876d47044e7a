import { Hono } from 'hono';
import { z } from 'zod';
import { BUNDLE_EVENTS_HEADER, bundleLimits } from '../../../shared/bundles/bundle';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import { limitBody, readJson } from '../http/body';
import type { RecordEnv } from '../http/record-routes';
import { deliver, gather } from './carry';
import { pack, unpack } from './contents';
import { seal, unseal } from './seal';

const exportSchema = z.strictObject({
  passphrase: z.string(),
  since: z.string().max(100).optional(),
  identities: z.boolean().optional(),
});
const importSchema = z.object({ passphrase: z.string(), file: z.instanceof(Blob) });

/** Both are POSTs, so that a passphrase is never in an address. */
export const bundleRoutes = new Hono<RecordEnv>()
  .post('/bundle/export', limitBody(1), async (context) => {
    const { passphrase, ...scope } = validate(exportSchema, await readJson(context));
    const contents = gather(context.var.store, scope);
    return context.body(new Uint8Array(await seal(await pack(contents), passphrase)), 200, {
      'Content-Type': 'application/octet-stream',
      [BUNDLE_EVENTS_HEADER]: String(contents.events.length),
    });
  })
  .post('/bundle/import', limitBody(bundleLimits.fileMegabytes + 1), async (context) => {
    const form = await context.req.parseBody().catch(() => Promise.reject(new Refusal('request.malformed')));
    const { passphrase, file } = validate(importSchema, form);
    const contents = await unpack(await unseal(Buffer.from(await file.arrayBuffer()), passphrase));
    return context.json(deliver(context.var.store, contents));
  });
