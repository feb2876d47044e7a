import { IconAlertHexagon } from '@tabler/icons-react';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import { bestMatches } from '../../../shared/text/matching';
import { reassessmentDue } from '../../../shared/incidents/reassessment';
import type { DueItem, Feature } from '../../app/feature';
import { goToIncident } from './active';
import { describeStanding } from './Annunciator';
import { IncidentLayer } from './IncidentLayer';
import { IncidentLegend } from './IncidentLegend';
import { IncidentPanel } from './IncidentPanel';
import { startIncident } from './NewIncident';
import { catalogue } from '../../../shared/text/catalogue';

export const incidentsFeature: Feature = {
  id: 'incident',
  icon: IconAlertHexagon,
  label: 'incident.panel',
  Panel: IncidentPanel,
  MapLayer: IncidentLayer,
  layers: [{ id: 'incidents', label: 'map.layer.incidents', Legend: IncidentLegend }],
  due: (state) =>
    state.all(incidentKind).flatMap((incident): DueItem[] => {
      const dueAt = reassessmentDue(incident);
      const { id } = incident;
      if (dueAt === undefined) return [];
      return [
        {
          id: `reassess/${id}`,
          dueAt,
          incidentId: id,
          title: (words) => words.t('due.reassess'),
          open: () => goToIncident(incident),
        },
      ];
    }),
  actions: [{ label: 'incident.new', atPoint: 'incident.openHere', isUrgent: true, run: startIncident }],
  search: ({ key, state, words }) =>
    bestMatches(
      key,
      state.all(incidentKind),
      ({ name, town, hazard }) => [name, town.fa, town.en, ...Object.values(catalogue[`hazard.${hazard}`])],
      4,
    ).map(({ item, rank }) => ({
      id: `incident/${item.id}`,
      title: incidentTitle(item, words),
      detail: describeStanding(item, words),
      rank,
      open: () => goToIncident(item),
    })),
};
