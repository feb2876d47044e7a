import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';
import { ticksTo, type Chart, type Ink } from '../../../shared/after-action/chart';
import { useWords } from '../../app/words';
import { chartStyle } from '../../ui/chart-style';

const colours: Record<Ink, string> = {
  main: 'var(--accent)',
  other: 'var(--text)',
  third: 'var(--out)',
  bad: 'var(--red)',
  unknown: 'var(--out)',
};
const dashes: Partial<Record<Ink, string>> = { other: '6 4', third: '2 3' };
const LONGEST_LABEL = 30;

function Steps({ title, unit, series, timeTicks, valueTicks }: Chart & { kind: 'steps' }): ReactNode {
  const { number } = useWords();
  const labels = new Map(valueTicks);
  return (
    <LineChart responsive width="100%" height="100%" title={title} margin={{ top: 8, right: 16 }}>
      <CartesianGrid {...chartStyle.grid} />
      <XAxis
        {...chartStyle.axis}
        dataKey="time"
        type="number"
        height={40}
        domain={[0, timeTicks.at(-1) ?? 1]}
        ticks={timeTicks}
        tickFormatter={(tick: number) => number(tick)}
        label={{ ...chartStyle.axis.tick, value: unit, position: 'insideBottomRight' }}
      />
      <YAxis
        {...chartStyle.axis}
        width={40}
        interval={0}
        padding={{ bottom: 6 }}
        domain={[0, valueTicks.at(-1)?.[0] ?? 1]}
        ticks={[...labels.keys()]}
        tickFormatter={(tick: number) => labels.get(tick) ?? ''}
      />
      <Legend {...chartStyle.legend} />
      {series.map(({ name, ink, points }) => (
        <Line
          key={name}
          name={name}
          data={points.map(([time, value]) => ({ time, value }))}
          dataKey="value"
          type="stepAfter"
          legendType="plainline"
          dot={false}
          isAnimationActive={false}
          stroke={colours[ink]}
          strokeWidth={ink === 'main' ? 4 : 1.5}
          strokeDasharray={dashes[ink]}
        />
      ))}
    </LineChart>
  );
}

function Bars({ title, rows, series }: Chart & { kind: 'bars' }): ReactNode {
  const { number } = useWords();
  const data = rows.map((label, row) => ({ label, values: series.map(({ values }) => values[row] ?? 0) }));
  const ticks = ticksTo(Math.max(...data.map(({ values }) => values.reduce((sum, value) => sum + value, 0))));
  return (
    <BarChart
      responsive
      layout="vertical"
      width="100%"
      height="100%"
      title={title}
      data={data}
      margin={{ right: 16 }}
    >
      <XAxis
        {...chartStyle.axis}
        type="number"
        domain={[0, ticks.at(-1) ?? 1]}
        ticks={ticks}
        tickFormatter={(tick: number) => number(tick)}
      />
      <YAxis
        {...chartStyle.axis}
        type="category"
        dataKey="label"
        width={rows.some((label) => label.length > 10) ? 190 : 60}
        interval={0}
        tickFormatter={(label: string) =>
          label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label
        }
      />
      <Tooltip
        {...chartStyle.tooltip}
        cursor={false}
        itemStyle={{ color: 'var(--text)' }}
        formatter={(value) => number(Number(value))}
      />
      <Legend {...chartStyle.legend} />
      {series.map(({ name, ink }, index) => (
        <Bar
          key={name}
          name={name}
          dataKey={`values.${index}`}
          stackId="all"
          fill={colours[ink]}
          isAnimationActive={false}
        />
      ))}
    </BarChart>
  );
}

export default function ScreenChart({ chart }: { chart: Chart }): ReactNode {
  return chart.kind === 'steps' ? <Steps {...chart} /> : <Bars {...chart} />;
}
