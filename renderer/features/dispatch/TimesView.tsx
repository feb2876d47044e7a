import { useCallback, type ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Legend, Tooltip, XAxis, YAxis } from 'recharts';
import { archiveExtentOf } from '../../../shared/archive/extent';
import { callSetupOf } from '../../../shared/calls/call-setup';
import { zoneOf } from '../../../shared/coding/scheme';
import {
  responseTimes,
  type ResponseFigures,
  type ResponseTimes,
} from '../../../shared/dispatch/response-times';
import type { State } from '../../../shared/record/entities';
import { DAY, MINUTE, toInstant } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { useNow } from '../../app/clock';
import { useDraft } from '../../app/draft';
import { useIsReplaying, useSampled, useSelect } from '../../app/record';
import { useFetched } from '../../app/use-fetched';
import { useWords } from '../../app/words';
import { chartStyle } from '../../ui/chart-style';
import { Segments } from '../../ui/Choice';
import { Code, Empty, Section, Stats } from '../../ui/layout';
import { PriorityBadge } from '../calls/PriorityBadge';

const periods = { day: DAY, week: 7 * DAY, month: 30 * DAY, ever: Infinity };
type Period = keyof typeof periods;
const MOST_CHARTED = 10;

const tenth = (value: number | null, words: Words): string =>
  value === null ? '—' : words.number(Math.round(value * 10) / 10);

/** Rounded down, so that 100% means every call. */
const percent = (share: number | null, words: Words): string =>
  share === null ? '—' : words.t('dispatch.times.percent', { value: Math.floor(share * 100 + 1e-9) });

function cellsOf(figures: ResponseFigures, words: Words): [label: string, value: string][] {
  const { t } = words;
  return [
    [t('dispatch.times.timed'), words.number(figures.timed)],
    [t('dispatch.times.median'), tenth(figures.medianMinutes, words)],
    [t('dispatch.times.ninetieth'), tenth(figures.ninetiethMinutes, words)],
    [t('dispatch.times.inTime'), percent(figures.shareInTime, words)],
    [t('dispatch.times.untimed'), words.number(figures.untimed)],
  ];
}

type Row = ResponseFigures & { id: string; name: string; heading: ReactNode };

function Breakdown({ title, heading, rows }: { title: string; heading: string; rows: Row[] }): ReactNode {
  const words = useWords();
  const { t } = words;
  const timed = rows.filter((row) => row.timed > 0);
  const charted = timed.slice(0, MOST_CHARTED);
  const bar = { isAnimationActive: false, maxBarSize: 36 };
  return (
    <Section
      title={title}
      action={
        timed.length > MOST_CHARTED && (
          <span className="dim">{t('dispatch.times.busiest', { total: MOST_CHARTED })}</span>
        )
      }
    >
      {charted.length > 0 && (
        <div dir="ltr">
          <BarChart responsive data={charted} width="100%" height={170} title={title}>
            <CartesianGrid {...chartStyle.grid} />
            <XAxis {...chartStyle.axis} dataKey="name" interval={0} />
            <YAxis {...chartStyle.axis} width={36} tickFormatter={words.number} />
            <Tooltip
              {...chartStyle.tooltip}
              cursor={false}
              formatter={(value) => tenth(Number(value), words)}
            />
            <Legend {...chartStyle.legend} />
            <Bar {...bar} dataKey="medianMinutes" name={t('dispatch.times.median')} fill="var(--accent)" />
            <Bar {...bar} dataKey="ninetiethMinutes" name={t('dispatch.times.ninetieth')} fill="var(--out)" />
          </BarChart>
        </div>
      )}
      <table className="response-times" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">{heading}</th>
            {rows[0] &&
              cellsOf(rows[0], words).map(([label]) => (
                <th key={label} scope="col">
                  {label}
                </th>
              ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              <th scope="row">{row.heading}</th>
              {cellsOf(row, words).map(([label, value]) => (
                <td key={label}>{value}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}

function Figures({ times: { all, byPriority, byZone } }: { times: ResponseTimes }): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const { standardMinutes } = useSelect(callSetupOf);
  const zones = byZone.map((row) => ({
    ...row,
    name: row.id || '—',
    heading: row.id ? (
      <>
        <Code>{row.id}</Code> {zoneOf(row.id)?.name[language]}
      </>
    ) : (
      t('dispatch.times.noZone')
    ),
  }));
  const priorities = byPriority.map(({ grade, ...row }) => ({
    ...row,
    name: grade.name[language],
    heading: <PriorityBadge colour={grade.colour} name={grade.name} />,
  }));
  return (
    <>
      <Section>
        {zones.length > 0 ? (
          <Stats figures={cellsOf(all, words)} />
        ) : (
          <Empty>{t('dispatch.times.empty')}</Empty>
        )}
        <p className="dim">{t('dispatch.times.hint', { minutes: standardMinutes })}</p>
      </Section>
      {zones.length > 0 && (
        <>
          <Breakdown
            title={t('dispatch.times.byPriority')}
            heading={t('dispatch.times.priority')}
            rows={priorities}
          />
          <Breakdown title={t('dispatch.times.byZone')} heading={t('dispatch.times.zone')} rows={zones} />
        </>
      )}
    </>
  );
}

function OfWindow({ from }: { from: number }): ReactNode {
  const read = useCallback((state: State) => responseTimes(state, from, Infinity), [from]);
  return <Figures times={useSampled(read, 2000)} />;
}

/** The window holds no archived call, so the host works the figures out. */
function WithArchived({ from }: { from: number }): ReactNode {
  const { t } = useWords();
  const query = Number.isFinite(from) ? `?from=${toInstant(from)}` : '';
  const times = useFetched<ResponseTimes>(`/response-times${query}`, 30_000);
  if (times) return <Figures times={times} />;
  return (
    <Section>
      <Empty>{t('archive.reading')}</Empty>
    </Section>
  );
}

export default function TimesView(): ReactNode {
  const { t } = useWords();
  const draft = useDraft<{ period: Period }>('dispatch/times', { period: 'week' });
  const { period } = draft.values;
  const from = useNow(MINUTE) - periods[period];
  const latestArchived = useSelect((state) => archiveExtentOf(state)?.latestCallAt);
  const needsArchive = !useIsReplaying() && !!latestArchived && Date.parse(latestArchived) >= from;
  return (
    <>
      <Section>
        <Segments
          hideLabel
          label={t('dispatch.times.period')}
          value={period}
          options={Object.keys(periods) as Period[]}
          titleOf={(each) => t(`dispatch.period.${each}`)}
          onChange={(chosen) => draft.set({ period: chosen })}
        />
      </Section>
      {needsArchive ? <WithArchived key={period} from={from} /> : <OfWindow from={from} />}
    </>
  );
}
