import { z } from 'zod';
import { findUniversity } from '../coding/scheme';
import { assignmentKind, holderSchema, seated, seatTitle, vacatePosition } from '../command/assignment';
import { hospitalKind, services } from '../fleet/hospital';
import { personKind, professions } from '../fleet/person';
import { stationKind } from '../fleet/station';
import { unitKind } from '../fleet/unit';
import { describePlace } from '../geography/describe';
import { hazards, incidentKind, incidentTitle } from '../incidents/incident';
import { declareLevel } from '../incidents/incident-commands';
import { levels } from '../incidents/levels';
import type { Entity, EntityKind, State } from '../record/entities';
import { streamName } from '../record/event';
import { nameOf } from '../record/fields';
import { catalogue, type TextKey } from '../text/catalogue';
import { noonOf } from '../text/dates';
import type { Words } from '../text/words';
import { contested, sideOf, type Conflict, type Remedy, type Text } from './conflict';
import { contestedAspects, type Write } from './writes';

// One value that two consoles set differently. The later stands until a person chooses, which writes it again.

interface Overwrite extends Pick<Conflict, 'id' | 'kind' | 'incidentId' | 'title'> {
  shown(value: Write['value'], words: Words): string;
  restore(value: Write['value']): Remedy['decide'];
}

function conflictOver(writes: readonly Write[], { shown, restore, ...about }: Overwrite): Conflict {
  return {
    ...about,
    sides: writes.map((write) =>
      sideOf(write, (words) => words.t('conflict.did.set', { value: shown(write.value, words) })),
    ),
    remedies: () =>
      writes.map(({ id, value }) => ({
        id,
        label: (words) => words.t('conflict.keep.value', { value: shown(value, words) }),
        decide: restore(value),
      })),
  };
}

const writesOn = (entity: Entity, aspect: string): Write[][] =>
  contestedAspects(entity).flatMap(([name, writes]) => (name === aspect ? [writes] : []));

export function levelConflicts(state: State): Conflict[] {
  return contested(state, incidentKind).flatMap((incident) =>
    (incident.endedAt ? [] : writesOn(incident, 'level')).map((writes) =>
      conflictOver(writes, {
        ...{ id: `level/${incident.id}`, kind: 'level', incidentId: incident.id },
        title: (words) => words.t('conflict.inForce', { level: incident.declarations.at(-1)?.level ?? '—' }),
        shown: ({ level }) => String(level),
        restore: (value) => (situation, given) => {
          const level = z.enum(levels).parse(value.level);
          const first = incident.declarations.findLast((each) => each.level === level);
          const [basis, reason] = [first?.basis ?? 'judgement', given || first?.reason || ''];
          return declareLevel.decide({ incidentId: incident.id, level, basis, reason }, situation);
        },
      }),
    ),
  );
}

export function postConflicts(state: State): Conflict[] {
  return contested(state, assignmentKind).flatMap((assignment) => {
    const { incidentId, chartId, position } = assignment;
    const seat = { incidentId, position, ...(chartId && { chartId }) };
    const isOpen = state.get(incidentKind, incidentId)?.endedAt === null;
    return (isOpen ? writesOn(assignment, 'holder') : []).map((writes) =>
      conflictOver(writes, {
        ...{ id: `post/${assignment.id}`, kind: 'post', incidentId },
        title: (words) => seatTitle(state, seat, words),
        shown: (value, words) => {
          const holder = holderSchema.safeParse(value.holder).data;
          return holder ? nameOf(holder)[words.language] : words.t('conflict.nobody');
        },
        restore: (value) => (situation) => {
          const holder = holderSchema.safeParse(value.holder).data;
          if (holder) return [seated(seat, holder)];
          return assignment.holder ? vacatePosition.decide(seat, situation) : [];
        },
      }),
    );
  });
}

const ownLabels: Partial<Record<string, TextKey>> = {
  place: 'conflict.place',
  hazard: 'incident.hazard',
  startedAt: 'incident.startedAt',
};

function labelOf(field: string, { t }: Words): string {
  const key = ownLabels[field] ?? `register.${field}`;
  return key in catalogue ? t(key as TextKey) : '';
}

function showField(field: string, values: Write['value'], words: Words): string {
  const { lat, lon, [field]: value } = values;
  if (typeof lat === 'number' && typeof lon === 'number')
    return `${describePlace({ lat, lon }, words)} (\u2066${lat}, ${lon}\u2069)`;
  if (typeof value === 'number') return words.number(value);
  if (Array.isArray(value))
    return (
      words.list(services.flatMap((each) => (value.includes(each) ? words.t(`service.${each}`) : []))) || '—'
    );
  if (typeof value !== 'string' || value === '') return '—';
  const hazard = field === 'hazard' && hazards.find((each) => each === value);
  const profession = field === 'profession' && professions.find((each) => each === value);
  if (hazard) return words.t(`hazard.${hazard}`);
  if (profession) return words.t(`profession.${profession}`);
  if (field === 'startedAt') return words.dateTime(value);
  if (field === 'certifiedUntil') return words.date(noonOf(value));
  return (field === 'university' && findUniversity(value)?.name[words.language]) || value;
}

function editsOf<E extends Entity>(
  state: State,
  kind: EntityKind<E>,
  nameFor: (entity: E) => Text,
): Conflict[] {
  return contested(state, kind).flatMap((entity) => {
    const stream = streamName(kind.name, entity.id);
    const incidentId = kind.name === incidentKind.name ? entity.id : null;
    return contestedAspects(entity)
      .filter(([aspect]) => aspect !== 'level' && aspect !== 'work')
      .map(([field, writes]) =>
        conflictOver(writes, {
          ...{ id: `field/${stream}/${field}`, kind: 'field', incidentId },
          title: (words) => `${nameFor(entity)(words)} · ${labelOf(field, words)}`,
          shown: (value, words) => showField(field, value, words),
          restore: (data) => () => [
            { stream, type: `${kind.name}.edited`, version: 1, data, ...(incidentId && { incidentId }) },
          ],
        }),
      );
  });
}

export function fieldConflicts(state: State): Conflict[] {
  return [
    ...editsOf(state, incidentKind, (incident) => (words) => incidentTitle(incident, words)),
    ...editsOf(state, stationKind, (station) => () => station.id),
    ...editsOf(state, unitKind, (unit) => () => unit.id),
    ...editsOf(state, hospitalKind, (hospital) => (words) => nameOf(hospital)[words.language]),
    ...editsOf(state, personKind, (person) => (words) => nameOf(person)[words.language]),
  ];
}
