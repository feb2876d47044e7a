import { callKind } from '../calls/call';
import { isOpen, loadKind } from '../distribution/load';
import { unitKind } from '../fleet/unit';
import type { State } from '../record/entities';
import { streamName } from '../record/event';
import { Refusal } from '../record/refusal';
import type { Mission } from './mission';

export function streamsMovedBy({ callId, unit }: Mission): string[] {
  return [streamName(callKind.name, callId), streamName(unitKind.name, unit)];
}

/** Why an ended mission cannot be taken up again: its unit has other work by now. */
export function otherWork(state: State, { unit: code, endedAt }: Mission): Refusal | undefined {
  const unit = state.get(unitKind, code);
  if (!unit || unit.retired) return new Refusal('unit.missing', { code });
  const hasOtherWork =
    state.where(loadKind, 'unit', code).some(isOpen) || (unit.incidentId && unit.reportedAt !== endedAt);
  return hasOtherWork ? new Refusal('unit.onMission', { code }) : undefined;
}
