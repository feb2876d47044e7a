import { z } from 'zod';
import { requireOpenCall } from '../calls/call';
import { callSuspended } from '../calls/call-events';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { consoleOf } from '../record/event';
import { line, reference } from '../record/fields';
import { isFromHere } from '../record/here';
import { Refusal } from '../record/refusal';
import { activeMissionsOf } from './mission';

/** A time in which a centre cannot serve its greens. */
export interface Surge {
  id: string;
  console: string;
  by: string;
  reason: string;
  declaredAt: string;
  endedAt: string | null;
}
const surgeKind: EntityKind<Surge> = { name: 'surge', revision: 1 };

export const surgeInForce = (state: State): Surge | undefined =>
  state.where(surgeKind, 'endedAt', null).find((surge) => isFromHere(state, surge.console));

const surgeDeclared = defineOpening(surgeKind, {
  type: 'surge.declared',
  data: z.object({ by: z.string(), reason: z.string() }),
  apply: (_, data, event) => ({
    ...{ id: event.entityId, console: consoleOf(event), ...data },
    ...{ declaredAt: event.at, endedAt: null },
  }),
  describe: (data, { words }) => words.t('log.surgeDeclared', data),
});

const surgeEnded = defineChange(surgeKind, {
  type: 'surge.ended',
  data: z.object({}),
  apply: (surge, _, { at }) => ({ ...surge, endedAt: at }),
  describe: (_, { words }) => words.t('log.surgeEnded'),
});

export const declareSurge = defineCommand(
  'surge.declare',
  { by: line, reason: line },
  (data, { id, state }) => {
    if (surgeInForce(state)) throw new Refusal('surge.inForce');
    return [surgeDeclared.on(id, data)];
  },
);

/** Every call suspended in it goes back into the queue. */
export const endSurge = defineCommand('surge.end', {}, (_, { state }) => {
  const surge = surgeInForce(state);
  if (!surge) throw new Refusal('command.noChange');
  return [surgeEnded.on(surge.id, {})];
});

export const suspendCall = defineCommand(
  'call.suspend',
  { callId: reference, isSuspended: z.boolean().default(true) },
  ({ callId, isSuspended }, { state }) => {
    const call = requireOpenCall(state, callId);
    const surge = surgeInForce(state);
    if (!surge) throw new Refusal('surge.none');
    if (isSuspended === (call.suspendedIn === surge.id)) throw new Refusal('command.noChange');
    if (isSuspended) {
      if (call.grade?.colour !== 'green') throw new Refusal('surge.onlyGreen');
      if (!call.sentAt) throw new Refusal('call.notSent');
      const [mission] = activeMissionsOf(state, callId);
      if (mission) throw new Refusal('call.hasUnit', { code: mission.unit });
    }
    return [callSuspended.on(callId, { surgeId: isSuspended ? surge.id : null })];
  },
);

export const surgeDomain: Domain = {
  events: [surgeDeclared, surgeEnded],
  commands: [declareSurge, endSurge, suspendCall],
};
