import { IconTags } from '@tabler/icons-react';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import { bestMatches } from '../../../shared/text/matching';
import type { Feature } from '../../app/feature';
import { openPanel, setPreference } from '../../app/preferences';
import { SceneLayer } from '../scene/SceneLayer';
import { SceneLegend } from './SceneLegend';
import { ScenePanel } from './ScenePanel';
import { useSceneView } from './scene-view';

export const casualtiesFeature: Feature = {
  id: 'scene',
  icon: IconTags,
  label: 'scene.panel',
  Panel: ScenePanel,
  MapLayer: SceneLayer,
  layers: [{ id: 'scene', label: 'map.layer.scene', Legend: SceneLegend }],
  search: ({ key, state, words }) =>
    bestMatches(key, state.all(casualtyKind), ({ tag }) => [tag], 5).map(({ item, rank }) => {
      const incident = state.get(incidentKind, item.incidentId);
      return {
        id: `casualty/${item.id}`,
        title: `${words.t('scene.casualty', { tag: item.tag })} · ${words.t(`category.${item.category}`)}`,
        detail: incident ? incidentTitle(incident, words) : '',
        rank,
        open: () => {
          setPreference('incidentId', item.incidentId);
          useSceneView.setState({ casualtyId: item.id });
          openPanel('scene');
        },
      };
    }),
};
