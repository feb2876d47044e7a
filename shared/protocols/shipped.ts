import { bgFile } from './shipped-bg';
import { irFile } from './shipped-ir';

/** As written; `readPack` checks each when it is first used. */
export const shippedFiles: readonly { id: string; version: string }[] = [irFile, bgFile];
