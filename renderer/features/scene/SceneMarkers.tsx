import { IconArrowNarrowDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { sceneTitle, type Scene } from '../../../shared/casualties/scene';
import { moveScene } from '../../../shared/scene/scene-commands';
import { describeWind } from '../../../shared/scene/wind';
import type { Sender } from '../../app/commands';
import { useWords } from '../../app/words';
import { MapMarker } from '../../map/MapMarker';
import { chooseScene } from './active-scene';
import { MarkerButton } from '../../map/MarkerButton';
import { useMapValue } from '../../map/use-map-value';

export function SceneMarker({
  scene,
  isChosen,
  send,
}: {
  scene: Scene;
  isChosen: boolean;
  send: Sender['send'];
}): ReactNode {
  const words = useWords();
  return (
    <MapMarker
      point={scene}
      lift={1100}
      onDrag={(point) => send(moveScene, { incidentId: scene.incidentId, sceneId: scene.id, ...point })}
    >
      <MarkerButton className="scene-marker clip" aria-pressed={isChosen} onClick={() => chooseScene(scene)}>
        <bdi>{sceneTitle(scene, words)}</bdi>
      </MarkerButton>
    </MapMarker>
  );
}

/** The chosen scene's wind, as an arrow that flies with it, and its protection level. */
export function ConditionsCard({ scene: { windFrom, protection, lat, lon } }: { scene: Scene }): ReactNode {
  const words = useWords();
  // Over another town, it would be taken for that town's wind.
  const isNear = useMapValue((map) => map.getBounds().pad(1).contains([lat, lon]));
  if (!isNear || (windFrom === null && protection === null)) return null;
  return (
    <div className="map-card scene-conditions row" role="note">
      {windFrom !== null && (
        <IconArrowNarrowDown size={32} style={{ rotate: `${windFrom}deg` }} aria-hidden />
      )}
      <div>
        <b>{words.t('wind.is', { wind: describeWind(windFrom, words) })}</b>
        {protection && <div className="dim">{words.t(`protection.${protection}`)}</div>}
      </div>
    </div>
  );
}
