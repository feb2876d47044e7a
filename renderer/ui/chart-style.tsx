import type { ReactNode } from 'react';
import { DefaultLegendContent, type DefaultLegendContentProps } from 'recharts';

/** Recharts names each swatch in English. The chart's own title and figures say what it shows. */
function quietLegend(props: DefaultLegendContentProps): ReactNode {
  return (
    <div aria-hidden>
      <DefaultLegendContent {...props} />
    </div>
  );
}

/** Props that give every chart the console's look. Time runs left to right in both languages. */
export const chartStyle = {
  grid: { stroke: 'var(--line)', vertical: false },
  axis: { stroke: 'var(--edge)', tick: { fill: 'var(--dim)', fontSize: 11 } },
  legend: {
    content: quietLegend,
    itemSorter: null,
    wrapperStyle: { fontSize: 12 },
    labelStyle: { color: 'var(--text)' },
  },
  tooltip: {
    isAnimationActive: false,
    contentStyle: { background: 'var(--surface)', border: '1px solid var(--edge)', fontSize: 12 },
  },
} as const;
