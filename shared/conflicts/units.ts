import { callKind } from '../calls/call';
import { activeMissions, missionEnded, type Mission } from '../dispatch/mission';
import { loadKind, loadVehicleSet, type Load } from '../distribution/load';
import { unitKind, unitStatusChanged, type Unit } from '../fleet/unit';
import { incidentKind, incidentTitle } from '../incidents/incident';
import type { Draft } from '../record/define';
import type { State } from '../record/entities';
import { groupBy } from '../record/group-by';
import type { Words } from '../text/words';
import { loanReturned, openLoans } from '../tiers/loan';
import { contested, makerOf, type Conflict, type Side, type Text } from './conflict';
import { standingWrites } from './writes';

/** Work that counts on a unit. */
interface Claim extends Pick<Side, 'id' | 'by'>, Pick<Unit, 'status' | 'incidentId'> {
  code: string;
  work: Text;
  release(reason: string): Draft[];
}

export const openLoads = (state: State): Load[] =>
  (['loading', 'departed'] as const).flatMap((status) => state.where(loadKind, 'status', status));

function nameOfIncident(state: State, id: string, words: Words): string {
  const incident = state.get(incidentKind, id);
  return incident ? incidentTitle(incident, words) : '—';
}

function missionClaim(state: State, mission: Mission): Claim {
  const { id, unit: code, step, callNumber: number, times } = mission;
  const call = state.get(callKind, mission.callId);
  return {
    ...{ id, code, incidentId: null },
    by: makerOf(mission) ?? (call && { console: call.console, at: times.assigned }),
    status: step === 'assigned' || step === 'handed-over' ? 'en-route' : step,
    work: (words) => words.t('conflict.work.call', { number, town: call?.place?.town ?? '—' }),
    // Its call goes back into the queue.
    release: (note) => [missionEnded.on(id, { outcome: 'recalled', note })],
  };
}

function loadClaim(state: State, load: Load, code: string): Claim {
  const { id, incidentId, number } = load;
  return {
    ...{ id, code, incidentId, by: makerOf(load) },
    status: load.status === 'departed' ? 'transporting' : 'en-route',
    work: (words) =>
      words.t('conflict.work.load', { number, incident: nameOfIncident(state, incidentId, words) }),
    release: () => [loadVehicleSet.on(id, { unit: null, vehicle: null, vehicleName: '' }, incidentId)],
  };
}

/** Incidents that it was sent to, other than those that already claim it for a load. */
function incidentClaims(state: State, unit: Unit, others: readonly Claim[]): Claim[] {
  const claimed = new Set(others.map(({ incidentId }) => incidentId));
  return standingWrites(unit, 'work').flatMap((write): Claim[] => {
    const { incidentId } = write.value;
    if (typeof incidentId !== 'string' || claimed.has(incidentId)) return [];
    if (state.get(incidentKind, incidentId)?.endedAt !== null) return [];
    claimed.add(incidentId);
    const work: Text = (words) => nameOfIncident(state, incidentId, words);
    return [
      { id: write.id, code: unit.id, by: write, status: 'en-route', incidentId, work, release: () => [] },
    ];
  });
}

function keeping(state: State, kept: Claim, claims: readonly Claim[], reason: string): Draft[] {
  const { code, incidentId } = kept;
  const unit = state.get(unitKind, code);
  const isThere = incidentId && unit?.incidentId === incidentId && kept.status === 'en-route';
  const status = isThere && unit.status === 'on-scene' ? unit.status : kept.status;
  return [
    ...claims.flatMap((claim) => (claim === kept ? [] : claim.release(reason))),
    ...openLoans(state)
      .filter((loan) => loan.unit === code && loan.incidentId !== incidentId)
      .map((loan) => loanReturned.on(loan.id, {}, loan.incidentId)),
    ...(unit?.status === 'out-of-service'
      ? []
      : [unitStatusChanged.on(code, { status, incidentId }, incidentId ?? undefined)]),
  ];
}

export function unitConflicts(state: State): Conflict[] {
  const byUnit = groupBy(
    [
      ...activeMissions(state).map((mission) => missionClaim(state, mission)),
      ...openLoads(state).flatMap((load) => (load.unit ? loadClaim(state, load, load.unit) : [])),
    ],
    ({ code }) => code,
  );
  const sent = new Map(
    contested(state, unitKind).map((unit) => [
      unit.id,
      incidentClaims(state, unit, byUnit.get(unit.id) ?? []),
    ]),
  );
  return [...new Set([...byUnit.keys(), ...sent.keys()])].flatMap((code): Conflict[] => {
    const claims = [...(byUnit.get(code) ?? []), ...(sent.get(code) ?? [])];
    if (claims.length < 2) return [];
    return [
      {
        ...{ id: `unit/${code}`, kind: 'unit', incidentId: null },
        title: () => code,
        sides: claims.map(({ id, by, work }) => ({
          ...{ id, by },
          did: (words) => words.t('conflict.did.sent', { work: work(words) }),
        })),
        remedies: () =>
          claims.map((claim) => ({
            id: claim.id,
            label: (words) => words.t('conflict.keep.unit', { work: claim.work(words) }),
            decide: (_, reason) => keeping(state, claim, claims, reason),
          })),
      },
    ];
  });
}
