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
import type { Voice } from './voice';

/** Made-up requests, links, an order, a meeting and a draft statement for the sample incident. */
export function responseUnderWay(now: number, { say }: Voice): LateSteps[] {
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
  const [party, neededBy] = [say('پست فرماندهی', 'Command post'), toInstant(now + 3 * HOUR)];
  return [
    ago(120, (time, incidentId) => [
      step(time, saveLink, {
        incidentId,
        party,
        layer: 'primary',
        medium: 'radio',
        address: say('کانال ۲', 'Channel 2'),
      }),
      step(time, saveLink, { incidentId, party, layer: 'alternate', medium: 'satellite' }),
      step(time, makeRequest, {
        incidentId,
        kind: 'power',
        what: say('ژنراتور', 'Generator'),
        quantity: 2,
        deliverTo: party,
        neededBy,
      }),
      step(time, issueOrder, {
        incidentId,
        to: say('مسئول پشتیبانی', 'Logistics chief'),
        text: say('روشنایی محل درمان تأمین شود.', 'Light the treatment area.'),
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
        what: say('چادر', 'Tents'),
        quantity: 10,
        askedOf: say('هلال احمر', 'Red Crescent'),
      }),
      step(time, recordMeeting, {
        incidentId,
        chair: say('فرمانده حادثه', 'Incident commander'),
        decisions: say('شیفت‌ها دوازده‌ساعته شود.', 'Shifts are to last twelve hours.'),
      }),
      step(time, writeStatement, {
        incidentId,
        title: say('اطلاعیه نمونه', 'Sample statement'),
        text: say('راه را برای آمبولانس‌ها باز بگذارید.', 'Keep the roads clear for ambulances.'),
      }),
    ]),
  ];
}
