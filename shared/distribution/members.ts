import { casualtiesOf, casualtyKind, type Casualty, type CasualtyStatus } from '../casualties/casualty';
import { categories } from '../casualties/triage';
import { perList } from '../record/derived';
import type { State } from '../record/entities';
import { loadKind, type Load } from './load';
import { isSent } from './places';

export const statusIn: Record<Load['status'], CasualtyStatus | null> = {
  loading: 'at-scene',
  departed: 'in-transit',
  delivered: 'at-hospital',
  cancelled: null,
};

const isInStep = (casualty: Casualty, load: Load): boolean =>
  casualty.status === statusIn[load.status] && casualty.hospitalId === load.hospitalId;

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Red first, then whoever has waited longest. A batch shares one time, and goes by its numbers. */
export const byUrgency = (a: Casualty, b: Casualty): number =>
  categories.indexOf(a.category) - categories.indexOf(b.category) ||
  compare(a.taggedAt, b.taggedAt) ||
  a.tag.length - b.tag.length ||
  compare(a.tag, b.tag);

export function membersOf(state: State, load: Load): Casualty[] {
  return state
    .where(casualtyKind, 'loadId', load.id)
    .filter((casualty) => isInStep(casualty, load))
    .sort(byUrgency);
}

export const isWaiting = ({ status, loadId, category }: Casualty): boolean =>
  status === 'at-scene' && !loadId && isSent(category);

const waitingAmong = perList((all: readonly Casualty[]) => all.filter(isWaiting).sort(byUrgency));

export const waitingOf = (state: State, incidentId: string): readonly Casualty[] =>
  waitingAmong(casualtiesOf(state, incidentId));

/**
 * Those whose load has gone on without them, as when one console adds them to it while another sends it off.
 * Each keeps their one place until a person says where they are.
 */
export function straysOf(state: State, incidentId: string): Casualty[] {
  return casualtiesOf(state, incidentId).filter((casualty) => {
    if (!casualty.loadId || casualty.status === 'at-hospital') return false;
    const load = state.get(loadKind, casualty.loadId);
    return !load || !isInStep(casualty, load);
  });
}
