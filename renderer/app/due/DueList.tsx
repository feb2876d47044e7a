import { Checkbox } from '@mantine/core';
import { IconAlarm } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import { describeSpan } from '../../../shared/text/durations';
import type { Words } from '../../../shared/text/words';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { focusPanel } from '../../ui/focus';
import { Dialog } from '../../ui/Form';
import { Empty } from '../../ui/layout';
import type { DueItem } from '../feature';
import { setPreference, usePreference } from '../preferences';
import { currentState } from '../record';
import { useWords } from '../words';

export function incidentOf({ incidentId }: DueItem, words: Words): string {
  const incident = currentState().get(incidentKind, incidentId ?? '');
  return incident ? incidentTitle(incident, words) : '';
}

export function goToDue(item: DueItem): void {
  if (item.incidentId) setPreference('incidentId', item.incidentId);
  item.open();
}

function columnsOf(now: number, words: Words): TableColumn<DueItem>[] {
  return [
    { title: words.t('due.what'), width: 'minmax(0, 3fr)', cell: (item) => item.title(words) },
    {
      title: words.t('incident.panel'),
      width: 'minmax(0, 2fr)',
      sortBy: (item) => incidentOf(item, words),
      cell: (item) => incidentOf(item, words),
    },
    {
      title: words.t('due.time'),
      width: '140px',
      sortBy: ({ dueAt }) => dueAt,
      cell: ({ dueAt }) => words.dateTime(dueAt),
    },
    {
      title: words.t('fleet.status'),
      width: '126px',
      cell: ({ dueAt }) =>
        dueAt > now ? (
          words.t('due.in', { span: describeSpan(dueAt - now, words) })
        ) : (
          <span className="stale">
            <IconAlarm size={14} aria-hidden />
            {words.t('due.ago', { span: describeSpan(now - dueAt, words) })}
          </span>
        ),
    },
  ];
}

export function DueList({
  items,
  now,
  onClose,
}: {
  items: readonly DueItem[];
  now: number;
  onClose(): void;
}): ReactNode {
  const words = useWords();
  const columns = useMemo(() => columnsOf(now, words), [now, words]);
  const hasSound = usePreference('hasSound');
  function open(item: DueItem): void {
    onClose();
    focusPanel();
    goToDue(item);
  }
  return (
    <Dialog size={900} title={words.t('due.title')} onClose={onClose}>
      <div className={items.length > 0 ? 'stack due-list' : 'stack'}>
        {items.length > 0 ? (
          <DataTable label={words.t('due.title')} rows={items} columns={columns} onOpen={open} />
        ) : (
          <Empty>{words.t('due.empty')}</Empty>
        )}
        <Checkbox
          label={words.t('due.sound')}
          checked={hasSound}
          onChange={(event) => setPreference('hasSound', event.currentTarget.checked)}
        />
      </div>
    </Dialog>
  );
}
