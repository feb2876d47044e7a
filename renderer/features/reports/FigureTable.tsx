import type { ReactNode } from 'react';
import { sum } from '../../../shared/reports/count';
import type { Table } from '../../../shared/reports/figure-tables';

/** One of the report's tables in the screen's colours. */
export function FigureTable({ caption, table }: { caption: string; table: Table }): ReactNode {
  const { head = [], rows, widths } = table;
  return (
    <table className="figure-table" aria-label={caption}>
      <thead>
        <tr>
          {head.map((title, column) => {
            const Cell = title ? 'th' : 'td';
            return (
              <Cell key={column} style={{ inlineSize: `${(100 * (widths[column] ?? 0)) / sum(widths)}%` }}>
                {/* A range of ages must not break at its hyphen. */}
                {title.replace(/ (?=\d)/, '\n')}
              </Cell>
            );
          })}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((text, column) => (
              <td key={column} className="prose">
                {text}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
