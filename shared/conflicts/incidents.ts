import { casualtiesOf } from '../casualties/casualty';
import { unitKind, unitStatusChanged } from '../fleet/unit';
import { distanceKm } from '../geography/point';
import {
  incidentEnded,
  incidentKind,
  incidentTitle,
  type Hazard,
  type Incident,
} from '../incidents/incident';
import type { Draft } from '../record/define';
import { perList } from '../record/derived';
import { byId, type State } from '../record/entities';
import { groupBy } from '../record/group-by';
import { Refusal } from '../record/refusal';
import { sitrepsOf, type Sitrep } from '../reports/sitrep';
import { openRequestsOf } from '../response/requests';
import { HOUR } from '../text/dates';
import { titleAt } from '../tiers/relations';
import { makerOf, type Conflict, type Remedy } from './conflict';
import { incidentJoined, sitrepRenumbered } from './repairs';

const wideHazards: readonly Hazard[] = ['earthquake', 'flood', 'storm', 'outbreak'];
/** How near two openings must be to be taken for one incident. The figures are ours. */
const NEAR = { wide: { km: 50, hours: 6 }, local: { km: 2, hours: 1 } };

function areAlike(a: Incident, b: Incident): boolean {
  const isOneHazard = a.hazard === b.hazard;
  if (a.console === b.console || !(isOneHazard || a.hazard === 'other' || b.hazard === 'other')) return false;
  const { km, hours } = isOneHazard && wideHazards.includes(a.hazard) ? NEAR.wide : NEAR.local;
  return (
    Math.abs(Date.parse(a.startedAt) - Date.parse(b.startedAt)) <= hours * HOUR && distanceKm(a, b) <= km
  );
}

const alikePairs = perList((open: readonly Incident[]) =>
  open
    .toSorted(byId)
    .flatMap((a, index, all) =>
      all.slice(index + 1).flatMap((b): [Incident, Incident][] => (areAlike(a, b) ? [[a, b]] : [])),
    ),
);

/** The centre whose incident ends takes the kept one as its own, alarms and all. */
function absorbing(state: State, kept: Incident, { id, console: joiner }: Incident, reason: string): Draft[] {
  const [casualties, requests] = [casualtiesOf(state, id).length, openRequestsOf(state, id).length];
  if (casualties + requests > 0) throw new Refusal('conflict.hasWork', { casualties, requests });
  return [
    incidentEnded.on(id, { reason }, id),
    incidentJoined.on(kept.id, { console: joiner }, kept.id),
    ...state
      .where(unitKind, 'incidentId', id)
      .map(({ id: code, status }) => unitStatusChanged.on(code, { status, incidentId: kept.id }, kept.id)),
  ];
}

export function twinConflicts(state: State): Conflict[] {
  const keep = (kept: Incident, other: Incident): Remedy => ({
    id: kept.id,
    label: (words) => words.t('conflict.keep.incident', { centre: titleAt(state, kept.console, words) }),
    decide: (_, reason) => absorbing(state, kept, other, reason),
  });
  return alikePairs(state.where(incidentKind, 'endedAt', null)).map(([a, b]) => ({
    ...{ id: `incident/${a.id}/${b.id}`, kind: 'incident', incidentId: null },
    title: (words) => words.t('conflict.apart', { km: Math.round(distanceKm(a, b)) }),
    sides: [a, b].map((incident) => ({
      id: incident.id,
      by: makerOf(incident) ?? { console: incident.console, at: incident.startedAt },
      did: (words) => words.t('conflict.did.opened', { title: incidentTitle(incident, words) }),
    })),
    remedies: () => [keep(a, b), keep(b, a)],
  }));
}

/** A rival takes the next free number, along with the corrections that its own console made to it. */
function renumbering(state: State, rival: Sitrep): Draft[] {
  const all = sitrepsOf(state, rival.incidentId);
  const number = (all.at(-1)?.number ?? 0) + 1;
  const isCorrection = (each: Sitrep): boolean =>
    each.number === rival.number &&
    each.version > rival.version &&
    makerOf(each)?.console === makerOf(rival)?.console;
  return all
    .filter((each) => each === rival || isCorrection(each))
    .map(({ id, incidentId }) => sitrepRenumbered.on(id, { number, was: rival.number }, incidentId));
}

export function sitrepConflicts(state: State): Conflict[] {
  return state.where(incidentKind, 'endedAt', null).flatMap(({ id: incidentId }) =>
    [...groupBy(sitrepsOf(state, incidentId), ({ number, version }) => `${number}.${version}`)]
      .filter(([, rivals]) => rivals.length > 1)
      .map(([name, rivals]): Conflict => ({
        ...{ id: `sitrep/${incidentId}/${name}`, kind: 'sitrep', incidentId },
        title: (words) => words.t('tiers.sitrep', { number: rivals[0].number }),
        sides: rivals.map((sitrep) => ({
          ...{ id: sitrep.id, by: makerOf(sitrep) },
          did: (words) =>
            words.t('conflict.did.issued', { author: sitrep.author, time: words.dateTime(sitrep.periodTo) }),
        })),
        remedies: () =>
          rivals.map((sitrep) => ({
            ...{ id: sitrep.id, isPartial: true },
            label: (words) =>
              words.t('conflict.keep.renumber', { author: sitrep.author, time: words.time(sitrep.issuedAt) }),
            decide: () => renumbering(state, sitrep),
          })),
      })),
  );
}
