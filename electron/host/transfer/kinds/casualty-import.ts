import { randomUUID } from 'node:crypto';
import { cardOf, fillCard, identityOf, takeVitals } from '../../../../shared/casualties/card';
import { casualtyKind, type Casualty } from '../../../../shared/casualties/casualty';
import {
  retriageCasualty,
  setWhereabouts,
  tagCasualty,
} from '../../../../shared/casualties/casualty-commands';
import { scenesOf, sceneTitle } from '../../../../shared/casualties/scene';
import { findByTag, normalizeTag } from '../../../../shared/casualties/tags';
import { hospitalKind, type Hospital } from '../../../../shared/fleet/hospital';
import { inService } from '../../../../shared/fleet/listing';
import { incidentKind } from '../../../../shared/incidents/incident';
import { perList } from '../../../../shared/record/derived';
import type { State } from '../../../../shared/record/entities';
import { Refusal } from '../../../../shared/record/refusal';
import type { TextKey } from '../../../../shared/text/catalogue';
import { isValidNationalId } from '../../../../shared/text/national-id';
import { searchKey } from '../../../../shared/text/normalize';
import { inBothLanguages } from '../../tables/problems';
import { textFields, type Given } from '../common-columns';
import { incidentNamed, theOpenIncident } from '../find-incident';
import type { Importer, RowPlan } from '../kind';
import { casualtyColumns, restoreNationalId, writeVitals } from './casualty-columns';

type Row = Given<typeof casualtyColumns>;

/** Tags with leading zeros, by incident and by what a spreadsheet would make of them. */
function paddedTagsIn(state: State): Map<string, string> {
  const padded = state.all(casualtyKind).filter(({ tag }) => /^0\d+$/.test(tag));
  return new Map(padded.map(({ incidentId, tag }) => [`${incidentId} ${Number(tag)}`, tag]));
}

const hospitalsByName = perList((hospitals: readonly Hospital[]) => {
  const byName = new Map<string, string[]>();
  for (const { id, code, name, nameEn } of inService(hospitals)) {
    for (const key of new Set([code, name, nameEn].filter(Boolean).map(searchKey)))
      byName.set(key, [...(byName.get(key) ?? []), id]);
  }
  return byName;
});

/** An empty cell clears its field, and an absent column leaves it alone. */
function cardFields(state: State, id: string, row: Row) {
  const { sex, age, save, account, findings, treatment, description, belongings } = row;
  const identity = identityOf(state, id);
  const cleared = <Value>(value: Value | null | undefined, blank: Value) => (value === null ? blank : value);
  const nationalId = row.nationalId === undefined ? undefined : restoreNationalId(row.nationalId ?? '');
  const name = row.surname ? `${row.name ?? ''} ${row.surname}`.trim() : row.name;
  return {
    ...{ sex, age, save },
    ...textFields({ account, findings, treatment }, cardOf(state, id)),
    ...textFields({ name, description, belongings }, identity),
    nationalId: nationalId === restoreNationalId(identity.nationalId) ? undefined : nationalId,
    injuries: cleared(row.injuries, []),
    contamination: cleared(row.contamination, []),
    needs: cleared(row.needs, []),
    decontaminated: cleared(row.decontaminated, false),
  };
}

/** A file may be older than the board, so it only moves on those who wait at the scene with no vehicle. */
function whereabouts(
  state: State,
  casualtyId: string,
  row: Row,
  current?: Casualty,
): Pick<RowPlan, 'commands' | 'notices'> {
  const { status, hospital, category } = row;
  const kept = { commands: [], notices: ['casualtyFile.whereaboutsKept' as const] };
  const named = hospitalsByName(state.all(hospitalKind)).get(searchKey(hospital ?? '')) ?? [];
  const standing = current?.status ?? 'at-scene';
  if (!status || status === standing)
    return hospital && !named.includes(current?.hospitalId ?? '') ? kept : { commands: [] };
  if (standing !== 'at-scene' || current?.loadId || status === 'in-transit' || category === 'black')
    return kept;
  if (status !== 'at-hospital') return { commands: [{ type: setWhereabouts.type, casualtyId, status }] };
  if (named.length !== 1) throw new Refusal('casualtyFile.whichHospital', { name: hospital ?? '' });
  return { commands: [{ type: setWhereabouts.type, casualtyId, status, hospitalId: named[0] }] };
}

function planRow(state: State, incidentId: string, row: Row, paddedTags: Map<string, string>): RowPlan {
  const { category } = row;
  const tag = normalizeTag(row.tag);
  if (!tag) throw new Refusal('field.missing', { field: 'tag' });
  const current = findByTag(state, incidentId, tag);
  const padded = !current && paddedTags.get(`${incidentId} ${tag}`);
  if (padded) throw new Refusal('casualtyFile.lostZeros', { tag, padded });

  const casualtyId = current?.id ?? randomUUID();
  const scene = scenesOf(state, incidentId).find(
    (scene) =>
      row.scene &&
      Object.values(inBothLanguages((words) => searchKey(sceneTitle(scene, words)))).includes(
        searchKey(row.scene),
      ),
  );
  const known = new Set(cardOf(state, casualtyId).vitals.map(writeVitals));
  const moved = whereabouts(state, casualtyId, row, current);
  const commands: RowPlan['commands'] = [];
  const notices: TextKey[] = [...(moved.notices ?? [])];
  if (!current) {
    const at = row.taggedAt ?? undefined;
    commands.push({
      type: tagCasualty.type,
      id: casualtyId,
      at,
      incidentId,
      sceneId: scene?.id,
      tag,
      category,
    });
    if (row.scene && !scene) notices.push('casualtyFile.unknownScene');
  } else if (category !== current.category && current.triagedAt !== current.taggedAt) {
    // A file does not say when its colour was given, so it must not undo a later triage.
    notices.push('casualtyFile.colourKept');
  } else if (category !== current.category) {
    commands.push({ type: retriageCasualty.type, casualtyId, category });
    notices.push('casualtyFile.retriaged');
  }
  commands.push(
    { type: fillCard.type, casualtyId, ...cardFields(state, casualtyId, row) },
    ...moved.commands,
  );
  for (const vitals of row.vitals ?? []) {
    if (!known.has(writeVitals(vitals))) commands.push({ type: takeVitals.type, casualtyId, ...vitals });
  }
  if (row.nationalId && !isValidNationalId(restoreNationalId(row.nationalId)))
    notices.push('casualtyFile.badNationalId');
  return { key: `${incidentId} ${current?.tag ?? tag}`, label: tag, isNew: !current, commands, notices };
}

export const casualtyImporter: Importer<Row> = {
  columns: casualtyColumns,
  blame: {
    'casualtyFile.whichHospital': 'hospital',
    'casualtyFile.lostZeros': 'tag',
    'casualtyFile.otherIncident': 'incidentId',
  },
  planner: (state, rows, { incident }) => {
    const ownIncident = ({ incidentId }: Row) => state.get(incidentKind, incidentId ?? '');
    const chosen = incident === undefined ? undefined : incidentNamed(state, incident);
    const fallback =
      chosen ?? (rows.every(({ values }) => ownIncident(values)) ? undefined : theOpenIncident(state));
    const paddedTags = paddedTagsIn(state);
    return (row) => {
      const own = ownIncident(row);
      if (chosen && own && own.id !== chosen.id) throw new Refusal('casualtyFile.otherIncident');
      return planRow(state, (own ?? fallback ?? theOpenIncident(state)).id, row, paddedTags);
    };
  },
};
