import type { Deadline } from '../due/deadline';
import { activatedAt } from '../incidents/alert';
import { incidentKind, type Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import { checklistOf, isSettled } from './checklist';
import { evacuationsOf, isAccountedFor } from './evacuations';
import { functionTitle, type ResponseFunction } from './functions';
import { partiesOf } from './links';
import { markOf } from './marks';
import { meetingsOf } from './meetings';
import { isOpenOrder, ordersOf } from './orders';
import { openRequestsOf, requestTitle, type ResourceRequest } from './requests';
import { waits } from './usual';

export interface ResponseDeadline extends Deadline {
  /** The function under which it is dealt with, or none for the checklist itself. */
  under?: ResponseFunction;
}

export function meetingDue(state: State, incident: Incident): number | undefined {
  if (incident.endedAt || markOf(state, incident.id, 'M7').status === 'not-needed') return undefined;
  const last = meetingsOf(state, incident.id).at(-1);
  if (last?.nextAt) return Date.parse(last.nextAt);
  const start = activatedAt(incident);
  return start === undefined
    ? undefined
    : Math.max(start, last ? Date.parse(last.at) : start) + waits.meeting;
}

/** An open request waits for an answer, and then for delivery by the time promised or else the time needed. */
export function requestDue({
  status,
  at,
  isUrgent,
  neededBy,
  expectedAt,
}: ResourceRequest): number | undefined {
  const delivery = expectedAt ?? neededBy;
  const deliveryDue = delivery ? Date.parse(delivery) : undefined;
  if (status !== 'requested') return deliveryDue;
  return Math.min(Date.parse(at) + (isUrgent ? waits.urgentAnswer : waits.answer), deliveryDue ?? Infinity);
}

function deadlinesOf(state: State, incident: Incident): ResponseDeadline[] {
  const incidentId = incident.id;
  const deadlines: ResponseDeadline[] = [];
  const add = (
    id: string,
    dueAt: number | undefined,
    title: Deadline['title'],
    under?: ResponseFunction,
  ): void => {
    if (dueAt !== undefined) deadlines.push({ id, dueAt, incidentId, title, under });
  };

  for (const item of checklistOf(state, incident).filter((each) => !isSettled(each)))
    add(`function/${item.mark.id}`, item.dueAt, (words) => functionTitle(item.code, words));
  add(`meeting/${incidentId}`, meetingDue(state, incident), (words) => words.t('meeting.due'), 'M7');
  for (const { id, dueAt, to, text } of ordersOf(state, incidentId).filter(isOpenOrder)) {
    const title: Deadline['title'] = (words) =>
      words.t('order.due', { to, text: text.trim().replace(/(?<=^.{80}).+/su, '…') });
    add(`order/${id}`, dueAt ? Date.parse(dueAt) : undefined, title, 'M8');
  }
  for (const request of openRequestsOf(state, incidentId)) {
    const key = request.status === 'requested' ? 'request.answerDue' : 'request.deliveryDue';
    add(
      `request/${request.id}`,
      requestDue(request),
      (words) => words.t(key, { what: requestTitle(request, words) }),
      'M9',
    );
  }
  for (const { key, name, checkInDue } of partiesOf(state, incidentId))
    add(
      `check-in/${incidentId}/${key}`,
      checkInDue,
      (words) => words.t('comms.checkInDue', { party: name }),
      'M10',
    );
  for (const evacuation of evacuationsOf(state, incidentId)) {
    if (evacuation.ending || isAccountedFor(evacuation)) continue;
    const title: Deadline['title'] = (words) =>
      words.t('evacuation.countDue', { facility: nameOf(evacuation) });
    add(`head-count/${evacuation.id}`, Date.parse(evacuation.at) + waits.headCount, title, 'M13');
  }
  return deadlines;
}

export function responseDeadlines(state: State): ResponseDeadline[] {
  return state.where(incidentKind, 'endedAt', null).flatMap((incident) => deadlinesOf(state, incident));
}
