import type { IncidentCaseCard } from '../../../shared/archive/cards';
import { isOnlyCited } from '../../../shared/archive/extent';
import { nameIn } from '../../../shared/archive/names';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { incidentKind, type Incident } from '../../../shared/incidents/incident';
import { Entities, type State } from '../../../shared/record/entities';
import { searchKey } from '../../../shared/text/normalize';
import type { RecordStore } from '../storage/record-store';
import { titleKeysOf } from '../transfer/find-incident';

const archivedIncidents = ({ cases }: RecordStore): IncidentCaseCard[] =>
  cases.mending(() =>
    cases.index.files.filter(({ summary }) => summary.spans.incident).flatMap((file) => file.incidents()),
  );

/** Brings back the archived incidents that have this id or title, unless an open one is meant. */
export async function bringBackNamed(store: RecordStore, name: string | undefined): Promise<void> {
  if (name === undefined) return;
  if (nameIn(name)) return store.cases.bringBackInTurns(name);
  const isNamed = (incident: Parameters<typeof titleKeysOf>[0]): boolean =>
    titleKeysOf(incident).includes(searchKey(name));
  if (store.state.where(incidentKind, 'endedAt', null).some(isNamed)) return;
  for (const { id } of archivedIncidents(store).filter(isNamed)) await store.cases.bringBackInTurns(id);
}

/** Each incident, archived or not, with a state that holds its parts and the hospitals. None is brought back. */
export function* everyIncident(store: RecordStore): Generator<[Incident, State]> {
  const { state, cases } = store;
  for (const { id } of archivedIncidents(store)) {
    const own = new Entities(cases.read(id));
    for (const hospital of state.all(hospitalKind)) own.put([hospitalKind.name, hospital.id, hospital]);
    const incident = own.get(incidentKind, id);
    if (incident) yield [incident, own];
  }
  for (const incident of state.all(incidentKind))
    if (!isOnlyCited(state, incident.id)) yield [incident, state];
}
