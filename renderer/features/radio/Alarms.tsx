import { Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind } from '../../../shared/fleet/unit';
import { acknowledgeAlarm, describeMessage, type Alarm } from '../../../shared/radio/alarm';
import { urgencyOf } from '../../../shared/radio/effects';
import type { State } from '../../../shared/record/entities';
import { MINUTE } from '../../../shared/text/dates';
import { describeSpan } from '../../../shared/text/durations';
import { ownAlarms } from '../../../shared/tiers/concerns';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import type { DueItem } from '../../app/feature';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Note, RefusalNote } from '../../ui/Note';
import { goTo, type Focus } from '../fleet/focus';
import { focusRadioLine } from './RadioLine';

const isAlarm = ({ code }: Alarm): boolean => urgencyOf(code) === 'alarm';

function callerOf({ caller: id }: Alarm): Focus | undefined {
  if (currentState().get(unitKind, id)) return { kind: 'unit', id };
  return currentState().get(stationKind, id) && { kind: 'station', id };
}

/** Requests and alarms, above every panel until someone acknowledges them. Alarms first, then the longest waiting. */
export function Alarms(): ReactNode {
  const words = useWords();
  const now = useNow(MINUTE / 4);
  const { send, refusal } = useSender();
  const waiting = useSelect((state) =>
    ownAlarms(state).toSorted((a, b) => Number(isAlarm(b)) - Number(isAlarm(a)) || a.at.localeCompare(b.at)),
  );
  useWindowEvent('keydown', (event) => {
    if (event.key !== 'F8') return;
    event.preventDefault();
    focusRadioLine();
  });
  return (
    <>
      {waiting.map((alarm) => {
        const caller = callerOf(alarm);
        const buttons = (
          <>
            {caller && (
              <Button data-reads variant="default" size="compact-xs" onClick={() => goTo(caller)}>
                {words.t('radio.show')}
              </Button>
            )}
            {/* The next one moves up under the pointer, so a double click must not take both. */}
            <Button
              size="compact-xs"
              onClick={({ detail }) => detail <= 1 && void send(acknowledgeAlarm, { alarmId: alarm.id })}
            >
              {words.t('radio.acknowledge')}
            </Button>
          </>
        );
        return (
          <Note key={alarm.id} tone={isAlarm(alarm) ? 'alarm' : 'warning'} action={buttons}>
            <b>{words.t(isAlarm(alarm) ? 'radio.alarm' : 'radio.request')}</b> ·{' '}
            {describeMessage(alarm, words)} · {words.time(alarm.at)} (
            {describeSpan(now - Date.parse(alarm.at), words)})
          </Note>
        );
      })}
      <RefusalNote refusal={waiting.length > 0 ? refusal : null} />
    </>
  );
}

export function radioDue(state: State): DueItem[] {
  return ownAlarms(state).map((alarm) => ({
    id: `radio/${alarm.id}`,
    dueAt: Date.parse(alarm.at),
    incidentId: alarm.incidentId,
    title: (words) => describeMessage(alarm, words),
    hasOwnBanner: true,
    isForHere: true,
    open: focusRadioLine,
  }));
}
