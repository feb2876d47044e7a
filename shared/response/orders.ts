import { z } from 'zod';
import { approverSchema, requireCommander } from '../command/approval';
import { requireOpenIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { line, optionalLine, paragraph, reference, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { listOf, requireLiveEntry, type Entry } from './entries';

const steps = ['acknowledged', 'done', 'cancelled'] as const;

const orderSchema = z.object({
  incidentId: z.string(),
  to: z.string(),
  text: z.string(),
  dueAt: z.string().nullable(),
  commander: approverSchema,
});

export interface Order extends Entry, z.infer<typeof orderSchema> {
  status: 'issued' | (typeof steps)[number];
  since: string;
  note: string;
}

export const orderKind: EntityKind<Order> = { name: 'order', revision: 1 };
export const ordersOf = (state: State, incidentId: string): Order[] => listOf(state, orderKind, incidentId);
export const isOpenOrder = ({ status }: Order): boolean => status === 'issued' || status === 'acknowledged';

const orderIssued = defineOpening(orderKind, {
  type: 'order.issued',
  data: orderSchema,
  correctable: 'strike',
  apply: (_, data, { entityId: id, at }) => ({
    id,
    at,
    ...data,
    status: 'issued' as const,
    since: at,
    note: '',
  }),
  describe: ({ to, text }, { words }) => words.t('log.orderIssued', { to, text }),
});

const orderAdvanced = defineChange(orderKind, {
  type: 'order.advanced',
  data: z.object({ status: z.enum(steps), note: z.string() }),
  correctable: 'strike',
  apply: (order, step, { at }) =>
    isOpenOrder(order) || step.status === 'done' ? { ...order, ...step, since: at } : order,
  describe: ({ status, note }, { words, entity }) =>
    `${words.t('log.orderAdvanced', { text: entity?.text ?? '—', status: words.t(`orderStatus.${status}`) })} ${note}`.trim(),
});

export const issueOrder = defineCommand(
  'order.issue',
  { incidentId: reference, to: line, text: paragraph, dueAt: typedInstant.nullable().default(null) },
  (order, { state, id, at }) => {
    const { incidentId, dueAt } = order;
    requireOpenIncident(state, incidentId);
    if (dueAt && dueAt < at) throw new Refusal('response.timePassed');
    return [orderIssued.on(id, { ...order, commander: requireCommander(state, incidentId) }, incidentId)];
  },
);

export const advanceOrder = defineCommand(
  'order.advance',
  { orderId: reference, status: z.enum(steps), note: optionalLine },
  ({ orderId, ...step }, { state }) => {
    const order = requireLiveEntry(state, orderKind, orderId);
    if (!isOpenOrder(order)) throw new Refusal('order.closed');
    if (order.status === step.status) throw new Refusal('command.noChange');
    return [orderAdvanced.on(orderId, step, order.incidentId)];
  },
);

export const orderDomain: Domain = {
  events: [orderIssued, orderAdvanced],
  commands: [issueOrder, advanceOrder],
};
