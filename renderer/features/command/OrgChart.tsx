import type { ReactNode } from 'react';
import { anchorOf, BOX, CHART, connectors, drawnPositions } from '../../../shared/command/chart-layout';
import { heldTerm, type ChartView } from '../../../shared/command/papers';
import type { Position } from '../../../shared/command/positions';
import type { Block } from '../../../shared/paper/paper';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import type { Words } from '../../../shared/text/words';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { drawnFigure } from '../../paper/drawn-figure';

interface OrgChartProps {
  view: ChartView;
  /** Absent while the chart can only be read. */
  onOpen: ((position: Position) => void) | undefined;
}

const share = (x: number): string => `${(100 * x) / CHART.width}%`;

export function OrgChart({ view, onOpen }: OrgChartProps): ReactNode {
  const { t, language } = useWords();
  const holders = useSelect((state) =>
    drawnPositions.map((position) => heldTerm(state, view, position)?.holder),
  );
  return (
    <div className="ics-chart" style={{ blockSize: CHART.height }}>
      <svg viewBox={`0 0 ${CHART.width} ${CHART.height}`} preserveAspectRatio="none" aria-hidden>
        <path d={connectors} />
      </svg>
      {drawnPositions.map((position, index) => {
        const { x, y } = anchorOf(position);
        const holder = holders[index];
        return (
          <button
            key={position}
            data-vacant={!holder}
            aria-disabled={!onOpen}
            title={holder && `${nameOf(holder)[language]} ${holder.phone}`}
            style={{
              insetInlineStart: share(x - BOX.width / 2),
              insetBlockStart: y,
              inlineSize: share(BOX.width),
              blockSize: BOX.height,
            }}
            onClick={() => onOpen?.(position)}
          >
            <span>{t(`position.${position}`)}</span>
            <bdi className="clip">{holder ? nameOf(holder)[language] : t('ics.vacant')}</bdi>
          </button>
        );
      })}
    </div>
  );
}

/** The same chart, for paper. */
export function chartFigure(state: State, view: ChartView, { t, language }: Words): Block {
  const holders = drawnPositions.map((position) => heldTerm(state, view, position)?.holder);
  const caption = t('ics.filled', { filled: holders.filter(Boolean).length, total: holders.length });
  const isRtl = language === 'fa';
  return drawnFigure(caption, CHART.width, CHART.height + 2, (pen) => {
    pen.translate(0, 1);
    pen.direction = isRtl ? 'rtl' : 'ltr';
    pen.save();
    if (isRtl) pen.transform(-1, 0, 0, 1, CHART.width, 0);
    pen.stroke(new Path2D(connectors));
    pen.restore();
    for (const [index, position] of drawnPositions.entries()) {
      const { x: along, y } = anchorOf(position);
      const x = isRtl ? CHART.width - along : along;
      const holder = holders[index];
      pen.setLineDash(holder ? [] : [3, 3]);
      pen.strokeRect(x - BOX.width / 2, y, BOX.width, BOX.height);
      pen.font = '11px Vazirmatn';
      pen.fillText(t(`position.${position}`), x, y + 17, BOX.width - 8);
      pen.font = holder ? 'bold 13px Vazirmatn' : '11px Vazirmatn';
      pen.fillText(holder ? nameOf(holder)[language] : t('ics.vacant'), x, y + 38, BOX.width - 8);
    }
  });
}
