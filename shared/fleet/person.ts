import { z } from 'zod';
import { findUniversity } from '../coding/scheme';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind } from '../record/entities';
import { namedShape, nameOf, optionalLine, reference, type Named } from '../record/fields';
import { Refusal } from '../record/refusal';

export const professions = [
  'physician',
  'nurse',
  'technician',
  'dispatcher',
  'driver',
  'manager',
  'other',
] as const;
export type Profession = (typeof professions)[number];

export interface Person extends Named {
  id: string;
  profession: Profession;
  phone: string;
  university: string | null;
}

export const personKind: EntityKind<Person> = { name: 'person', revision: 1 };

const personAdded = defineOpening(personKind, {
  type: 'person.added',
  data: z.object({
    name: z.string(),
    nameEn: z.string(),
    profession: z.enum(professions),
    phone: z.string(),
    university: z.string().nullable(),
  }),
  apply: (_, data, { entityId }) => ({ id: entityId, ...data }),
  describe: (data, { words }) => words.t('log.personAdded', { name: nameOf(data) }),
});

export const addPerson = defineCommand(
  'person.add',
  {
    ...namedShape,
    profession: z.enum(professions).default('other'),
    phone: optionalLine,
    university: reference.nullable().default(null),
  },
  (details, { id }) => {
    const { university } = details;
    if (university && !findUniversity(university)) throw new Refusal('person.university', { university });
    return [personAdded.on(id, details)];
  },
);

export const personDomain: Domain = { events: [personAdded], commands: [addPerson] };
