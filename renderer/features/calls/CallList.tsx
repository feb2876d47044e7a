import { Button } from '@mantine/core';
import { IconPhoneIncoming } from '@tabler/icons-react';
import { useCallback, useState, type KeyboardEvent, type ReactNode } from 'react';
import { callKind, type Call } from '../../../shared/calls/call';
import { centrePack } from '../../../shared/calls/call-setup';
import { standingOf } from '../../../shared/dispatch/queue';
import type { State } from '../../../shared/record/entities';
import { isFromHere } from '../../../shared/record/here';
import { searchKey } from '../../../shared/text/normalize';
import { currentState, useRecord, useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { VirtualList } from '../../ui/VirtualList';
import { ToArchive } from '../archive/ToArchive';
import { openCallOnScreen } from './active-call';
import { CallLine } from './CallLine';
import { findCalls, isUnfinished, newestFirst } from './find-calls';
import { NEW_CALL_KEY } from './keys';
import { startCall } from './NewCall';
import { PackLine } from './PackLine';

const SAMPLE_MS = 300;
const groups = ['unfinished', 'waiting', 'recent'] as const;
type Group = (typeof groups)[number];
type Row = { id: string; call: Call } | { id: Group; count: number };

function groupOf(state: State, call: Call): Group {
  if (!call.isOpen || !isFromHere(state, call.console)) return 'recent';
  if (isUnfinished(call)) return 'unfinished';
  return standingOf(state, call) === 'dispatched' ? 'recent' : 'waiting';
}

function rowsOf(state: State, key: string): Row[] {
  const calls = findCalls(state, state.all(callKind), key).toSorted(newestFirst);
  return groups.flatMap((group): Row[] => {
    const rows = calls
      .filter((call) => groupOf(state, call) === group)
      .map((call) => ({ id: call.id, call }));
    return rows.length > 0 ? [{ id: group, count: rows.length }, ...rows] : [];
  });
}

function moveByArrows(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('input, .list-row')];
  rows[rows.indexOf(event.target as HTMLElement) + step]?.focus();
}

export function CallList(): ReactNode {
  const { t, number } = useWords();
  const pack = useRecord(({ state }) => centrePack(state));
  const [typed, setTyped] = useState('');
  const key = searchKey(typed);
  const rows = useSampled(
    useCallback((state) => rowsOf(state, key), [key]),
    SAMPLE_MS,
  );
  const openFirst = (): void => {
    const first = rowsOf(currentState(), key).find((row) => 'call' in row);
    if (first) openCallOnScreen(first.id);
  };
  const markOf = ({ isOpen, cancelAsked, consult }: Call): string | undefined => {
    if (isOpen && cancelAsked) return t('taking.mark.cancel');
    return isOpen && consult && !consult.answeredAt ? t('taking.mark.physician') : undefined;
  };
  return (
    <>
      <Section>
        <div className="row wrapping">
          <Button
            size="sm"
            leftSection={<IconPhoneIncoming size={18} />}
            rightSection={<kbd aria-hidden>{NEW_CALL_KEY}</kbd>}
            onClick={startCall}
          >
            {t('taking.new')}
          </Button>
          <PackLine pack={pack} />
        </div>
      </Section>
      <div className="section call-list" data-fill onKeyDown={moveByArrows}>
        <ListSearch
          label={t('taking.find')}
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && openFirst()}
        />
        {rows.length === 0 && <Empty>{t(key ? 'field.nothingFound' : 'taking.noCalls')}</Empty>}
        {key && <ToArchive kind="call" typed={typed} />}
        <VirtualList items={rows} rowHeight={46}>
          {(row) =>
            'call' in row ? (
              <button className="list-row" onClick={() => openCallOnScreen(row.id)}>
                <CallLine call={row.call} mark={markOf(row.call)} />
              </button>
            ) : (
              <h2>
                {t(`taking.list.${row.id}`)} · {number(row.count)}
              </h2>
            )
          }
        </VirtualList>
      </div>
    </>
  );
}
