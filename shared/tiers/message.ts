import { z } from 'zod';
import { levels } from '../incidents/levels';
import { defineChange, defineCommand, defineOpening } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { consoleOf } from '../record/event';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';
import { isOurs, titleAt } from './relations';

export const answers = ['granted', 'partly', 'declined', 'passed'] as const;
export type Answer = (typeof answers)[number];

const bodySchema = z.discriminatedUnion('about', [
  z.object({ about: z.literal('level'), level: z.enum(levels) }),
  z.object({ about: z.literal('answer'), requestId: z.string(), what: z.string(), answer: z.enum(answers) }),
  z.object({ about: z.enum(['lent', 'borrowed', 'returned']), units: z.array(z.string()) }),
]);

const sentSchema = z.object({ to: z.string(), incidentId: z.string(), body: bodySchema, note: z.string() });
type Sent = z.infer<typeof sentSchema>;

/** Word from one centre to another, which alarms there until someone acknowledges it. `from` and `to` are consoles. */
export interface Message extends Sent {
  id: string;
  from: string;
  at: string;
  actor: string;
  isWaiting: boolean;
  acknowledged: { at: string; actor: string } | null;
}

export const messageKind: EntityKind<Message> = { name: 'centre-message', revision: 1 };

function describeBody({ body }: Sent, words: Words): string {
  if (body.about === 'level') return words.t('tiers.said.level', { level: body.level });
  return body.about === 'answer'
    ? words.t('tiers.said.answer', { what: body.what, answer: words.t(`tiers.answer.${body.answer}`) })
    : words.t(`tiers.said.${body.about}`, { units: words.list(body.units) });
}

export const messageText = (message: Sent, words: Words): string =>
  `${describeBody(message, words)} ${message.note}`.trim();

export const messageSent = defineOpening(messageKind, {
  type: 'centre.messageSent',
  data: sentSchema,
  apply: (_, data, event) => ({
    ...{ id: event.entityId, ...data, from: consoleOf(event), at: event.at, actor: event.actor },
    ...{ isWaiting: true, acknowledged: null },
  }),
  describe: (data, { words, state }) =>
    `${words.t('tiers.to', { centre: titleAt(state, data.to, words) })}: ${messageText(data, words)}`,
});

export const messageAcknowledged = defineChange(messageKind, {
  type: 'centre.messageAcknowledged',
  data: z.object({}),
  apply: (message, _, { at, actor }) => ({
    ...message,
    isWaiting: false,
    acknowledged: message.acknowledged ?? { at, actor },
  }),
  describe: (_, { words, entity }) =>
    `${words.t('tiers.acknowledged')}: ${entity ? messageText(entity, words) : '—'}`,
});

const inOrderSent = (a: Message, b: Message): number => a.at.localeCompare(b.at) || byId(a, b);

/** Oldest first. */
export const messagesOf = (state: State, incidentId: string): Message[] =>
  state.where(messageKind, 'incidentId', incidentId).toSorted(inOrderSent);

export const waitingMessages = (state: State): Message[] =>
  state.where(messageKind, 'isWaiting', true).toSorted(inOrderSent);

export const inbox = (state: State): Message[] =>
  waitingMessages(state).filter(({ to }) => isOurs(state, to));

export const acknowledgeMessage = defineCommand(
  'centre.acknowledge',
  { messageId: reference },
  ({ messageId }, { state }) => {
    const message = state.get(messageKind, messageId);
    if (!message?.isWaiting) throw new Refusal('tiers.notWaiting');
    if (!isOurs(state, message.to)) throw new Refusal('tiers.notYours');
    return [messageAcknowledged.on(messageId, {}, message.incidentId)];
  },
);
