import { rapidAssessmentsOf, teamUnits } from '../assessments/rapid';
import { callOutProgress } from '../callout/progress';
import { cardOf } from '../casualties/card';
import { casualtiesOf } from '../casualties/casualty';
import { placesOf } from '../casualties/place';
import { scenesOf } from '../casualties/scene';
import { holderOf } from '../command/assignment';
import type { Position } from '../command/positions';
import { commandPostsOf } from '../command/posts';
import { loadKind } from '../distribution/load';
import { unitKind } from '../fleet/unit';
import { approvedPlanOf } from '../plans/plan';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import { sitrepsOf } from '../reports/sitrep';
import { stayKind } from '../scene/staging';
import { zonesOf } from '../scene/zone';
import type { TextKey } from '../text/catalogue';
import type { TextValues, Words } from '../text/words';
import { warningsOfIncident } from '../warnings/warning';
import { evacuationsOf, isAccountedFor } from './evacuations';
import { responseFunctions, type ResponseFunction } from './functions';
import { partiesOf } from './links';
import { markOf } from './marks';
import { meetingsOf } from './meetings';
import { ordersOf } from './orders';
import { isOpenRequest, requestsOf } from './requests';
import { securityOf } from './security';
import { statementsOf, statementStatus } from './statements';

/** What the record shows of a function. Some is not always enough to tick it. */
export interface Evidence {
  isEnough: boolean;
  text(words: Words): string;
}

type Finder = (state: State, incidentId: string) => Evidence | undefined;

const found = (isEnough: boolean, key: TextKey, values?: TextValues): Evidence => ({
  isEnough,
  text: (words) => words.t(key, values),
});

const counted = (key: TextKey, count: number) => (count > 0 ? found(true, key, { count }) : undefined);

/** Enough when it holds for all the items, or, given `needs`, for that many. */
function share<Item>(
  key: TextKey,
  items: readonly Item[],
  holds: (item: Item) => unknown,
  needs = items.length,
) {
  const count = items.filter(holds).length;
  return items.length > 0 ? found(count >= needs, key, { count, total: items.length }) : undefined;
}

/** For a list that exists before anyone has touched it. */
const shareOnceBegun = <Item>(key: TextKey, items: readonly Item[], holds: (item: Item) => unknown) =>
  items.some(holds) ? share(key, items, holds) : undefined;

function heldBy(state: State, incidentId: string, ...positions: Position[]): Evidence | undefined {
  for (const position of positions) {
    const holder = holderOf(state, incidentId, position);
    if (!holder) continue;
    return {
      isEnough: true,
      text: (words) =>
        words.t('evidence.held', { position: words.t(`position.${position}`), name: nameOf(holder) }),
    };
  }
  return undefined;
}

const finders: Record<ResponseFunction, Finder> = {
  M1: (state, id) => share('evidence.warnings', warningsOfIncident(state, id), (each) => each.isConfirmed, 1),
  M2: (state, id) => {
    const { called, arrived, target } = callOutProgress(state, id);
    return called > 0
      ? found(arrived >= Math.max(1, target), 'evidence.callOut', { called, arrived, target })
      : undefined;
  },
  M3: (state, id) =>
    share(
      'evidence.joint',
      rapidAssessmentsOf(state, id),
      ({ team }) => teamUnits.every((unit) => team[unit]),
      1,
    ),
  M4: (state, id) =>
    counted('evidence.sitreps', new Set(sitrepsOf(state, id).map(({ number }) => number)).size),
  M5: (state, id) =>
    counted('evidence.posts', commandPostsOf(state, id).length) ??
    counted('evidence.postsOnMap', placesOf(state, id).filter(({ type }) => type === 'command-post').length),
  M6: (state, id) => (approvedPlanOf(state, id) ? found(true, 'evidence.plan') : undefined),
  M7: (state, id) => counted('evidence.meetings', meetingsOf(state, id).length),
  M8: (state, id) => {
    const commander = holderOf(state, id, 'commander');
    const count = ordersOf(state, id).length;
    return commander ? found(true, 'evidence.command', { name: nameOf(commander), count }) : undefined;
  },
  M9: (state, id) => {
    const requests = requestsOf(state, id);
    const open = requests.filter(isOpenRequest).length;
    const count = requests.filter(({ status }) => status === 'delivered').length;
    return requests.length > 0
      ? found(open === 0 && count > 0, 'evidence.requests', { count, open })
      : undefined;
  },
  M10: (state, id) => share('evidence.links', partiesOf(state, id), ({ inUse }) => inUse?.checkedAt),
  M11: (state, id) => shareOnceBegun('evidence.protection', scenesOf(state, id), (scene) => scene.protection),
  M12: (state, id) =>
    shareOnceBegun('evidence.security', securityOf(state, id), ({ status }) => status !== 'open'),
  M13: (state, id) =>
    share('evidence.evacuations', evacuationsOf(state, id), (each) => each.ending ?? isAccountedFor(each)),
  M14: (state, id) =>
    share('evidence.statements', statementsOf(state, id), (each) => statementStatus(each) === 'released', 1),
  M15: (state, id) => {
    const marks = responseFunctions.filter((code) => code !== 'M15').map((code) => markOf(state, id, code));
    const needed = marks.filter(({ status }) => status !== 'not-needed');
    return shareOnceBegun('evidence.ratings', needed, ({ rating }) => rating);
  },
  'S1-1': (state, id) => counted('evidence.assessments', rapidAssessmentsOf(state, id).length),
  'S1-2': (state, id) => {
    // A unit forgets the incident when it is freed; its stay at staging and its loads do not.
    const units = [
      ...state.where(unitKind, 'incidentId', id).map((unit) => unit.id),
      ...state.where(stayKind, 'incidentId', id).flatMap(({ isUnit, name }) => (isUnit ? name : [])),
      ...state
        .where(loadKind, 'incidentId', id)
        .flatMap(({ unit, status }) => (status !== 'cancelled' && unit) || []),
    ];
    return counted('evidence.units', new Set(units).size);
  },
  'S1-3': (state, id) => heldBy(state, id, 'scene-commander'),
  'S1-4': (state, id) =>
    counted(
      'evidence.treated',
      casualtiesOf(state, id).filter((each) => cardOf(state, each.id).treatment).length,
    ),
  'S1-5': (state, id) => heldBy(state, id, 'prehospital-operations', 'operations'),
  'S1-6': (state, id) => {
    const casualties = casualtiesOf(state, id);
    const count = casualties.filter(
      ({ status }) => status === 'in-transit' || status === 'at-hospital',
    ).length;
    return casualties.length > 0
      ? found(count > 0, 'evidence.triage', { total: casualties.length, count })
      : undefined;
  },
  'S1-7': (state, id) => {
    const sectors = zonesOf(state, id).filter(({ type }) => type === 'sector');
    return share('evidence.sectors', sectors, ({ search }) => search === 'searched');
  },
};

export function evidenceFor(state: State, incidentId: string, code: ResponseFunction): Evidence | undefined {
  return finders[code](state, incidentId);
}
