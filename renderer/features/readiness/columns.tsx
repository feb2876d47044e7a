import { IconClockExclamation } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { readinessClasses } from '../../../shared/fleet/readiness';
import { unitStatuses, type Unit } from '../../../shared/fleet/unit';
import { isStale, readyShare, type BoardRow } from '../../../shared/readiness/board';
import { describeSpan } from '../../../shared/text/durations';
import type { Words } from '../../../shared/text/words';
import type { TableColumn } from '../../ui/DataTable';
import { Code } from '../../ui/layout';
import { StatusLabel } from '../fleet/Readiness';

export interface Group {
  title: string;
  nameOf(id: string): string;
  codeOf?(id: string): string;
}

export function groupColumns({ title, nameOf, codeOf }: Group, words: Words): TableColumn<BoardRow>[] {
  const count = (field: Exclude<keyof BoardRow, 'id'>, heading: string): TableColumn<BoardRow> => ({
    title: heading,
    width: '54px',
    isNumber: true,
    sortBy: (row) => row[field],
    cell: (row) => <span className={row[field] ? undefined : 'dim'}>{words.number(row[field])}</span>,
  });
  return [
    {
      title,
      width: 'minmax(0, 1fr)',
      sortBy: ({ id }) => codeOf?.(id) ?? nameOf(id),
      cell: ({ id }) => (
        <>
          {codeOf && <Code>{codeOf(id)}</Code>} <bdi>{nameOf(id)}</bdi>
        </>
      ),
    },
    {
      title: words.t('board.readyShare'),
      width: '120px',
      sortBy: readyShare,
      cell: (row) => (
        <span className="share row">
          <span className="readiness-bar grow" aria-hidden>
            {readinessClasses.map((readiness) => (
              <i key={readiness} data-readiness={readiness} style={{ flexGrow: row[readiness] }} />
            ))}
          </span>
          {words.t('callUp.share', { share: Math.round(100 * readyShare(row)) })}
        </span>
      ),
    },
    ...readinessClasses.map((readiness) => count(readiness, words.t(`readiness.${readiness}`))),
    count('stale', words.t('board.stale')),
    count('crew', words.t('register.crew')),
  ];
}

export function LastReport({ unit, now, words }: { unit: Unit; now: number; words: Words }): ReactNode {
  const age = describeSpan(now - Date.parse(unit.reportedAt), words);
  if (!isStale(unit, now)) return age;
  return (
    <span className="stale">
      <IconClockExclamation size={14} role="img" aria-label={words.t('board.stale')} />
      {age}
    </span>
  );
}

export function unitColumns(now: number, words: Words): TableColumn<Unit>[] {
  const vehicleOf = (unit: Unit): string => words.t(`vehicle.${unit.vehicle}`);
  return [
    {
      title: words.t('fleet.unit'),
      width: '66px',
      sortBy: ({ id }) => id,
      cell: ({ id }) => <Code>{id}</Code>,
    },
    {
      title: words.t('board.vehicle'),
      width: 'minmax(0, 1fr)',
      sortBy: ({ vehicle }) => vehicle,
      cell: vehicleOf,
    },
    {
      title: words.t('fleet.status'),
      width: '116px',
      sortBy: ({ status }) => unitStatuses.indexOf(status),
      cell: ({ status }) => <StatusLabel status={status} />,
    },
    {
      title: words.t('register.crew'),
      width: 'minmax(0, 1fr)',
      sortBy: ({ crewSize }) => crewSize ?? -1,
      cell: ({ crewSize, crew }) =>
        [crewSize !== null && words.number(crewSize), crew].filter(Boolean).join(' · ') || '–',
    },
    {
      title: words.t('board.inStatus'),
      width: '72px',
      isNumber: true,
      sortBy: ({ statusSince }) => -Date.parse(statusSince),
      cell: ({ statusSince }) => describeSpan(now - Date.parse(statusSince), words),
    },
    {
      title: words.t('board.lastReport'),
      width: '88px',
      isNumber: true,
      sortBy: ({ reportedAt }) => -Date.parse(reportedAt),
      cell: (unit) => <LastReport unit={unit} now={now} words={words} />,
    },
  ];
}
