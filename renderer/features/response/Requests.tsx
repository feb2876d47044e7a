import type { ReactNode } from 'react';
import { requestDue } from '../../../shared/response/deadlines';
import { requestsSheet } from '../../../shared/response/papers';
import {
  advanceRequest,
  isOpenRequest,
  makeRequest,
  nextSteps,
  requestKinds,
  requestsOf,
  requestTitle,
  type RequestStatus,
  type RequestStep,
  type ResourceRequest,
} from '../../../shared/response/requests';
import { centreOfIncident, centresAbove, titleOfCentre } from '../../../shared/tiers/relations';
import { useWords } from '../../app/words';
import { CommandButton } from './CommandButton';
import { DueBy, Entry, EntryList, useWholeRecord, type Tone, type ViewProps } from './EntryList';
import { optionsOf, type Field } from './form-fields';
import { placeNames } from './names';

const tones: Record<RequestStatus, Tone> = {
  requested: 'open',
  accepted: 'under-way',
  sent: 'under-way',
  delivered: 'done',
  declined: 'bad',
  cancelled: 'not-needed',
};

const note = { name: 'note', label: 'response.note' } as const;
const promise = [{ name: 'expectedAt', label: 'request.expectedAt', type: 'future' }, note] as const;
const stepFields: Record<RequestStep, readonly Field<'note' | 'expectedAt'>[]> = {
  accepted: promise,
  sent: promise,
  delivered: [note],
  declined: [{ name: 'note', label: 'response.reason', isRequired: true }],
  cancelled: [note],
};

function RequestEntry({ request }: { request: ResourceRequest }): ReactNode {
  const words = useWords();
  const { id, kind, status, askedOf, deliverTo, neededBy, isUrgent, at, steps } = request;
  const title = requestTitle(request, words);
  return (
    <Entry
      title={isUrgent ? `${words.t('request.urgent')}: ${title}` : title}
      standing={[tones[status], words.t(`requestStatus.${status}`)]}
      details={[
        words.t(`requestKind.${kind}`),
        words.dateTime(at),
        askedOf && words.t('request.from', { supplier: askedOf }),
        deliverTo && words.t('request.for', { place: deliverTo }),
        neededBy && words.t('request.by', { time: words.dateTime(neededBy) }),
        ...steps.map(
          (step) => `${words.t(`requestStatus.${step.status}`)} ${words.time(step.at)} ${step.note}`,
        ),
      ]}
      due={
        isOpenRequest(request) && (
          <DueBy
            label={status === 'requested' ? 'request.answerBy' : 'request.deliveryBy'}
            at={requestDue(request)}
          />
        )
      }
      actions={nextSteps[status].map((step) => (
        <CommandButton
          key={step}
          label={step === status ? 'request.newTime' : `requestStep.${step}`}
          about={`${title}: ${words.t(`requestStatus.${step}`)}`}
          command={advanceRequest}
          given={{ requestId: id, status: step }}
          fields={stepFields[step]}
        />
      ))}
    />
  );
}

export function Requests({ incident }: ViewProps): ReactNode {
  const words = useWords();
  const state = useWholeRecord();
  const requests = requestsOf(state, incident.id);
  const closed = requests.filter((request) => !isOpenRequest(request)).reverse();
  return (
    <EntryList
      incident={incident}
      title="request.heading"
      empty="request.none"
      sheet={requestsSheet}
      action={
        !incident.endedAt && (
          <CommandButton
            look="main"
            label="request.new"
            command={makeRequest}
            given={{ incidentId: incident.id }}
            fields={[
              { name: 'what', label: 'request.what', isRequired: true },
              {
                name: 'kind',
                label: 'request.kind',
                type: 'choice',
                initial: 'supplies',
                isHalf: true,
                options: optionsOf(requestKinds, (kind) => words.t(`requestKind.${kind}`)),
              },
              {
                name: 'quantity',
                label: 'request.quantity',
                type: 'number',
                min: 1,
                max: 1e15,
                isHalf: true,
              },
              {
                name: 'askedOf',
                label: 'request.askedOf',
                isHalf: true,
                suggestions: [
                  ...centresAbove(state, centreOfIncident(state, incident)).map((centre) =>
                    titleOfCentre(centre, words),
                  ),
                  ...requests.flatMap(({ askedOf }) => askedOf || []),
                ],
              },
              {
                name: 'deliverTo',
                label: 'request.deliverTo',
                isHalf: true,
                suggestions: placeNames(state, incident.id, words),
              },
              { name: 'neededBy', label: 'request.neededBy', type: 'future' },
              { name: 'isUrgent', label: 'request.urgent', type: 'tick' },
            ]}
          />
        )
      }
    >
      {[...requests.filter(isOpenRequest), ...closed].map((request) => (
        <RequestEntry key={request.id} request={request} />
      ))}
    </EntryList>
  );
}
