import type { ReactNode } from 'react';
import { movePlace, placesOf, placeTitle } from '../../../shared/casualties/place';
import { useSender } from '../../app/commands';
import { openPanel } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { useLayer } from '../../map/layers';
import { MapMarker } from '../../map/MapMarker';
import { useMapValue } from '../../map/use-map-value';
import { RefusalNote } from '../../ui/Note';
import { useActiveIncident } from '../incidents/active';
import { PlaceCounts } from '../casualties/Counts';
import { PlaceIcon } from './PlaceIcon';
import { togglePlace, useSceneView } from '../casualties/scene-view';

const SCENE_ZOOM = 14;

export function SceneLayer(): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const incidentId = useActiveIncident()?.id ?? '';
  const places = useSelect((state) => placesOf(state, incidentId));
  const picked = useSceneView((view) => view.placeId);
  const isClose = useMapValue((map) => map.getZoom() >= SCENE_ZOOM);
  const isShown = useLayer('scene');
  if (!isClose || !isShown) return null;
  return (
    <>
      {places.map((place) => (
        <MapMarker
          key={place.id}
          point={place}
          onDrag={(point) => send(movePlace, { placeId: place.id, ...point })}
        >
          <button
            className="place-marker"
            aria-pressed={place.id === picked}
            onClick={() => {
              togglePlace(place.id);
              openPanel('scene');
            }}
          >
            <PlaceIcon type={place.type} />
            <span className="place-label">
              {placeTitle(place, words)}
              <span>
                <PlaceCounts placeId={place.id} />
              </span>
            </span>
          </button>
        </MapMarker>
      ))}
      {refusal && (
        <div className="map-prompt">
          <RefusalNote refusal={refusal} />
        </div>
      )}
    </>
  );
}
