import { IconAlertTriangleFilled } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { placesAt, placeTitle, type Place } from '../../../shared/casualties/place';
import { scenesOf, type Scene } from '../../../shared/casualties/scene';
import type { State } from '../../../shared/record/entities';
import { dangersOf, type Danger } from '../../../shared/scene/safety';
import { zonesOf } from '../../../shared/scene/zone';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';

const sceneOf = (state: State, { incidentId, sceneId }: Place): Scene | undefined =>
  scenesOf(state, incidentId).find(({ id }) => id === sceneId);

function useDangers(place: Place): Danger[] {
  const scene = useSelect((state) => sceneOf(state, place));
  const zones = useSelect((state) => zonesOf(state, place.incidentId));
  return useMemo(() => (scene ? dangersOf(place, scene, zones) : []), [place, scene, zones]);
}

/** Beside a place's name, in the list and on the map. */
export function DangerMark({ place }: { place: Place }): ReactNode {
  const words = useWords();
  const dangers = useDangers(place);
  if (dangers.length === 0) return null;
  return (
    <span className="danger-mark">
      <IconAlertTriangleFilled size={12} aria-hidden />
      {words.list(dangers.map((danger) => words.t(`danger.${danger}`)))}
    </span>
  );
}

export function Warnings({ scene }: { scene: Scene }): ReactNode {
  const words = useWords();
  const places = useSelect((state) => placesAt(state, scene));
  const zones = useSelect((state) => zonesOf(state, scene.incidentId));
  const unsafe = useMemo(
    () => places.filter((place) => dangersOf(place, scene, zones).length > 0),
    [places, scene, zones],
  );
  if (unsafe.length === 0) return null;
  return (
    <Note tone="warning">
      {words.t('danger.summary', { places: words.list(unsafe.map((place) => placeTitle(place, words))) })}
    </Note>
  );
}
