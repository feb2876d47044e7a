import type { Deadline } from '../due/deadline';
import { unitKind } from '../fleet/unit';
import { alarmKind, type Alarm } from '../radio/alarm';
import type { State } from '../record/entities';
import { holderOfUnit, knownCentres } from './holdings';
import { isOurs, isOwnIncident } from './relations';

export const isDueHere = (state: State, { incidentId, isForHere }: Deadline): boolean =>
  isForHere || isOwnIncident(state, incidentId);

/** A crew's call rings where it was heard, at the centre that it works for, and at its own. */
export function ownAlarms(state: State): Alarm[] {
  return state.all(alarmKind).filter((alarm) => {
    if (isOurs(state, alarm.console) || (alarm.incidentId && isOwnIncident(state, alarm.incidentId)))
      return true;
    const unit = state.get(unitKind, alarm.caller);
    const holder = unit && holderOfUnit(knownCentres(state), unit);
    // A higher tier holds a unit only for want of its university, and does not run it.
    return !!holder?.centre.university && isOurs(state, holder.consoles[0]);
  });
}
