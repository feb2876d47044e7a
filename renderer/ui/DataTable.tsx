import './data-table.css';
import { IconCaretDownFilled, IconCaretUpFilled } from '@tabler/icons-react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { usePreference } from '../app/preferences';
import { moveByArrows } from './focus';
import { sortRows } from './sort-rows';

export interface TableColumn<Row> {
  title: string;
  /** A CSS grid track. */
  width: string;
  cell(row: Row): ReactNode;
  sortBy?(row: Row): string | number;
  isNumber?: boolean;
}

interface DataTableProps<Row> {
  label: string;
  rows: readonly Row[];
  /** Keep this list's identity between renders; a new one sorts again. */
  columns: readonly TableColumn<Row>[];
  /** The first cell becomes the row's button. */
  onOpen?(row: Row): void;
  pickedId?: string;
}

const ROW_HEIGHT = 32;

/** A sortable table that draws only the rows in view. */
export function DataTable<Row extends { id: string }>({
  label,
  rows,
  columns,
  onOpen,
  pickedId,
}: DataTableProps<Row>): ReactNode {
  const language = usePreference('language');
  const [order, setOrder] = useState<{ column: number; sign: 1 | -1 }>();
  const sorted = useMemo(() => {
    const sortBy = order && columns[order.column]?.sortBy;
    return sortBy ? sortRows(rows, sortBy, order.sign, language) : rows;
  }, [rows, columns, order, language]);
  const scroller = useRef<HTMLDivElement>(null);
  const inView = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const drawn = inView.getVirtualItems();
  const [visitedId, setVisitedId] = useState<string>();
  // Tab stops at one row, or it would take hundreds of presses to get past the table.
  const tabStop =
    drawn.find(({ index }) => sorted[index]?.id === (visitedId ?? pickedId))?.index ??
    inView.range?.startIndex;
  const gridTemplateColumns = columns.map(({ width }) => width).join(' ');

  return (
    <div
      ref={scroller}
      className="data-table"
      role="table"
      aria-label={label}
      aria-rowcount={rows.length + 1}
    >
      <div role="row" style={{ gridTemplateColumns }}>
        {columns.map(({ title, sortBy, isNumber }, column) => {
          const sign = order?.column === column ? order.sign : undefined;
          const Caret = sign === 1 ? IconCaretUpFilled : IconCaretDownFilled;
          return (
            <div
              key={title}
              role="columnheader"
              data-number={isNumber}
              aria-sort={sign && (sign > 0 ? 'ascending' : 'descending')}
            >
              {sortBy ? (
                <button
                  onClick={() => setOrder({ column, sign: (sign ?? (isNumber ? 1 : -1)) > 0 ? -1 : 1 })}
                >
                  {title}
                  {sign && <Caret size={11} aria-hidden />}
                </button>
              ) : (
                title
              )}
            </div>
          );
        })}
      </div>
      <div
        role="rowgroup"
        style={{ blockSize: inView.getTotalSize() }}
        onKeyDown={(event) => moveByArrows(event, '[data-opens]')}
      >
        {drawn.map(({ index, start }) => {
          const row = sorted[index] as Row;
          return (
            <div
              key={row.id}
              role="row"
              aria-rowindex={index + 2}
              aria-current={row.id === pickedId}
              style={{ gridTemplateColumns, insetBlockStart: start, blockSize: ROW_HEIGHT }}
            >
              {columns.map(({ title, cell, isNumber }, column) => (
                <div key={title} role="cell" className="clip" data-number={isNumber}>
                  {column === 0 && onOpen ? (
                    <button
                      data-opens
                      tabIndex={index === tabStop ? 0 : -1}
                      onFocus={() => setVisitedId(row.id)}
                      onClick={() => onOpen(row)}
                    >
                      {cell(row)}
                    </button>
                  ) : (
                    cell(row)
                  )}
                </div>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
