import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import { acknowledgeMessage, inbox, messageText } from '../../../shared/tiers/message';
import { titleAt } from '../../../shared/tiers/relations';
import { useSender } from '../../app/commands';
import { useMaySend } from '../../app/me';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { WithCodes } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';

const MOST_SHOWN = 3;

/** Word from other centres, above every panel until someone acknowledges it. */
export function Inbox(): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const mayAcknowledge = useMaySend(acknowledgeMessage);
  const waiting = useSelect(inbox);
  const hidden = waiting.length - MOST_SHOWN;
  return (
    <>
      {waiting.slice(0, MOST_SHOWN).map((message, index) => {
        const incident = currentState().get(incidentKind, message.incidentId);
        // The next one moves up under the pointer, so a double click must not take both.
        const button = (
          <Button
            size="compact-xs"
            onClick={({ detail }) => detail <= 1 && void send(acknowledgeMessage, { messageId: message.id })}
          >
            {words.t('tiers.acknowledge')}
          </Button>
        );
        return (
          <Note key={message.id} tone="alarm" action={mayAcknowledge && button}>
            <b>
              <bdi>{titleAt(currentState(), message.from, words)}</bdi>
            </b>{' '}
            · <WithCodes text={messageText(message, words)} /> ·{' '}
            {incident && <bdi>{incidentTitle(incident, words)}</bdi>} · {words.time(message.at)}{' '}
            {index === MOST_SHOWN - 1 && hidden > 0 && words.t('incident.others', { total: hidden })}
          </Note>
        );
      })}
      <RefusalNote refusal={waiting.length > 0 ? refusal : null} />
    </>
  );
}
