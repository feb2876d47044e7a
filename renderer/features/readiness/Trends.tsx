import type { ReactNode } from 'react';
import { Area as Band, AreaChart, CartesianGrid, Legend, Tooltip, XAxis, YAxis } from 'recharts';
import { readinessClasses } from '../../../shared/fleet/readiness';
import type { HistoryPoint, SpanName } from '../../../shared/readiness/history';
import { useFetched } from '../../app/use-fetched';
import { useWords } from '../../app/words';
import { chartStyle } from '../../ui/chart-style';
import { Empty, Section } from '../../ui/layout';
import { useArea, type Area } from './area';
import { AreaHead } from './AreaHead';

const REFRESH_MS = 10_000;
const dashes = { ready: undefined, busy: '6 3', out: '2 3' };

function queryOf(area: Area): string {
  if (area.kind === 'country') return '';
  return area.kind === 'macro-region' ? `&macroRegion=${area.number}` : `&${area.kind}=${area.id}`;
}

function Trend({ area, span }: { area: Area; span: SpanName }): ReactNode {
  const words = useWords();
  const points = useFetched<HistoryPoint[]>(`/readiness/history?span=${span}${queryOf(area)}`, REFRESH_MS);
  const known = points?.filter(({ ready, busy, out }) => ready + busy + out > 0) ?? [];
  const tenth = (value: unknown): string => words.number(Math.round(Number(value) * 10) / 10);
  // The first step in which units exist is only partly covered, so it is no true low.
  const lowest = known
    .slice(known.length < (points?.length ?? 0) ? 1 : 0)
    .toSorted((a, b) => a.ready - b.ready)[0];
  const summary =
    lowest && words.t('trends.lowest', { ready: tenth(lowest.ready), time: words.dateTime(lowest.from) });
  return (
    <Section title={words.t(`trends.${span}`)} action={<span className="dim">{summary}</span>}>
      {!points && <Empty>{words.t('trends.working')}</Empty>}
      {points && known.length === 0 && <Empty>{words.t('trends.empty')}</Empty>}
      {known.length > 0 && (
        <div dir="ltr">
          <AreaChart responsive data={points} width="100%" height={200} title={words.t(`trends.${span}`)}>
            <CartesianGrid {...chartStyle.grid} />
            <XAxis
              {...chartStyle.axis}
              dataKey="from"
              minTickGap={40}
              tickFormatter={span === 'day' ? words.time : words.date}
            />
            <YAxis {...chartStyle.axis} width={46} allowDecimals={false} tickFormatter={words.number} />
            <Tooltip
              {...chartStyle.tooltip}
              formatter={tenth}
              labelFormatter={(from) => words.dateTime(Number(from))}
            />
            <Legend {...chartStyle.legend} />
            {readinessClasses.map((readiness) => (
              <Band
                key={readiness}
                dataKey={readiness}
                name={words.t(`readiness.${readiness}`)}
                stackId="units"
                stroke={`var(--${readiness})`}
                strokeWidth={2}
                strokeDasharray={dashes[readiness]}
                legendType="plainline"
                fill={`var(--${readiness})`}
                fillOpacity={0.25}
                isAnimationActive={false}
              />
            ))}
          </AreaChart>
        </div>
      )}
    </Section>
  );
}

export default function Trends(): ReactNode {
  const area = useArea();
  return (
    <>
      <Section>
        <AreaHead area={area} />
      </Section>
      <Trend key={`day${queryOf(area)}`} area={area} span="day" />
      <Trend key={`month${queryOf(area)}`} area={area} span="month" />
    </>
  );
}
