import { z } from 'zod';
import { defineOpening, type Domain } from '../record/define';
import type { EntityKind } from '../record/entities';
import { roles } from './roles';

const accessNoteSchema = z.object({
  what: z.enum([
    'signed-in',
    'signed-out',
    'guessing',
    'account-added',
    'roles-changed',
    'password-changed',
    'account-disabled',
    'account-enabled',
    'account-removed',
    'desks-on',
    'desks-off',
  ]),
  name: z.string().optional(),
  address: z.string().optional(),
  roles: z.array(z.enum(roles)).optional(),
});
export type AccessNote = z.infer<typeof accessNoteSchema>;

// Read from the log alone. The accounts themselves are kept beside the record.
const accessKind: EntityKind = { name: 'access', revision: 1, isLocal: true };

export const accessNoted = defineOpening(accessKind, {
  type: 'access.noted',
  data: accessNoteSchema,
  apply: () => undefined,
  describe: ({ what, name = '—', address = '—', roles: held = [] }, { words }) =>
    words.t(`access.log.${what}`, {
      name,
      address,
      roles: words.list(held.map((role) => words.t(`role.${role}`))),
    }),
});

export const accessDomain: Domain = { events: [accessNoted], commands: [] };
