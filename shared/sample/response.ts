import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { checkLink, partiesOf, saveLink } from '../response/links';
import { recordMeeting } from '../response/meetings';
import { issueOrder } from '../response/orders';
import { advanceRequest, makeRequest, openRequestsOf } from '../response/requests';
import { writeStatement } from '../response/statements';
import { HOUR, MINUTE, toInstant } from '../text/dates';
import type { LateSteps } from './hospitals';
import { step, type Step } from './script';

/** Made-up requests, links, an order, a meeting and a draft statement for the sample incident. */
export function responseUnderWay(now: number): LateSteps[] {
  const ago = (
    minutes: number,
    from: (time: number, incidentId: string, state: State) => Step[],
  ): LateSteps => {
    const time = now - minutes * MINUTE;
    return {
      time,
      from: (state) =>
        state
          .all(incidentKind)
          .slice(0, 1)
          .flatMap(({ id }) => from(time, id, state)),
    };
  };
  const [party, neededBy] = ['پست فرماندهی', toInstant(now + 3 * HOUR)];
  return [
    ago(120, (time, incidentId) => [
      step(time, saveLink, { incidentId, party, layer: 'primary', medium: 'radio', address: 'کانال ۲' }),
      step(time, saveLink, { incidentId, party, layer: 'alternate', medium: 'satellite' }),
      step(time, makeRequest, {
        incidentId,
        kind: 'power',
        what: 'ژنراتور',
        quantity: 2,
        deliverTo: party,
        neededBy,
      }),
      step(time, issueOrder, {
        incidentId,
        to: 'مسئول پشتیبانی',
        text: 'روشنایی محل درمان تأمین شود.',
        dueAt: neededBy,
      }),
    ]),
    ago(100, (time, incidentId, state) => [
      ...partiesOf(state, incidentId).flatMap(({ links }) =>
        links.map(({ id }) => step(time, checkLink, { linkId: id, condition: 'working' })),
      ),
      ...openRequestsOf(state, incidentId).map(({ id }) =>
        step(time, advanceRequest, { requestId: id, status: 'sent' }),
      ),
    ]),
    ago(20, (time, incidentId) => [
      step(time, makeRequest, {
        incidentId,
        kind: 'lodging',
        what: 'چادر',
        quantity: 10,
        askedOf: 'هلال احمر',
      }),
      step(time, recordMeeting, {
        incidentId,
        chair: 'فرمانده حادثه',
        decisions: 'شیفت‌ها دوازده‌ساعته شود.',
      }),
      step(time, writeStatement, {
        incidentId,
        title: 'اطلاعیه نمونه',
        text: 'راه را برای آمبولانس‌ها باز بگذارید.',
      }),
    ]),
  ];
}
