import { IconTags, IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { identityOf } from '../../../shared/casualties/card';
import { describeWhereabouts } from '../../../shared/casualties/describe';
import { searchCasualties } from '../../../shared/casualties/search';
import type { Incident } from '../../../shared/incidents/incident';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { CasualtyFiles } from '../files/CasualtyFiles';
import { useActiveIncident } from '../incidents/active';
import { NoIncident } from '../incidents/WithIncident';
import { SceneLayer } from '../scene/SceneLayer';
import { SceneLegend } from './SceneLegend';
import { TagSheets } from '../tag-sheets/TagSheets';
import { CasualtyDialog } from './CasualtyDialog';
import { casualtiesDue } from './due';
import { FindPerson } from './FindPerson';
import { FlowBoard } from './FlowBoard';
import { openCasualty } from './scene-view';
import { ScenePanel, sceneTabs } from './ScenePanel';

export const sceneFeature: Feature = {
  id: 'scene',
  icon: IconTags,
  label: 'scene.panel',
  Panel: ScenePanel,
  MapLayer: SceneLayer,
  layers: [{ id: 'scene', label: 'map.layer.scene', Legend: SceneLegend }],
  actions: tabActions('scene', 'scene.panel', sceneTabs),
};

const tabs: Tabs<{ incident: Incident }> = [
  ['flow.title', FlowBoard],
  ['find.title', FindPerson],
  ['casualties.tags', TagSheets],
  ['casualties.files', CasualtyFiles],
];

/** Families go on asking after the last incident has ended. */
const tabsBetweenIncidents: Tabs = [
  ['flow.title', NoIncident],
  ['find.title', FindPerson],
];

function CasualtiesPanel(): ReactNode {
  const incident = useActiveIncident();
  if (!incident) return <Tabbed title="casualties.title" tabs={tabsBetweenIncidents} props={{}} />;
  return <Tabbed key={incident.id} title="casualties.title" tabs={tabs} props={{ incident }} />;
}

export const casualtiesFeature: Feature = {
  id: 'casualties',
  icon: IconUsers,
  label: 'casualties.title',
  Panel: CasualtiesPanel,
  isWide: true,
  Banner: CasualtyDialog,
  due: casualtiesDue,
  actions: tabActions('casualties', 'casualties.title', tabs),
  search: ({ typed, state, words }) =>
    searchCasualties(state, typed, 5).map(({ casualty, rank }) => ({
      id: `casualty/${casualty.id}`,
      title: [
        words.t('scene.casualty', { tag: casualty.tag }),
        words.t(`category.${casualty.category}`),
        identityOf(state, casualty.id).name,
      ]
        .filter(Boolean)
        .join(' · '),
      detail: describeWhereabouts(casualty, state, words),
      rank,
      open: () => openCasualty(casualty.id),
    })),
};
