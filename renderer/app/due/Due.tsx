import { Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconAlarm } from '@tabler/icons-react';
import { useCallback, useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { MOST_SILENCED, silenceAlarms, silencedKeys, silenceKey } from '../../../shared/due/silence';
import { exerciseOf } from '../../../shared/exercises/exercise';
import type { State } from '../../../shared/record/entities';
import { Note, RefusalNote } from '../../ui/Note';
import { hostNow, useNow } from '../clock';
import { useSender } from '../commands';
import type { DueItem } from '../feature';
import { usePreference } from '../preferences';
import { useIsReplaying, useSampled, useSelect } from '../record';
import { useWords } from '../words';
import { useAlarmSound } from './alarm-sound';
import { DueList, goToDue, incidentOf } from './DueList';
import { everythingDue } from './sources';

const LIST_KEY = 'F7';
const CHECK_MS = 5000;

const useDueView = create(() => ({ isOpen: false, overdue: 0 }));
const showList = (isOpen: boolean): void => useDueView.setState({ isOpen });

/** Works out every feature's deadlines, and alarms for those passed until they are done or silenced. */
export function DueAlarm(): ReactNode {
  const words = useWords();
  const now = useNow(CHECK_MS);
  const { send, refusal } = useSender();
  const isOpen = useDueView((view) => view.isOpen);
  const read = useCallback(
    (state: State) => ({
      items: everythingDue(state, now).sort((a, b) => a.dueAt - b.dueAt),
      silenced: silencedKeys(state),
    }),
    [now],
  );
  const { items, silenced } = useSampled(read, 700);
  // Not `now`, which is rounded down: what is due the moment that it arrives must alarm at once.
  const overdue = items.filter(({ dueAt }) => dueAt <= hostNow());
  // Nobody is left to answer once an exercise has ended.
  const isOver = useSelect((state) => exerciseOf(state)?.phase === 'ended');
  const ringing = overdue.filter((item) => !isOver && !silenced.has(silenceKey(item)));
  const newest = ringing.at(-1);
  const isReplay = useIsReplaying();
  useAlarmSound(usePreference('hasSound') && !isReplay && newest ? silenceKey(newest) : '');
  useEffect(() => useDueView.setState({ overdue: overdue.length }), [overdue.length]);
  useWindowEvent('keydown', (event) => {
    if (event.key !== LIST_KEY) return;
    event.preventDefault();
    showList(!isOpen);
  });

  const unannounced = ringing.filter(({ hasOwnBanner }) => !hasOwnBanner);
  const shown = unannounced.at(-1);
  const describe = (item: DueItem): string =>
    [item.title(words), incidentOf(item, words)].filter(Boolean).join(' · ');
  const buttons = (item: DueItem): ReactNode => (
    <>
      <Button
        data-reads
        variant="default"
        size="compact-xs"
        onClick={() => (unannounced.length > 1 ? showList(true) : goToDue(item))}
      >
        {words.t(unannounced.length > 1 ? 'due.open' : 'radio.show')}
      </Button>
      <Button
        size="compact-xs"
        onClick={() => void send(silenceAlarms, { keys: ringing.slice(-MOST_SILENCED).map(silenceKey) })}
      >
        {words.t('due.silence')}
      </Button>
    </>
  );
  return (
    <>
      {shown && (
        <Note tone="alarm" action={buttons(shown)}>
          <b>{words.t('due.late')}</b> · {describe(shown)}{' '}
          {unannounced.length > 1 && words.t('incident.others', { total: unannounced.length - 1 })}
        </Note>
      )}
      <RefusalNote refusal={refusal} />
      {isOpen && <DueList items={items} now={hostNow()} onClose={() => showList(false)} />}
    </>
  );
}

export function DueStatus(): ReactNode {
  const { t } = useWords();
  const total = useDueView((view) => view.overdue);
  return (
    <button
      data-alarm={total > 0}
      title={`${t('due.title')} (${LIST_KEY})`}
      aria-keyshortcuts={LIST_KEY}
      onClick={() => showList(true)}
    >
      <IconAlarm size={14} aria-hidden />
      {total > 0 ? t('due.overdueCount', { total }) : t('due.none')}
    </button>
  );
}
