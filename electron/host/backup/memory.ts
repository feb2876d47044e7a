import { join } from 'node:path';
import { z } from 'zod';
import type { ArchiveDamage } from '../../../shared/care/api';
import { JsonFile } from '../storage/json-file';
import { backupsFolder } from './disk';

const DAMAGE = 'archives';
const damageSchema = z.object({ lacks: z.array(z.string()), mended: z.array(z.string()) });

/** What the last backups were, and what they found. Forgetting it costs only one more backup. */
export const openMemory = (dataDir: string): JsonFile =>
  new JsonFile(join(backupsFolder(dataDir), 'last.json'));

export const lastDamage = (memory: JsonFile): ArchiveDamage =>
  damageSchema.safeParse(memory.values.get(DAMAGE)).data ?? { lacks: [], mended: [] };

export async function rememberDamage(memory: JsonFile, { lacks, mended }: ArchiveDamage): Promise<void> {
  if (JSON.stringify(lastDamage(memory)) === JSON.stringify({ lacks, mended })) return;
  memory.values.set(DAMAGE, { lacks, mended });
  await memory.save().catch(() => undefined);
}
