import type { ReactNode } from 'react';
import { setupOf } from '../../../shared/centre/centre';
import { incidentTitle } from '../../../shared/incidents/incident';
import { requestTitle } from '../../../shared/response/requests';
import { answerRequest, answersTo, requestsFromBelow, type Plea } from '../../../shared/tiers/help';
import { answers, type Answer } from '../../../shared/tiers/message';
import { centreOfIncident, centresAbove, titleOfCentre } from '../../../shared/tiers/relations';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { CommandButton } from '../response/CommandButton';
import { Entry } from '../response/EntryList';
import type { Field } from '../response/form-fields';
import { LendButton } from './Lend';
import { Age, MessageLine, useFollowed } from './parts';

const noteFor: Record<Answer, Field<'note'>> = {
  granted: { name: 'note', label: 'response.note' },
  partly: { name: 'note', label: 'tiers.whichPart', isRequired: true },
  declined: { name: 'note', label: 'response.reason', isRequired: true },
  passed: { name: 'note', label: 'response.note' },
};

function PleaEntry({ request, incident, awaited, isForHere }: Plea): ReactNode {
  const words = useWords();
  const { t } = words;
  const state = currentState();
  const { id: requestId, isUrgent, askedOf, deliverTo, neededBy, status } = request;
  const title = requestTitle(request, words);
  const canPass = centresAbove(state, setupOf(state).centre).length > 0;
  const given = answersTo(state, request);
  const last = given.at(-1)?.body;
  const isGranted = !awaited && last?.about === 'answer' && last.answer === 'granted';
  const waitsFor = awaited && t('tiers.awaits', { centre: titleOfCentre(awaited, words) });
  return (
    <Entry
      title={isUrgent ? `${t('request.urgent')}: ${title}` : title}
      standing={
        isForHere ? ['bad', t('tiers.awaitsHere')] : ['under-way', waitsFor ?? t(`requestStatus.${status}`)]
      }
      details={[
        titleOfCentre(centreOfIncident(state, incident), words),
        incidentTitle(incident, words),
        t(`requestKind.${request.kind}`),
        askedOf && t('request.from', { supplier: askedOf }),
        deliverTo && t('request.for', { place: deliverTo }),
        neededBy && t('request.by', { time: words.dateTime(neededBy) }),
      ]}
      due={<Age at={request.at} />}
      actions={
        <>
          <LendButton incident={incident} requestId={requestId} />
          {answers
            .filter((answer) => canPass || answer !== 'passed')
            .filter((answer) => !isGranted || answer !== 'granted')
            .map((answer) => (
              <CommandButton
                key={answer}
                label={`tiers.do.${answer}`}
                about={`${t(`tiers.do.${answer}`)}: ${title}`}
                submitLabel={`tiers.do.${answer}`}
                command={answerRequest}
                given={{ requestId, answer }}
                fields={[noteFor[answer]]}
              />
            ))}
        </>
      }
    >
      {given.map((message) => (
        <MessageLine key={message.id} message={message} />
      ))}
    </Entry>
  );
}

export function HelpRequests(): ReactNode {
  const { t } = useWords();
  const pleas = useFollowed(requestsFromBelow);
  return (
    <Section title={t('tiers.tab.requests')}>
      {pleas.length === 0 ? (
        <Empty>{t('tiers.noRequests')}</Empty>
      ) : (
        <ul>
          {pleas.map((plea) => (
            <PleaEntry key={plea.request.id} {...plea} />
          ))}
        </ul>
      )}
    </Section>
  );
}
