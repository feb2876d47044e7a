import { z } from 'zod';
import { streamsMovedByUnit } from '../dispatch/mission';
import { missionFollows } from '../dispatch/mission-flow';
import { stationKind } from '../fleet/station';
import {
  missionStatuses,
  refuseRetiredOnMission,
  unitKind,
  unitStatuses,
  withStatus,
  type Unit,
  type UnitStatus,
} from '../fleet/unit';
import { MOST_CREW } from '../fleet/unit-commands';
import { defineChange, defineCommand, defineOpening, type Domain, type Draft } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { line } from '../record/fields';
import { Refusal } from '../record/refusal';
import { toLatinDigits } from '../text/normalize';
import { alarmRaised, describeMessage, messageSchema, type RadioMessage } from './alarm';
import { movesUnit, radioCodes, statusAfter, urgencyOf, type Urgency } from './effects';
import { parseRadioLine } from './parse-line';

// Like a note, a message is read from the log alone.
const messageKind: EntityKind = { name: 'radio', revision: 1 };

const messageHeard = defineOpening(messageKind, {
  type: 'radio.heard',
  data: messageSchema,
  correctable: 'strike',
  apply: () => undefined,
  describe: (message, { words }) => describeMessage(message, words),
});

const unitRadioed = defineChange(unitKind, {
  type: 'unit.radioed',
  data: messageSchema.extend({
    /** Null if the message only shows that the unit is there. */
    status: z.enum(unitStatuses).nullable(),
    crewSize: z.int().optional(),
  }),
  correctable: 'strike',
  checkCorrected: refuseRetiredOnMission,
  followedIn: streamsMovedByUnit,
  apply: (unit, { code, crewSize, ...said }, event) => {
    const status = said.status ?? unit.status;
    const heard = withStatus(
      unit,
      { status, incidentId: missionStatuses.includes(status) ? unit.incidentId : null },
      event,
    );
    if (heard === unit) return unit;
    return {
      ...heard,
      crewSize: crewSize ?? unit.crewSize,
      post: code === radioCodes.atOwnStation ? null : heard.post,
    };
  },
  describe: (data, { words }) => {
    const message = describeMessage(data, words);
    return data.status
      ? words.t('log.radioStatus', { message, status: words.t(`status.${data.status}`) })
      : message;
  },
});

export interface RadioReading {
  message: RadioMessage;
  /** The units whose reports it refreshes. */
  units: readonly Unit[];
  /** The caller's new status, if it changes. */
  status: UnitStatus | null;
  urgency: Urgency | undefined;
}

/** What a line would do. The screen shows this before the operator sends it. */
export function readRadioLine(typed: string, state: State): RadioReading {
  const { caller, code, text } = parseRadioLine(typed);
  const reading = {
    message: { caller: caller.code, code, text },
    units: [],
    status: null,
    urgency: urgencyOf(code),
  };
  if (caller.kind !== 'unit' && caller.kind !== 'station') return reading;

  const unit = state.get(unitKind, caller.code);
  if ((unit ?? state.get(stationKind, caller.code))?.retired !== false) {
    // A call for help is never turned away because the register lacks the caller.
    if (reading.urgency) return reading;
    throw new Refusal(caller.kind === 'unit' ? 'unit.missing' : 'station.missing', { code: caller.code });
  }
  if (unit) {
    const status = statusAfter(unit.status, code, text);
    return { ...reading, units: [unit], status: status === unit.status ? null : status };
  }
  const ready = state
    .where(unitKind, 'station', caller.code)
    .filter(({ status, retired }) => status === 'ready' && !retired);
  return { ...reading, units: code === radioCodes.crewReady ? ready : [] };
}

function crewSizeIn({ code, text }: RadioMessage): { crewSize?: number } {
  const digits = toLatinDigits(text);
  return code === radioCodes.crewReady && /^\d+$/.test(digits) && Number(digits) <= MOST_CREW
    ? { crewSize: Number(digits) }
    : {};
}

export const logRadio = defineCommand('radio.log', { line }, (command, situation) => {
  const { id, state } = situation;
  const { message, units, status, urgency } = readRadioLine(command.line, state);
  const drafts: Draft[] = units.map((unit) =>
    unitRadioed.on(
      unit.id,
      { ...message, status, ...(unit.id === message.caller && crewSizeIn(message)) },
      unit.incidentId ?? undefined,
    ),
  );
  const caller = units.find((unit) => unit.id === message.caller);
  if (caller && movesUnit(message.code))
    drafts.push(...missionFollows(situation, caller, status ?? caller.status, message.code));
  if (urgency) drafts.push(alarmRaised.on(id, message, units[0]?.incidentId ?? undefined));
  return drafts.length > 0 ? drafts : [messageHeard.on(id, message)];
});

export const radioDomain: Domain = { events: [messageHeard, unitRadioed], commands: [logRadio] };
export const radioEventTypes = [messageHeard.type, unitRadioed.type, alarmRaised.type];
