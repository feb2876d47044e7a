import { z } from 'zod';
import { requireCode } from '../coding/parse-code';
import { findUniversity } from '../coding/scheme';
import { requireChange } from '../record/changed-fields';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { consoleOf } from '../record/event';
import { line, nameOf, reference, singleLine } from '../record/fields';
import { Refusal } from '../record/refusal';
import { requireFreeCode, type Registered } from './register';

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

export interface Person extends Registered {
  profession: Profession;
  university: string | null;
  station: string | null;
  /** The Gregorian date on which their certificate runs out. */
  certifiedUntil: string | null;
  /** Where they were entered. */
  console: string;
}

export const personKind: EntityKind<Person> = { name: 'person', revision: 3 };

export function requirePerson(state: State, id: string): Person {
  const person = state.get(personKind, id);
  if (!person || person.retired) throw new Refusal('person.missing');
  return person;
}

const details = z
  .object({
    code: singleLine,
    name: line,
    nameEn: singleLine,
    profession: z.enum(professions),
    phone: singleLine,
    university: reference.nullable(),
    station: reference.nullable(),
    certifiedUntil: z.iso.date().nullable(),
  })
  .partial();
const newDetails = details.required({ name: true });

const unstated = {
  code: '',
  nameEn: '',
  profession: 'other',
  phone: '',
  university: null,
  station: null,
  certifiedUntil: null,
} as const;

const personAdded = defineOpening(personKind, {
  type: 'person.added',
  data: newDetails,
  apply: (_, data, event) => ({
    id: event.entityId,
    console: consoleOf(event),
    ...unstated,
    ...data,
    retired: false,
  }),
  describe: (data, { words }) => words.t('log.personAdded', { name: nameOf({ ...unstated, ...data }) }),
});

const personEdited = defineChange(personKind, {
  type: 'person.edited',
  data: details,
  apply: (person, data) => ({ ...person, ...data }),
  describe: (data, { words, entity }) =>
    words.t('log.registerEdited', {
      name: entity ? nameOf(entity) : '—',
      fields: words.list(
        details.keyof().options.flatMap((field) => (field in data ? words.t(`register.${field}`) : [])),
      ),
    }),
});

const personRetired = defineChange(personKind, {
  type: 'person.retired',
  data: z.object({}),
  apply: (person) => ({ ...person, retired: true }),
  describe: (_, { words, entity }) => words.t('log.registerRetired', { name: entity ? nameOf(entity) : '—' }),
});

// The station need not be in the record yet: a staff list often arrives before the list of stations.
function checked<Given extends z.output<typeof details>>(given: Given, id: string, state: State): Given {
  const { university, station } = given;
  if (university && !findUniversity(university)) throw new Refusal('person.university', { university });
  requireFreeCode(state, personKind, id, given.code);
  return station ? { ...given, station: requireCode(station, 'station').code } : given;
}

export const addPerson = defineCommand('person.add', newDetails.shape, (given, { id, state }) => [
  personAdded.on(id, checked(given, id, state)),
]);

/** Fields that are left out stay as they are. */
export const editPerson = defineCommand(
  'person.edit',
  { personId: reference, ...details.shape },
  ({ personId, ...given }, { state }) => [
    personEdited.on(personId, requireChange(requirePerson(state, personId), checked(given, personId, state))),
  ],
);

export const retirePerson = defineCommand(
  'person.retire',
  { personId: reference },
  ({ personId }, { state }) => [personRetired.on(requirePerson(state, personId).id, {})],
);

export const personDomain: Domain = {
  events: [personAdded, personEdited, personRetired],
  commands: [addPerson, editPerson, retirePerson],
};
