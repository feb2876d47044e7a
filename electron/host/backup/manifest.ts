import { z } from 'zod';
import { Refusal } from '../../../shared/record/refusal';

/** See docs/backup.md before changing what a backup holds. */
export const BACKUP_FORMAT = 1;
export const MOST_FILES = 100_000;

const manifestSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  madeAt: z.iso.datetime(),
  console: z.string().max(100),
  events: z.int().nonnegative(),
  unopened: z.array(z.string().max(255)),
  lacks: z.array(z.string().max(1000)).default([]),
  files: z
    .array(z.object({ path: z.string().max(1000), bytes: z.int().nonnegative(), sha256: z.hash('sha256') }))
    .max(MOST_FILES),
});
export type Manifest = z.infer<typeof manifestSchema>;

export function parseManifest(bytes: Buffer): Manifest {
  const content: unknown = JSON.parse(bytes.toString());
  const { format } = z.object({ format: z.int() }).parse(content);
  if (format > BACKUP_FORMAT) throw new Refusal('restore.newer', { version: format, known: BACKUP_FORMAT });
  return manifestSchema.parse(content);
}
