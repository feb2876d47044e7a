import { z } from 'zod';
import { scheme } from '../coding/scheme';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind } from '../record/entities';
import { consoleOf } from '../record/event';
import { optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';

export const messageSchema = z.object({ caller: z.string(), code: z.string(), text: z.string() });
export type RadioMessage = z.infer<typeof messageSchema>;

export function describeMessage({ caller, code, text }: RadioMessage, words: Words): string {
  // The isolates keep "10-97" from turning round in Persian, where it has no letter to hold it.
  const said = words.t('radio.message', {
    caller,
    code: words.language === 'fa' ? `\u2066${code}\u2069` : code,
    meaning: scheme.radio[code] ?? '',
  });
  return text ? words.t('radio.withText', { said, text }) : said;
}

/** A request or an alarm that nobody has acknowledged yet. Afterwards it lives on in the log alone. */
export interface Alarm extends RadioMessage {
  id: string;
  at: string;
  incidentId: string | null;
  /** Where it was heard. */
  console: string;
}

export const alarmKind: EntityKind<Alarm> = { name: 'alarm', revision: 2 };

export const alarmRaised = defineOpening(alarmKind, {
  type: 'alarm.raised',
  data: messageSchema,
  correctable: 'strike',
  apply: (_, message, { entityId, at, incidentId, origin }) => ({
    id: entityId,
    console: consoleOf({ origin }),
    ...message,
    at,
    incidentId: incidentId ?? null,
  }),
  describe: (message, { words }) => words.t('log.alarmRaised', { message: describeMessage(message, words) }),
});

const alarmAcknowledged = defineOpening(alarmKind, {
  type: 'alarm.acknowledged',
  data: messageSchema.extend({ note: z.string() }),
  correctable: 'strike',
  apply: () => undefined,
  describe: (data, { words }) =>
    `${words.t('log.alarmAcknowledged', { message: describeMessage(data, words) })} ${data.note}`.trim(),
});

export const acknowledgeAlarm = defineCommand(
  'alarm.acknowledge',
  { alarmId: reference, note: optionalLine },
  ({ alarmId, note }, { state }) => {
    const alarm = state.get(alarmKind, alarmId);
    if (!alarm) throw new Refusal('alarm.missing');
    const { caller, code, text, incidentId } = alarm;
    return [alarmAcknowledged.on(alarmId, { caller, code, text, note }, incidentId ?? undefined)];
  },
);

export const alarmDomain: Domain = { events: [alarmRaised, alarmAcknowledged], commands: [acknowledgeAlarm] };
