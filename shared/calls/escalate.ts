import { z } from 'zod';
import { activeMissionsOf } from '../dispatch/mission';
import { joinIncident } from '../dispatch/mission-flow';
import { hazards, requireOpenIncident } from '../incidents/incident';
import { openIncident } from '../incidents/incident-commands';
import { defineCommand } from '../record/define';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { isAlerting, requireCall } from './call';
import { alertSeen, callBecameIncident } from './call-events';

export const acknowledgeCallAlert = defineCommand(
  'call.acknowledgeAlert',
  { callId: reference },
  ({ callId }, { state }) => {
    if (!isAlerting(requireCall(state, callId))) throw new Refusal('command.noChange');
    return [alertSeen.on(callId, {})];
  },
);

/** Opens an incident from the call, or adds the call to one. It stays in the queue until a unit is sent. */
export const makeIncident = defineCommand(
  'call.makeIncident',
  { callId: reference, hazard: z.enum(hazards).default('other'), incidentId: reference.optional() },
  ({ callId, hazard, incidentId: existing }, situation) => {
    const { state, id, at } = situation;
    const call = requireCall(state, callId);
    if (call.incidentId) throw new Refusal('call.isIncident');
    if (existing) requireOpenIncident(state, existing);
    else if (!call.place) throw new Refusal('call.noPlace');
    const incidentId = existing ?? id;
    const opening =
      !existing && call.place
        ? openIncident.decide(
            {
              ...{ name: '', hazard, lat: call.place.lat, lon: call.place.lon },
              startedAt: call.receivedAt < at ? call.receivedAt : at,
              figures: call.casualties ? { injured: call.casualties } : {},
            },
            situation,
          )
        : [];
    const there = activeMissionsOf(state, callId).filter(({ step }) => step === 'on-scene');
    return [
      ...opening,
      callBecameIncident.on(callId, { incidentId }, incidentId),
      ...joinIncident(state, there, incidentId),
    ];
  },
);
