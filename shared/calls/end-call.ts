import { z } from 'zod';
import { activeMissionsOf } from '../dispatch/mission';
import { releaseUnit } from '../dispatch/mission-flow';
import { requirePack } from '../protocols/packs';
import { defineCommand } from '../record/define';
import { line, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { requireOpenCall } from './call';
import { callClosed, cancelAsked } from './call-events';

/** Ends a call that was never sent to dispatch, with one of its pack's outcomes. */
export const closeCall = defineCommand(
  'call.close',
  { callId: reference, outcome: reference, note: optionalLine },
  ({ callId, outcome: outcomeId, note }, { state }) => {
    const call = requireOpenCall(state, callId);
    const outcome = requirePack(state, call.pack).outcomes.find(({ id }) => id === outcomeId);
    if (!outcome) throw new Refusal('call.notInPack', { id: outcomeId });
    if (call.sentAt) throw new Refusal('call.cancelInstead');
    if (outcome.when !== 'no-patient' && !call.grade) throw new Refusal('call.noPriority');
    const isEmergency = call.grade !== null && call.grade.colour !== 'white';
    if (isEmergency && outcome.when !== 'refused') throw new Refusal('call.mustDispatch');
    if (outcome.when === 'refused' && !note) throw new Refusal('call.refusalNeedsNote');
    if (outcome.when === 'white' && call.needsPhysician && !call.consult?.answeredAt)
      throw new Refusal('call.physicianFirst');
    const { en, fa } = outcome;
    return [callClosed.on(callId, { ending: 'advised', outcomeId, outcome: { en, fa }, note })];
  },
);

/** Only a triage officer cancels a call that has a patient, and only after triaging it again. */
export const cancelCall = defineCommand(
  'call.cancel',
  { callId: reference, role: z.enum(['triage-officer', 'dispatcher']), retriage: line },
  ({ callId, role, retriage }, { state }) => {
    const call = requireOpenCall(state, callId);
    if (role !== 'triage-officer') throw new Refusal('call.onlyTriageCancels');
    if (!call.sentAt) throw new Refusal('call.closeInstead');
    if (call.grade?.colour === 'white' && call.needsPhysician && !call.consult?.answeredAt)
      throw new Refusal('call.physicianFirst');
    const missions = activeMissionsOf(state, callId);
    const there = missions.find(({ step }) => step !== 'assigned' && step !== 'en-route');
    if (there) throw new Refusal('call.crewIsThere', { code: there.unit });
    return [
      ...missions.flatMap((mission) => releaseUnit(state, mission, 'cancelled', retriage)),
      callClosed.on(callId, { ending: 'cancelled', note: retriage }),
    ];
  },
);

export const askToCancel = defineCommand(
  'call.askToCancel',
  { callId: reference, reason: line },
  ({ callId, reason }, { state }) => [cancelAsked.on(requireOpenCall(state, callId).id, { reason })],
);

export const endingCommands = [closeCall, cancelCall, askToCancel];
