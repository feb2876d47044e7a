import { placesAt, type PlaceType } from '../casualties/place';
import { scenesOf, type Scene } from '../casualties/scene';
import { unitKind } from '../fleet/unit';
import { describeDistance, describePlace, formatPoint } from '../geography/describe';
import type { State } from '../record/entities';
import { metresBetween } from '../scene/shape';
import { stagedUnits } from '../scene/staging';
import { isolate, type Words } from '../text/words';
import { rapidAssessmentsOf, type RapidAssessment } from './rapid';

export const leftToRight = (text: string): string => `\u2066${text}\u2069`;

type Known = Pick<
  RapidAssessment,
  | 'leader'
  | 'team'
  | 'place'
  | 'sentAt'
  | 'arrivedAt'
  | 'ambulancesPresent'
  | 'commandPost'
  | 'staging'
  | 'access'
>;

/** What the record knows of a scene. Estimates are left to the team: an old figure must not pass for a new one. */
export function prefillRapid(state: State, scene: Scene, words: Words): Known {
  const last = rapidAssessmentsOf(state, scene.incidentId).findLast(({ sceneId }) => sceneId === scene.id);
  // A unit is sent to an incident; only staging says which of several scenes it is at.
  const present =
    scenesOf(state, scene.incidentId).length > 1
      ? stagedUnits(state, scene.id)
      : state.where(unitKind, 'incidentId', scene.incidentId).filter(({ status }) => status === 'on-scene');
  const placed = (wanted: PlaceType): string =>
    placesAt(state, scene)
      .filter(({ type }) => type === wanted)
      .map((place) =>
        words.t('rapid.placedAt', {
          distance: describeDistance(metresBetween(scene, place), words),
          point: leftToRight(formatPoint(place)),
        }),
      )
      .join('\n');
  const firstArrival = present.map(({ statusSince }) => statusSince).sort()[0] ?? null;
  return {
    leader: last?.leader ?? '',
    team: last?.team ?? {},
    place:
      last?.place ??
      words.list([isolate(scene.name, words.language), describePlace(scene, words, state)].filter(Boolean)),
    sentAt: last?.sentAt ?? null,
    arrivedAt: last ? last.arrivedAt : firstArrival,
    ambulancesPresent: present.length > 0 ? present.length : null,
    commandPost: placed('command-post') || (last?.commandPost ?? ''),
    staging: placed('staging') || (last?.staging ?? ''),
    access: last?.access ?? '',
  };
}
