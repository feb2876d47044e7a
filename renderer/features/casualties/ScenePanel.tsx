import './casualties.css';
import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { placesOf, placeTitle } from '../../../shared/casualties/place';
import { describeFigure } from '../../../shared/incidents/explanation';
import type { Incident } from '../../../shared/incidents/incident';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Empty, PanelHead, Section, Swatch } from '../../ui/layout';
import { VirtualList } from '../../ui/VirtualList';
import { WithIncident } from '../incidents/WithIncident';
import { Areas } from '../scene/Areas';
import { CasualtyDialog } from './CasualtyDialog';
import { showScene, useSceneView } from './scene-view';
import { Tagging } from './Tagging';

function Scene({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { placeId, casualtyId } = useSceneView();
  const casualties = useSelect((state) => state.where(casualtyKind, 'incidentId', incident.id));
  const places = useSelect((state) => placesOf(state, incident.id));
  const open = useSelect((state) => state.get(casualtyKind, casualtyId ?? ''));
  const picked = places.find(({ id }) => id === placeId);
  const listed = useMemo(
    () =>
      casualties
        .filter((casualty) => !picked || casualty.placeId === picked.id)
        .sort((a, b) => (a.taggedAt < b.taggedAt ? 1 : -1)),
    [casualties, picked],
  );
  const frameScene = useEffectEvent(() => showScene(incident));
  useEffect(() => frameScene(), []);

  const showAll = picked && (
    <button className="link" onClick={() => useSceneView.setState({ placeId: null })}>
      {words.t('scene.showAll')}
    </button>
  );
  return (
    <>
      <PanelHead
        title={words.t('scene.title')}
        detail={words.t('scene.totals', {
          tagged: casualties.length,
          estimate: describeFigure(incident.figures.injured, words),
        })}
      />
      <Tagging incidentId={incident.id} />
      <Areas incidentId={incident.id} />
      <Section title={picked ? placeTitle(picked, words) : words.t('scene.casualties')} action={showAll} fill>
        {listed.length === 0 && <Empty>{words.t('scene.noCasualties')}</Empty>}
        <VirtualList items={listed} rowHeight={36}>
          {(casualty) => (
            <button className="list-row" onClick={() => useSceneView.setState({ casualtyId: casualty.id })}>
              <Swatch colour={casualty.category}>{words.t(`category.${casualty.category}`)}</Swatch>
              <Code>{casualty.tag}</Code>
              <span className="grow clip dim">
                {placeTitle(
                  places.find(({ id }) => id === casualty.placeId),
                  words,
                )}
              </span>
              <time className="dim">{words.time(casualty.triagedAt)}</time>
            </button>
          )}
        </VirtualList>
      </Section>
      {open && <CasualtyDialog casualty={open} />}
    </>
  );
}

export function ScenePanel(): ReactNode {
  return <WithIncident>{(incident) => <Scene incident={incident} />}</WithIncident>;
}
