import type { EntityKind, State } from '../record/entities';
import type { Named } from '../record/fields';
import type { Entry } from './entries';

export interface Evacuation extends Entry, Named {
  hospitalId: string | null;
  reason: string;
  assemblyPoint: string;
  /** Patients, staff and visitors who were inside. */
  expected: number | null;
  count: { counted: number; at: string } | null;
  ending: { note: string; at: string } | null;
}

export const evacuationKind: EntityKind<Evacuation> = { name: 'evacuation', revision: 1 };

export const isEvacuating = (state: State, hospitalId: string): boolean =>
  state.where(evacuationKind, 'hospitalId', hospitalId).some(({ ending }) => !ending);
