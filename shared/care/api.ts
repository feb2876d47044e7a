import { z } from 'zod';
import type { RefusalCode } from '../record/refusal';
import type { TextValues } from '../text/words';

export const BACKUP_EXTENSION = '.eocbackup';

/** The body of PUT /api/backups. What is left out stays as it is. */
export const backupChangeSchema = z
  .strictObject({ isOn: z.boolean(), secondFolder: z.string().trim().max(1000) })
  .partial();
export type BackupChange = z.infer<typeof backupChangeSchema>;

export interface PlaceStatus {
  /** When the newest verified backup there was begun. */
  lastAt: string | null;
  /** Why the last try failed. */
  fault: { code: RefusalCode; values: TextValues } | null;
}

/** Archives that were missing or altered, by their paths in the data folder. */
export interface ArchiveDamage {
  /** No good copy of these was found. */
  lacks: string[];
  /** A good copy of these was taken from elsewhere. */
  mended: string[];
}

/** What GET /api/health answers. Everyone may read it, so it names no folder. */
export interface Health {
  now: string;
  savedAt: string | null;
  snapshotAt: string | null;
  recordBytes: number;
  freeBytes: number | null;
  restoredAt: string | null;
  backups: { isOn: boolean; local: PlaceStatus; second: PlaceStatus | null; archives: ArchiveDamage };
}

export interface KeptBackup {
  name: string;
  madeAt: string;
  bytes: number;
}

/** What GET, PUT and POST /api/backups answer. */
export interface BackupsView extends Required<BackupChange> {
  folder: string;
  /** Newest first. */
  kept: KeptBackup[];
  local: PlaceStatus;
  second: PlaceStatus | null;
  /** As the last backup found them. */
  archives: ArchiveDamage;
}

export interface BackupSummary extends ArchiveDamage {
  madeAt: string;
  console: string;
  events: number;
  stateHash: string;
  exercises: number;
  /** Records beside the main one that would not open, and are carried as they were. */
  unopened: string[];
}

export interface Restored extends BackupSummary {
  /** Where what was replaced now is; null if there was nothing. */
  keptAs: string | null;
}
