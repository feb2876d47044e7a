import { placesAt, placeTitle } from '../casualties/place';
import { scenesOf, sceneTitle } from '../casualties/scene';
import type { State } from '../record/entities';
import { dangersOf } from '../scene/safety';
import { describeWind } from '../scene/wind';
import { zonesOf, zoneTitle } from '../scene/zone';
import type { Words } from '../text/words';

export interface SceneSafety {
  id: string;
  title: string;
  facts: [label: string, value: string][];
  /** Working areas that lie in a hazard zone or downwind. */
  exposed: string[];
}

export function describeSafety(state: State, incidentId: string, words: Words): SceneSafety[] {
  const zones = zonesOf(state, incidentId);
  return scenesOf(state, incidentId).map((scene) => {
    const hazards = zones.filter(({ sceneId, type }) => sceneId === scene.id && type !== 'sector');
    return {
      id: scene.id,
      title: sceneTitle(scene, words),
      facts: [
        [words.t('protection.label'), words.t(`protection.${scene.protection ?? 'unset'}`)],
        [
          words.t('safety.zones'),
          words.list(hazards.map((zone) => zoneTitle(zone, words))) || words.t('safety.noZones'),
        ],
        [words.t('safety.wind'), describeWind(scene.windFrom, words)],
      ],
      exposed: placesAt(state, scene).flatMap((place) => {
        const dangers = dangersOf(place, scene, zones).map((danger) => words.t(`danger.${danger}`));
        return dangers.length > 0 ? `${placeTitle(place, words)}: ${words.list(dangers)}` : [];
      }),
    };
  });
}
