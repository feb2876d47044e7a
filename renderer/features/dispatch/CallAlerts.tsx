import { Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { callKind, isAlerting, type Call } from '../../../shared/calls/call';
import { acknowledgeCallAlert } from '../../../shared/calls/escalate';
import { ownOpenCalls } from '../../../shared/dispatch/queue';
import type { State } from '../../../shared/record/entities';
import { isFromHere } from '../../../shared/record/here';
import { HOUR, MINUTE } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import type { DueItem } from '../../app/feature';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Note, RefusalNote } from '../../ui/Note';
import { openCallOnScreen } from '../calls/active-call';
import { MakeIncident } from './MakeIncident';
import { complaintOf, warningsOf } from './parts';
import { goToCall, goToHeadOfQueue, goToMissions, QUEUE_KEY } from './view';

const ALERTS_AFTER_CLOSING = 6 * HOUR;
const MOST_SHOWN = 2;

/** Longest waiting first. A call that was joined to another has passed its findings on to it. */
function alertingCalls(state: State, now: number): Call[] {
  const closed = state
    .where(callKind, 'alertsEoc', true)
    .filter(
      ({ closedAt, ending }) =>
        closedAt && ending !== 'linked' && now - Date.parse(closedAt) < ALERTS_AFTER_CLOSING,
    )
    .filter((call) => isFromHere(state, call.console));
  return [...ownOpenCalls(state), ...closed]
    .filter(isAlerting)
    .sort((a, b) => a.receivedAt.localeCompare(b.receivedAt));
}

const unanswered = ({ handover }: Call): Call['handover'] =>
  handover?.result === 'no-answer' ? handover : null;
const show = ({ id, isOpen, sentAt }: Call): void => (isOpen && sentAt ? goToCall(id) : openCallOnScreen(id));

function describeAlert(state: State, call: Call, words: Words): string {
  const centre = unanswered(call)?.centre;
  return [
    words.t('dispatch.call', { number: call.number }),
    centre && words.t('dispatch.alert.noAnswer', { centre }),
    ...warningsOf(state, call, words),
    call.casualties && words.t('dispatch.alert.casualties', { total: call.casualties }),
    complaintOf(call, words),
    call.place?.town[words.language],
  ]
    .filter(Boolean)
    .join(' · ');
}

function CallAlert({ call, others }: { call: Call; others: number }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const text = useSelect((state) => describeAlert(state, call, words));
  const buttons = (
    <>
      {call.alertsEoc && <MakeIncident call={call} />}
      <Button variant="default" size="compact-xs" onClick={() => show(call)}>
        {t('radio.show')}
      </Button>
      <Button
        variant="default"
        size="compact-xs"
        // The next one moves up under the pointer, so a double click must not take both.
        onClick={({ detail }) => detail <= 1 && void send(acknowledgeCallAlert, { callId: call.id })}
      >
        {t('radio.acknowledge')}
      </Button>
    </>
  );
  return (
    <>
      <Note tone="alarm" action={buttons}>
        <b>{t('dispatch.alert.title')}</b> · {text} {others > 0 && t('incident.others', { total: others })}
      </Note>
      <RefusalNote refusal={refusal} />
    </>
  );
}

/** Calls that the EOC must hear of, above every panel until someone acts on them. */
export function CallAlerts(): ReactNode {
  const now = useNow(MINUTE);
  const calls = useSelect((state) => alertingCalls(state, now));
  useWindowEvent('keydown', (event) => {
    if (event.key !== QUEUE_KEY) return;
    event.preventDefault();
    if (event.shiftKey) goToMissions();
    else goToHeadOfQueue();
  });
  return calls
    .slice(0, MOST_SHOWN)
    .map((call, index) => (
      <CallAlert
        key={call.id}
        call={call}
        others={index === MOST_SHOWN - 1 ? calls.length - MOST_SHOWN : 0}
      />
    ));
}

export function callAlertsDue(state: State, now: number): DueItem[] {
  return alertingCalls(state, now).map((call) => ({
    id: `call-alert/${call.id}`,
    dueAt: Date.parse(unanswered(call)?.at ?? call.receivedAt),
    incidentId: null,
    title: (words) => describeAlert(state, call, words),
    hasOwnBanner: true,
    open: () => show(call),
  }));
}
