import { lazy, Suspense, type ReactNode } from 'react';
import type { Chart } from '../../../shared/after-action/chart';
import type { Part } from '../../../shared/after-action/sections';
import { isMixedPersian } from '../../../shared/paper/stretches';

const ScreenChart = lazy(() => import('./ScreenChart'));

const heightOf = (chart: Chart): number => (chart.kind === 'steps' ? 200 : 66 + 28 * chart.rows.length);

/** Persian that begins with a code still reads from the right. */
function Text({ text }: { text: string }): ReactNode {
  return <bdi dir={isMixedPersian(text) ? 'rtl' : undefined}>{text}</bdi>;
}

function Table({ head = [], rows, widths, rowHeaders = 0 }: Part & { kind: 'table' }): ReactNode {
  const whole = widths.reduce((sum, width) => sum + width, 0);
  return (
    <table className="review-table">
      <thead>
        <tr>
          {head.map((title, column) => (
            <th key={column} style={{ inlineSize: `${(100 * (widths[column] ?? 0)) / whole}%` }}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((text, column) => {
              const Cell = column < rowHeaders ? 'th' : 'td';
              return (
                <Cell key={column} scope={column < rowHeaders ? 'row' : undefined}>
                  <Text text={text} />
                </Cell>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A part of the report in the console's own look. */
export function PartView({ part }: { part: Part }): ReactNode {
  switch (part.kind) {
    case 'heading':
      return (
        <h3 className="review-heading">
          <Text text={part.text} />
        </h3>
      );
    case 'paragraph':
      return <p className="dim">{part.text}</p>;
    case 'fields':
      return (
        <dl className="stats review-figures">
          {part.fields.map(([label, value]) => (
            <div key={label}>
              <dt className="dim">{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      );
    case 'table':
      return <Table {...part} />;
    default:
      return (
        <figure className="review-chart">
          <figcaption className="dim">{part.title}</figcaption>
          {/* Its room is kept while it loads, so that the page does not jump under the reader. */}
          <div dir="ltr" style={{ blockSize: heightOf(part) }}>
            <Suspense>
              <ScreenChart chart={part} />
            </Suspense>
          </div>
        </figure>
      );
  }
}
