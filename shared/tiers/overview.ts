import { countReadiness, type ReadinessCount } from '../fleet/readiness';
import { incidentKind, type Incident } from '../incidents/incident';
import { linkStatusOf } from '../link/status';
import { isStale } from '../readiness/board';
import { byId, type Entity, type EntityKind, type State } from '../record/entities';
import { peerKind } from '../record/here';
import { MINUTE } from '../text/dates';
import { announcementOf } from './directory';
import { knownCentres, unitsOfCentre, type KnownCentre } from './holdings';
import { depthOf, isAbove, relationTo, type Relation } from './relations';

/** After this long without a heartbeat or an event, all that is shown of a centre is called out of date. */
export const STALE_AFTER = 10 * MINUTE;

/** The host adds when it last had a heartbeat or an event from each. */
export const heardPeerKind: EntityKind<Entity & { heardAt?: string }> = peerKind;

export interface CentreRow extends KnownCentre {
  relation: Relation;
  /** How many listed centres are above it. */
  indent: number;
  isInTouch: boolean;
  heardAt: number;
  incidents: Incident[];
  /** `reportedAt` is the newest report from any unit. */
  fleet: ReadinessCount & { silent: number; reportedAt: string | undefined };
}

function rowOf(state: State, known: KnownCentre, now: number): Omit<CentreRow, 'indent'> {
  const { consoles } = known;
  const units = unitsOfCentre(state, known);
  const heard = consoles.flatMap(
    (id) => state.get(heardPeerKind, id)?.heardAt ?? announcementOf(state, id)?.at ?? [],
  );
  const link = linkStatusOf(state);
  return {
    ...known,
    relation: relationTo(state, consoles[0]),
    isInTouch: link.state === 'linked' && link.consoles.some(({ id }) => consoles.includes(id)),
    heardAt: Math.max(...heard.map((at) => Date.parse(at))),
    incidents: state
      .where(incidentKind, 'endedAt', null)
      .filter((incident) =>
        [incident.console, ...(incident.joinedBy ?? [])].some((id) => consoles.includes(id)),
      )
      .sort((a, b) => b.startedAt.localeCompare(a.startedAt) || byId(a, b)),
    fleet: {
      ...countReadiness(units),
      silent: units.filter((unit) => isStale(unit, now)).length,
      reportedAt: units.reduce<string | undefined>(
        (newest, { reportedAt }) => (newest && newest > reportedAt ? newest : reportedAt),
        undefined,
      ),
    },
  };
}

/** Sorting by this puts each centre straight after the one above it. */
const pathOf = ({ centre, id }: KnownCentre): string =>
  [String(centre.macroRegion ?? 0).padStart(2, '0'), centre.university ?? '', depthOf(centre), id].join(' ');

function asTree(rows: readonly Omit<CentreRow, 'indent'>[]): CentreRow[] {
  return rows
    .toSorted((a, b) => (pathOf(a) < pathOf(b) ? -1 : 1))
    .map((row) => ({ ...row, indent: rows.filter(({ centre }) => isAbove(centre, row.centre)).length }));
}

/** This centre with those below it, and apart from them every other. */
export function overviewOf(state: State, now: number): { ours: CentreRow[]; others: CentreRow[] } {
  const rows = knownCentres(state).map((each) => rowOf(state, each, now));
  return {
    ours: asTree(rows.filter(({ relation }) => relation !== 'other')),
    others: asTree(rows.filter(({ relation }) => relation === 'other')),
  };
}
