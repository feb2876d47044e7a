import type { Deadline } from '../due/deadline';
import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { requestDue } from '../response/deadlines';
import { requestTitle } from '../response/requests';
import { HOUR, MINUTE } from '../text/dates';
import { hasPeers } from './directory';
import { answersTo, requestsFromBelow } from './help';
import { openLoans } from './loan';
import { inbox, messageText, waitingMessages } from './message';
import { centreOfIncident, isOurs, titleAt, titleOfCentre } from './relations';

/** After this an order that nobody has acknowledged is to be chased by other means. The figure is ours. */
const TIME_TO_ACKNOWLEDGE = 15 * MINUTE;

/** The sender's clock may run ahead, and must not delay the alarm. */
const onArrival = (sentAt: string, now: number): number =>
  Date.parse(sentAt) > now + MINUTE ? now - (now % HOUR) : Date.parse(sentAt);

export type TierDeadline = Deadline & { about: 'inbox' | 'order' | 'request' | 'loan' };

export function tierDeadlines(state: State, now: number): TierDeadline[] {
  if (!hasPeers(state)) return [];
  const received = inbox(state).map((message): TierDeadline => ({
    ...{ id: `message/${message.id}`, about: 'inbox', incidentId: message.incidentId, isForHere: true },
    dueAt: onArrival(message.at, now),
    title: (words) => `${titleAt(state, message.from, words)}: ${messageText(message, words)}`,
  }));
  const unheard = waitingMessages(state)
    .filter(({ from, body }) => (body.about === 'level' || body.about === 'lent') && isOurs(state, from))
    .map(({ id, at, to, incidentId }): TierDeadline => ({
      ...{ id: `unheard/${id}`, about: 'order', incidentId, isForHere: true },
      dueAt: Date.parse(at) + TIME_TO_ACKNOWLEDGE,
      title: (words) => words.t('tiers.due.unheard', { centre: titleAt(state, to, words) }),
    }));
  const asked = requestsFromBelow(state)
    .filter(({ isForHere }) => isForHere)
    .map(({ request, incident }): TierDeadline => {
      const passedAt = answersTo(state, request).at(-1)?.at;
      const since = onArrival(passedAt ?? request.at, now);
      return {
        ...{ id: `plea/${request.id}`, about: 'request', incidentId: incident.id, isForHere: true },
        dueAt: request.isUrgent || passedAt ? since : (requestDue(request) ?? since),
        title: (words) =>
          words.t('tiers.due.request', {
            centre: titleOfCentre(centreOfIncident(state, incident), words),
            what: requestTitle(request, words),
          }),
      };
    });
  const kept = openLoans(state).flatMap(({ id, unit, incidentId }): TierDeadline[] => {
    const endedAt = state.get(incidentKind, incidentId)?.endedAt;
    const title: Deadline['title'] = (words) => words.t('tiers.due.return', { unit });
    return endedAt
      ? [{ id: `loan/${id}`, about: 'loan', incidentId, dueAt: Date.parse(endedAt), title }]
      : [];
  });
  return [...received, ...unheard, ...asked, ...kept];
}
