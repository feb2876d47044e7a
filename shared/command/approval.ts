import { z } from 'zod';
import type { State } from '../record/entities';
import { Refusal } from '../record/refusal';
import { holderOf } from './assignment';

export const approverSchema = z.object({ name: z.string(), nameEn: z.string() });
export type Approver = z.infer<typeof approverSchema>;

/** Approvals are the commander's. The log also shows the operator who recorded one. */
export function requireCommander(state: State, incidentId: string): Approver {
  const commander = holderOf(state, incidentId, 'commander');
  if (!commander) throw new Refusal('approval.noCommander');
  return { name: commander.name, nameEn: commander.nameEn };
}
