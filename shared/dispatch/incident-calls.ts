import { callKind, SAME_PLACE_KM, type Call } from '../calls/call';
import { callClosed } from '../calls/call-events';
import { canCarry, unitKind, type Unit } from '../fleet/unit';
import { distanceKm } from '../geography/point';
import { incidentKind } from '../incidents/incident';
import type { Draft } from '../record/define';
import type { State } from '../record/entities';
import { activeMissionsOf } from './mission';

/** A call from elsewhere in a wide incident, such as an earthquake, needs a unit of its own. */
function isAtItsIncident(state: State, { incidentId, place }: Call): boolean {
  const incident = state.get(incidentKind, incidentId ?? '');
  return !!incident && !incident.endedAt && !!place && distanceKm(incident, place) < SAME_PLACE_KM;
}

/** Whether an ambulance that was sent to the call's incident, with no mission, is going to this patient. */
export const isAttendedByIncident = (state: State, call: Call): boolean =>
  isAtItsIncident(state, call) && state.where(unitKind, 'incidentId', call.incidentId).some(canCarry);

/** Once such an ambulance arrives, the calls from that spot are the commander's. */
export function callsTakenOver(state: State, unit: Unit, incidentId: string): Draft[] {
  return (canCarry(unit) ? state.where(callKind, 'incidentId', incidentId) : [])
    .filter((call) => call.isOpen && call.sentAt && isAtItsIncident(state, call))
    .filter(({ id }) => activeMissionsOf(state, id).length === 0)
    .map(({ id }) => callClosed.on(id, { ending: 'served', note: '' }, incidentId));
}
