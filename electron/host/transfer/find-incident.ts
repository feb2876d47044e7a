import { incidentKind, incidentTitle, type Incident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { Refusal } from '../../../shared/record/refusal';
import { searchKey } from '../../../shared/text/normalize';
import { inBothLanguages } from '../tables/problems';

const isOpen = ({ endedAt }: Incident): boolean => !endedAt;

function onlyOne(incidents: readonly Incident[]): Incident | undefined {
  if (incidents.length <= 1) return incidents[0];
  const choices = inBothLanguages((words) =>
    words.list(
      incidents.slice(0, 20).map((incident) => `${incidentTitle(incident, words)} (${incident.id})`),
    ),
  );
  throw new Refusal('casualtyFile.whichIncident', { choices });
}

export const titleKeysOf = (incident: Parameters<typeof incidentTitle>[0]): string[] =>
  Object.values(inBothLanguages((words) => searchKey(incidentTitle(incident, words))));

/** By its id, or its title in either language. Among namesakes an open one is meant. */
export function incidentNamed(state: State, name: string): Incident {
  const namesakes = state
    .all(incidentKind)
    .filter((incident) => titleKeysOf(incident).includes(searchKey(name)));
  const found = state.get(incidentKind, name) ?? onlyOne(namesakes.filter(isOpen)) ?? onlyOne(namesakes);
  if (!found) throw new Refusal('casualtyFile.noSuchIncident', { name });
  return found;
}

export function theOpenIncident(state: State): Incident {
  const found = onlyOne(state.all(incidentKind).filter(isOpen));
  if (!found) throw new Refusal('casualtyFile.noIncident');
  return found;
}
