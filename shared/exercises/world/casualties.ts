import model from '../../../resources/exercise-model.json' with { type: 'json' };
import type { Casualty } from '../../casualties/casualty';
import { retriageCasualty, tagCasualty } from '../../casualties/casualty-commands';
import { sceneKind, scenesOf, type Scene } from '../../casualties/scene';
import { findByTag } from '../../casualties/tags';
import { unitKind, type Unit } from '../../fleet/unit';
import { incidentKind } from '../../incidents/incident';
import type { CommandInput } from '../../record/define';
import { perList } from '../../record/derived';
import type { State } from '../../record/entities';
import { MINUTE } from '../../text/dates';
import { admissionKind } from '../admission';
import { deliveryKind } from '../exercise';
import { sightingKind, victimReached, victimWorsened, type Sighting } from '../sighting';
import { conditionAt, type Victim } from '../victims';
import { castOf, firedAt, nearestFirst } from './facts';
import { cached, type Due, type Hands, type View } from './view';

const PACE = model.crews.minutesPerVictim * MINUTE;

/** The victims of one fired inject, and the nearest scene of an open incident, whose crews look for them. */
interface Site {
  injectId: string;
  victims: readonly Victim[];
  since: number;
  scene: Scene;
}

const sitesOf = cached(
  ({ state }) => [
    state.where(deliveryKind, 'kind', 'casualties'),
    state.all(incidentKind),
    state.all(sceneKind),
  ],
  (view): Site[] => {
    const { state } = view;
    const scenes = state.all(incidentKind).flatMap(({ id, endedAt }) => (endedAt ? [] : scenesOf(state, id)));
    return [...castOf(view).byInject].flatMap(([injectId, victims]) => {
      const [[scene], since] = [nearestFirst(scenes, victims[0].point), firedAt(state, injectId)];
      return scene && since < Infinity ? { injectId, victims, since, scene } : [];
    });
  },
);

const totalReached = (state: State, { injectId }: Site): number =>
  state.where(sightingKind, 'injectId', injectId).length;

const sitesLeft = (view: View, { incidentId }: Unit): Site[] =>
  sitesOf(view).filter(
    (site) => site.scene.incidentId === incidentId && totalReached(view.state, site) < site.victims.length,
  );

/** What tags a sighting as it stands, for the world's crews and for players alike. */
export function taggingOf(sighting: Sighting): CommandInput<typeof tagCasualty> {
  const { incidentId, sceneId, tag, signs, sex, need } = sighting;
  return { incidentId, sceneId, tag, signs, card: { sex, needs: need ? [need] : [] } };
}

export const wearerOf = (state: State, { incidentId, tag }: Sighting): Casualty | undefined =>
  findByTag(state, incidentId, tag);

/** An incident's crews are one pool, and turn to the site where the smallest share has been reached. */
function reachNext(view: View, unit: Unit, hands: Hands): void {
  const { state } = view;
  const share = (site: Site): number => totalReached(state, site) / site.victims.length;
  const [site] = sitesLeft(view, unit)
    .filter(({ since }) => since + PACE <= hands.at)
    .sort((a, b) => share(a) - share(b));
  const victim = site?.victims[totalReached(state, site)];
  if (!site || !victim) return;
  const { tag, injectId, point, age, sex, need, triagedBy } = victim;
  const { incidentId, id: sceneId } = site.scene;
  const { signs } = conditionAt(victim, (hands.at - site.since) / MINUTE);
  const seen = { injectId, incidentId, sceneId, point, unit: unit.id, age, sex, need, signs, triagedBy };
  hands.write(victimReached.on(tag, seen, incidentId));
  const sighting = state.get(sightingKind, tag) as Sighting;
  if (triagedBy === 'crews' && !wearerOf(state, sighting)) hands.run(tagCasualty, taggingOf(sighting));
}

const lastReached = perList((sightings: readonly Sighting[]) =>
  sightings.reduce((last, sighting) => Math.max(last, Date.parse(sighting.reachedAt)), 0),
);

export function reachingDue(view: View): Due[] {
  const { state } = view;
  return state.where(unitKind, 'status', 'on-scene').flatMap((unit) => {
    const sites = sitesLeft(view, unit);
    if (sites.length === 0) return [];
    const free = Math.max(
      Date.parse(unit.statusSince),
      lastReached(state.where(sightingKind, 'unit', unit.id)),
      Math.min(...sites.map(({ since }) => since)),
    );
    return { key: unit.id, at: free + PACE, act: (hands: Hands) => reachNext(view, unit, hands) };
  });
}

const nextChanges = new WeakMap<Sighting, { at: number; signs: Victim['signs'] } | undefined>();

function nextWorsening(state: State, victim: Victim, sighting: Sighting) {
  if (!nextChanges.has(sighting)) {
    const [since, seen] = [firedAt(state, victim.injectId), Date.parse(sighting.seenAt)];
    const steps = victim.course.map(({ afterMinutes, signs }) => ({
      at: since + afterMinutes * MINUTE,
      signs,
    }));
    nextChanges.set(
      sighting,
      steps.find(({ at }) => at > seen),
    );
  }
  return nextChanges.get(sighting);
}

export const worseningDue = cached(
  ({ state }) => [state.all(sightingKind), state.all(admissionKind)],
  (view): Due[] => {
    const { state } = view;
    return castOf(view).worsening.flatMap((victim) => {
      const sighting = state.get(sightingKind, victim.tag);
      const next = sighting && nextWorsening(state, victim, sighting);
      if (!next) return [];
      const { at, signs } = next;
      if (state.where(admissionKind, 'tag', victim.tag).some(({ careAt }) => Date.parse(careAt) < at))
        return [];
      const act = (hands: Hands): void => {
        hands.write(victimWorsened.on(victim.tag, { signs }, sighting.incidentId));
        const casualty = wearerOf(state, sighting);
        // Beyond the scene it is the crew or the hospital that looks again, whoever tagged.
        if (casualty && (victim.triagedBy === 'crews' || casualty.status !== 'at-scene'))
          hands.run(retriageCasualty, { casualtyId: casualty.id, signs });
      };
      return { key: victim.tag, at, act };
    });
  },
);
