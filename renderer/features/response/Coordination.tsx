import type { ReactNode } from 'react';
import { holderOf } from '../../../shared/command/assignment';
import { nameOf } from '../../../shared/record/fields';
import { meetingDue } from '../../../shared/response/deadlines';
import { meetingsOf, recordMeeting } from '../../../shared/response/meetings';
import { advanceOrder, isOpenOrder, issueOrder, ordersOf, type Order } from '../../../shared/response/orders';
import { meetingsSheet, ordersSheet } from '../../../shared/response/papers';
import { useWords } from '../../app/words';
import { CommandButton } from './CommandButton';
import { DueBy, Entry, EntryList, useWholeRecord, type ViewProps } from './EntryList';
import { officerNames, placeNames } from './names';

const tones = { issued: 'open', acknowledged: 'under-way', done: 'done', cancelled: 'not-needed' } as const;

function OrderEntry({ order, incident }: ViewProps & { order: Order }): ReactNode {
  const words = useWords();
  const { id: orderId, text, to, at, commander, status, note, dueAt } = order;
  const isLive = isOpenOrder(order) && !incident.endedAt;
  return (
    <Entry
      title={text}
      standing={[tones[status], words.t(`orderStatus.${status}`)]}
      details={[words.t('order.fromTo', { name: nameOf(commander), to }), words.dateTime(at), note]}
      due={isLive && dueAt && <DueBy label="response.dueBy" at={Date.parse(dueAt)} />}
      actions={
        isLive && (
          <>
            {status === 'issued' && (
              <CommandButton
                label="orderStatus.acknowledged"
                command={advanceOrder}
                given={{ orderId, status: 'acknowledged' }}
              />
            )}
            <CommandButton
              label="orderStatus.done"
              command={advanceOrder}
              given={{ orderId, status: 'done' }}
              fields={[{ name: 'note', label: 'response.note' }]}
            />
            <CommandButton
              label="order.cancel"
              command={advanceOrder}
              given={{ orderId, status: 'cancelled' }}
              fields={[{ name: 'note', label: 'response.reason' }]}
            />
          </>
        )
      }
    />
  );
}

export function Coordination({ incident }: ViewProps): ReactNode {
  const words = useWords();
  const state = useWholeRecord();
  const { id: incidentId, endedAt } = incident;
  const names = officerNames(state, incidentId, words);
  const commander = holderOf(state, incidentId, 'commander');
  const orders = ordersOf(state, incidentId).reverse();
  return (
    <>
      <EntryList
        incident={incident}
        title="order.heading"
        empty="order.none"
        sheet={ordersSheet}
        action={
          !endedAt && (
            <CommandButton
              look="main"
              label="order.new"
              command={issueOrder}
              given={{ incidentId }}
              fields={[
                { name: 'text', label: 'order.text', type: 'paragraph', isRequired: true },
                {
                  name: 'to',
                  label: 'order.to',
                  isRequired: true,
                  isHalf: true,
                  suggestions: [...names, ...placeNames(state, incidentId, words)],
                },
                { name: 'dueAt', label: 'response.dueAt', type: 'future', isHalf: true },
              ]}
            />
          )
        }
      >
        {[...orders.filter(isOpenOrder), ...orders.filter((order) => !isOpenOrder(order))].map((order) => (
          <OrderEntry key={order.id} incident={incident} order={order} />
        ))}
      </EntryList>
      <EntryList
        incident={incident}
        title="meeting.heading"
        empty="meeting.none"
        sheet={meetingsSheet}
        summary={<DueBy label="meeting.nextBy" at={meetingDue(state, incident)} />}
        action={
          !endedAt && (
            <CommandButton
              look="main"
              label="meeting.new"
              command={recordMeeting}
              given={{ incidentId }}
              fields={[
                { name: 'decisions', label: 'meeting.decisions', type: 'paragraph', isRequired: true },
                {
                  name: 'chair',
                  label: 'meeting.chair',
                  isRequired: true,
                  suggestions: names,
                  initial: commander ? nameOf(commander)[words.language] : '',
                },
                {
                  name: 'attendees',
                  label: 'meeting.attendees',
                  type: 'paragraph',
                  initial: words.list(names),
                },
                { name: 'at', label: 'meeting.at', type: 'past', hint: 'meeting.now', isHalf: true },
                {
                  name: 'nextAt',
                  label: 'meeting.nextAt',
                  type: 'future',
                  hint: 'meeting.inADay',
                  isHalf: true,
                },
              ]}
            />
          )
        }
      >
        {meetingsOf(state, incidentId)
          .reverse()
          .map(({ id, at, chair, attendees, decisions }) => (
            <Entry
              key={id}
              title={words.t('meeting.titled', { time: words.dateTime(at), chair })}
              details={[attendees]}
            >
              <p className="prose">
                <bdi>{decisions}</bdi>
              </p>
            </Entry>
          ))}
      </EntryList>
    </>
  );
}
