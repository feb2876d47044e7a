import { z } from 'zod';
import { setupOf } from '../centre/centre';
import { centreTitle, type Centre } from '../centre/identity';
import { incidentKind, requireIncident, type Incident } from '../incidents/incident';
import { defineCommand } from '../record/define';
import type { State } from '../record/entities';
import { optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { requireEntry } from '../response/entries';
import { advanceRequest, isOpenRequest, requestKind, type ResourceRequest } from '../response/requests';
import { languages } from '../text/language';
import { searchKey } from '../text/normalize';
import { createWords } from '../text/words';
import { answers, messageSent, messagesOf, type Message } from './message';
import { isFromBelow, requireFromBelow } from './orders';
import { centreAt, centreOfIncident, centresAbove } from './relations';

export const answersTo = (state: State, { id, incidentId }: ResourceRequest): Message[] =>
  messagesOf(state, incidentId).filter(({ body }) => body.about === 'answer' && body.requestId === id);

const readers = languages.map((language) => createWords(language));
const isNamed = (centre: Centre, name: string): boolean =>
  readers.some((words) => searchKey(centreTitle(centre, words)) === searchKey(name));

/** The centre whose answer a request waits for. None if it is answered, or was made to an outside supplier. */
function awaitedCentre(state: State, request: ResourceRequest, incident: Incident): Centre | undefined {
  if (!isOpenRequest(request)) return undefined;
  const last = answersTo(state, request).at(-1);
  if (last?.body.about === 'answer' && last.body.answer === 'passed')
    return request.steps.some(({ at }) => at > last.at)
      ? undefined
      : centresAbove(state, centreAt(state, last.from))[0];
  if (request.status !== 'requested') return undefined;
  return centresAbove(state, centreOfIncident(state, incident)).find(
    (centre) => !request.askedOf || isNamed(centre, request.askedOf),
  );
}

export interface Plea {
  request: ResourceRequest;
  incident: Incident;
  awaited: Centre | undefined;
  isForHere: boolean;
}

/** The open requests of the centres below: first those that wait for this one, then the urgent, then the oldest. */
export function requestsFromBelow(state: State): Plea[] {
  const tier = setupOf(state).centre?.tier;
  return state
    .where(incidentKind, 'endedAt', null)
    .filter((incident) => isFromBelow(state, incident))
    .flatMap((incident) =>
      state
        .where(requestKind, 'incidentId', incident.id)
        .filter(isOpenRequest)
        .map((request) => {
          const awaited = awaitedCentre(state, request, incident);
          return { request, incident, awaited, isForHere: awaited?.tier === tier };
        }),
    )
    .sort(
      (a, b) =>
        Number(b.isForHere) - Number(a.isForHere) ||
        Number(b.request.isUrgent) - Number(a.request.isUrgent) ||
        a.request.at.localeCompare(b.request.at),
    );
}

export const answerRequest = defineCommand(
  'centre.answerRequest',
  { requestId: reference, answer: z.enum(answers), note: optionalLine },
  ({ requestId, answer, note }, situation) => {
    const { state, id } = situation;
    const request = requireEntry(state, requestKind, requestId);
    const { incidentId, what } = request;
    const { console: to } = requireFromBelow(state, requireIncident(state, incidentId));
    if (!isOpenRequest(request)) throw new Refusal('resource.closed');
    if (answer === 'partly' && !note) throw new Refusal('tiers.sayWhichPart');
    if (answer === 'passed' && centresAbove(state, setupOf(state).centre).length === 0)
      throw new Refusal('tiers.nobodyAbove');
    const status = answer === 'declined' ? 'declined' : 'accepted';
    const isStep = answer === 'declined' || (answer !== 'passed' && request.status !== 'sent');
    return [
      messageSent.on(
        id,
        { to, incidentId, body: { about: 'answer', requestId, what, answer }, note },
        incidentId,
      ),
      ...(isStep ? advanceRequest.decide({ requestId, status, note, expectedAt: null }, situation) : []),
    ];
  },
);
