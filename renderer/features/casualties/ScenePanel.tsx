import './casualties.css';
import { useCallback, useEffect, useEffectEvent, type ReactNode } from 'react';
import { casualtiesOf } from '../../../shared/casualties/casualty';
import { describeWhereabouts } from '../../../shared/casualties/describe';
import { placeKind, placeTitle } from '../../../shared/casualties/place';
import type { Incident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { currentState, useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Empty, Section, Swatch } from '../../ui/layout';
import { Tabbed, type Tabs } from '../../ui/Tabbed';
import { TOUCH_TARGET, useIsTouch } from '../../ui/touch';
import { VirtualList } from '../../ui/VirtualList';
import { WithIncident } from '../incidents/WithIncident';
import { useScene } from '../scene/active-scene';
import { Areas } from '../scene/Areas';
import { LayoutView } from '../scene/LayoutView';
import { SceneSwitcher } from '../scene/SceneSwitcher';
import { StagingView } from '../scene/StagingView';
import { openCasualty, showScene, useSceneView } from './scene-view';
import { Tagging } from './Tagging';

function CasualtyList({ incidentId, sceneId }: { incidentId: string; sceneId: string }): ReactNode {
  const words = useWords();
  const placeId = useSceneView((view) => view.placeId);
  const picked = useSelect((state) => {
    const place = state.get(placeKind, placeId ?? '');
    return place?.sceneId === sceneId && !place.removed ? place : undefined;
  });
  const select = useCallback(
    (state: State) =>
      casualtiesOf(state, incidentId)
        .filter((casualty) => (picked ? casualty.placeId === picked.id : casualty.sceneId === sceneId))
        .reverse()
        .sort((a, b) => Number(a.taggedAt < b.taggedAt) - Number(a.taggedAt > b.taggedAt)),
    [incidentId, sceneId, picked],
  );
  const rowHeight = useIsTouch() ? TOUCH_TARGET : 36;
  const listed = useSampled(select, 300);
  const showAll = picked && (
    <button className="link" onClick={() => useSceneView.setState({ placeId: null })}>
      {words.t('scene.showAll')}
    </button>
  );
  return (
    <Section title={picked ? placeTitle(picked, words) : words.t('scene.casualties')} action={showAll} fill>
      {listed.length === 0 && <Empty>{words.t('scene.noCasualties')}</Empty>}
      <VirtualList items={listed} rowHeight={rowHeight}>
        {(casualty) => (
          <button className="list-row" onClick={() => openCasualty(casualty.id)}>
            <Swatch colour={casualty.category}>{words.t(`category.${casualty.category}`)}</Swatch>
            <Code>{casualty.tag}</Code>
            <span className="grow clip dim">{describeWhereabouts(casualty, currentState(), words)}</span>
            <time className="dim">{words.time(casualty.triagedAt)}</time>
          </button>
        )}
      </VirtualList>
    </Section>
  );
}

function TriageView({ incident }: { incident: Incident }): ReactNode {
  const scene = useScene(incident);
  return (
    <>
      <SceneSwitcher incident={incident} />
      <Tagging scene={scene} />
      <Areas incidentId={incident.id} />
      <CasualtyList incidentId={incident.id} sceneId={scene.id} />
    </>
  );
}

export const sceneTabs: Tabs<{ incident: Incident }> = [
  ['scene.triage', TriageView],
  ['layout.title', LayoutView],
  ['staging.title', StagingView],
];

function Scene({ incident }: { incident: Incident }): ReactNode {
  const frameScene = useEffectEvent(() => showScene(incident));
  useEffect(() => frameScene(), []);
  return <Tabbed title="scene.panel" tabs={sceneTabs} props={{ incident }} />;
}

export function ScenePanel(): ReactNode {
  return <WithIncident>{(incident) => <Scene incident={incident} />}</WithIncident>;
}
