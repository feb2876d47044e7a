import { cardOf, identityOf } from '../../../../shared/casualties/card';
import { casualtiesOf } from '../../../../shared/casualties/casualty';
import { scenesOf, sceneTitle } from '../../../../shared/casualties/scene';
import { hospitalKind } from '../../../../shared/fleet/hospital';
import { incidentTitle, type Incident } from '../../../../shared/incidents/incident';
import type { State } from '../../../../shared/record/entities';
import type { Words } from '../../../../shared/text/words';
import { everyIncident } from '../../archive/incidents';
import { incidentNamed } from '../find-incident';
import type { Kind } from '../kind';
import { casualtyColumns, writeVitals } from './casualty-columns';
import { casualtyImporter } from './casualty-import';

const byTag = new Intl.Collator('en', { numeric: true });

function recordsOf(state: State, incident: Incident, words: Words, identities: boolean): object[] {
  const scenes = new Map(scenesOf(state, incident.id).map((scene) => [scene.id, sceneTitle(scene, words)]));
  const title = incidentTitle(incident, words);
  return casualtiesOf(state, incident.id)
    .toSorted((a, b) => byTag.compare(a.tag, b.tag))
    .map(({ id, tag, category, status, sceneId, hospitalId, taggedAt }) => {
      const card = cardOf(state, id);
      return {
        ...{ tag, category, status, taggedAt },
        scene: scenes.get(sceneId) ?? '',
        hospital: state.get(hospitalKind, hospitalId ?? '')?.name ?? '',
        ...(identities && identityOf(state, id)),
        ...card,
        vitals: card.vitals.map(writeVitals),
        ...{ id, incidentId: incident.id, incident: title },
      };
    });
}

export const casualties: Kind = {
  importer: casualtyImporter,
  exporter: {
    records: (store, words, { incident, identities = false }) =>
      incident === undefined
        ? Array.from(everyIncident(store), ([each, state]) =>
            recordsOf(state, each, words, identities),
          ).flat()
        : recordsOf(store.state, incidentNamed(store.state, incident), words, identities),
    fields: [...Object.keys(casualtyColumns).filter((key) => key !== 'surname'), 'incident'],
    identityFields: ['name', 'nationalId', 'description', 'belongings'],
  },
};
