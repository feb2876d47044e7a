import { z } from 'zod';
import { handoverResults, requireOpenCall } from '../calls/call';
import { callClosed, handoverTried } from '../calls/call-events';
import { defineCommand } from '../record/define';
import { line, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { activeMissionsOf } from './mission';

/** Records a try to pass a call to the centre whose area it is. It is followed until that centre names its unit. */
export const handOverCall = defineCommand(
  'call.handOver',
  {
    callId: reference,
    centre: line,
    result: z.enum(handoverResults),
    isAdjacent: z.boolean().default(false),
    unit: optionalLine,
  },
  ({ callId, ...attempt }, { state }) => {
    const call = requireOpenCall(state, callId);
    if (!call.isOutOfArea) throw new Refusal('dispatch.inArea');
    if (!call.sentAt) throw new Refusal('call.notSent');
    const isDone = attempt.result === 'accepted' && attempt.unit !== '';
    const [mission] = activeMissionsOf(state, callId);
    if (isDone && mission) throw new Refusal('call.hasUnit', { code: mission.unit });
    return [
      handoverTried.on(callId, attempt),
      ...(isDone ? [callClosed.on(callId, { ending: 'handed-over', note: '' })] : []),
    ];
  },
);
