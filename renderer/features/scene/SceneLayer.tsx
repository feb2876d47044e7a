import './scene.css';
import { useCallback, type ReactNode } from 'react';
import { movePlace, placesOf, placeTitle, resizePlace, type Place } from '../../../shared/casualties/place';
import { scenesOf } from '../../../shared/casualties/scene';
import type { Incident } from '../../../shared/incidents/incident';
import { outlineOf } from '../../../shared/scene/shape';
import { reshapeZone, zonesOf } from '../../../shared/scene/zone';
import { useSender, type Sender } from '../../app/commands';
import { openPanel } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { useLayer } from '../../map/layers';
import { MapMarker } from '../../map/MapMarker';
import { paintOrder, usePainter } from '../../map/symbol-layer';
import { useMapValue } from '../../map/use-map-value';
import { RefusalNote } from '../../ui/Note';
import { PlaceCounts } from '../casualties/Counts';
import { togglePlace, useSceneView } from '../casualties/scene-view';
import { useActiveIncident } from '../incidents/active';
import { chooseScene, useScene } from './active-scene';
import { Drawing } from './Drawing';
import { Handles } from './Handles';
import { useLayoutView } from './layout-view';
import { MarkerButton } from '../../map/MarkerButton';
import { paintPlaceSizes, paintSketch, paintZones } from './paint-scene';
import { PlaceIcon } from './PlaceIcon';
import { ConditionsCard, SceneMarker } from './SceneMarkers';
import { DangerMark } from './Warnings';

const zooms = { zones: 11, places: 14, labels: 15.25 };

function PlaceMarker({ place, send }: { place: Place; send: Sender['send'] }): ReactNode {
  const words = useWords();
  const { id: placeId, incidentId, lat, lon, radius } = place;
  const isPicked = useSceneView((view) => view.placeId === placeId);
  const isSmall = useMapValue((map) => map.getZoom() < zooms.labels);
  return (
    <>
      <MapMarker point={place} onDrag={(point) => send(movePlace, { placeId, ...point })}>
        <MarkerButton
          className="place-marker"
          aria-pressed={isPicked}
          data-small={isSmall}
          title={placeTitle(place, words)}
          onClick={() => {
            chooseScene({ id: place.sceneId, incidentId });
            togglePlace(placeId);
            openPanel('scene');
          }}
        >
          <PlaceIcon type={place.type} />
          <span className="place-label">
            <span className="place-name">{placeTitle(place, words)}</span>
            <span className="place-counts">
              <PlaceCounts placeId={placeId} />
            </span>
            <DangerMark place={place} />
          </span>
        </MarkerButton>
      </MapMarker>
      {isPicked && !isSmall && (
        <Handles
          hasMarker
          shape={{ lat, lon, radius }}
          onReshape={async (shape) =>
            'radius' in shape && send(resizePlace, { placeId, radius: shape.radius })
          }
        />
      )}
    </>
  );
}

function Preview(): ReactNode {
  const preview = useLayoutView((view) => view.preview);
  usePainter(
    paintOrder.measure,
    useCallback((sheet) => void (preview && paintSketch(sheet, outlineOf(preview))), [preview]),
    preview !== null,
  );
  return null;
}

function IncidentScenes({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { send, refusal, dismiss } = useSender();
  const chosen = useScene(incident);
  const scenes = useSelect((state) => scenesOf(state, incident.id));
  const places = useSelect((state) => placesOf(state, incident.id));
  const zones = useSelect((state) => zonesOf(state, incident.id));
  const zoneId = useLayoutView((view) => view.zoneId);
  const drawing = useLayoutView((view) => view.drawing);
  const isShown = useLayer('scene');
  const hasZones = useMapValue((map) => map.getZoom() >= zooms.zones) && isShown;
  const hasPlaces = useMapValue((map) => map.getZoom() >= zooms.places) && isShown;
  const picked = zones.find(({ id }) => id === zoneId);

  usePainter(
    paintOrder.grid + 1,
    useCallback((sheet) => paintPlaceSizes(sheet, places), [places]),
    hasPlaces,
  );
  usePainter(
    paintOrder.grid + 2,
    useCallback((sheet) => paintZones(sheet, zones, zoneId, words), [zones, zoneId, words]),
    hasZones,
  );
  return (
    <>
      {hasPlaces && places.map((place) => <PlaceMarker key={place.id} place={place} send={send} />)}
      {hasZones && (
        <>
          {scenes
            .filter(({ lat, lon }) => scenes.length > 1 || lat !== incident.lat || lon !== incident.lon)
            .map((scene) => (
              <SceneMarker key={scene.id} scene={scene} isChosen={scene === chosen} send={send} />
            ))}
          {picked && (
            <Handles
              shape={picked.shape}
              onReshape={(shape) => send(reshapeZone, { zoneId: picked.id, shape })}
            />
          )}
          <ConditionsCard scene={chosen} />
        </>
      )}
      {drawing && <Drawing key={drawing} scene={chosen} zone={drawing} send={send} />}
      <Preview />
      {refusal && (
        <div className="map-prompt scene-refusal row">
          <RefusalNote refusal={refusal} />
          <button className="link" onClick={dismiss}>
            {words.t('action.close')}
          </button>
        </div>
      )}
    </>
  );
}

export function SceneLayer(): ReactNode {
  const incident = useActiveIncident();
  return incident && <IncidentScenes key={incident.id} incident={incident} />;
}
