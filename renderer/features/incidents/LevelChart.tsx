import type { ReactNode } from 'react';
import { CartesianGrid, Legend, Line, LineChart, XAxis, YAxis } from 'recharts';
import type { Incident } from '../../../shared/incidents/incident';
import { levels, rankOf } from '../../../shared/incidents/levels';
import { DAY, MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useWords } from '../../app/words';
import { chartStyle } from '../../ui/chart-style';
import { Section } from '../../ui/layout';

/** Each declaration, with what the figures proposed at that moment. */
export default function LevelChart({
  incident: { declarations, startedAt, endedAt },
}: {
  incident: Incident;
}): ReactNode {
  const words = useWords();
  const now = useNow(MINUTE) + MINUTE;
  const points = declarations.map(({ at, level, proposed }) => ({
    time: Date.parse(at),
    declared: rankOf(level),
    proposed: rankOf(proposed),
  }));
  const [start, end] = [Date.parse(startedAt), endedAt ? Date.parse(endedAt) : now];
  const line = { type: 'stepAfter', dot: false, isAnimationActive: false, legendType: 'plainline' } as const;
  return (
    <Section title={words.t('levelChart.title')}>
      <div dir="ltr">
        <LineChart
          responsive
          width="100%"
          height={150}
          data={[...points, { ...points.at(-1), time: end }]}
          title={words.t('levelChart.title')}
        >
          <CartesianGrid {...chartStyle.grid} />
          <XAxis
            {...chartStyle.axis}
            dataKey="time"
            type="number"
            domain={[start, end]}
            minTickGap={30}
            tickFormatter={end - start > 2 * DAY ? words.date : words.time}
          />
          <YAxis
            {...chartStyle.axis}
            width={30}
            domain={[0, 3]}
            ticks={[0, 1, 2, 3]}
            interval={0}
            tickFormatter={(rank: number) => levels[rank] ?? ''}
          />
          <Legend {...chartStyle.legend} />
          <Line
            {...line}
            dataKey="declared"
            name={words.t('levelChart.declared')}
            stroke="var(--accent)"
            strokeWidth={4}
          />
          <Line
            {...line}
            dataKey="proposed"
            name={words.t('incident.proposed')}
            stroke="var(--text)"
            strokeDasharray="3 4"
          />
        </LineChart>
      </div>
    </Section>
  );
}
