import { Refusal } from '../../../shared/record/refusal';
import type { Layout, Mapping } from '../../../shared/transfer/report';
import type { Columns } from './columns';
import { isFilled, textOf } from './grid';
import { headerKey, type Header } from './header';
import { tableLimits } from './limits';
import { excerpt } from './problems';

const placeOf = (index: number): string => `#${index + 1}`;

/** A person's choice of columns overrules what the headers say. */
export function remap(header: Header, mapping: Mapping, columns: Columns): Header {
  const titles = header.cells.map(textOf);
  const chosen = Object.entries(mapping).map(([name, key]) => {
    const index = titles.findIndex((title, at) =>
      /^#\d+$/.test(name) ? name === placeOf(at) : headerKey(name) === headerKey(title),
    );
    if (index < 0) throw new Refusal('table.mappedHeader', { header: excerpt(name) });
    if (key !== '' && !Object.hasOwn(columns, key)) {
      throw new Refusal('table.mappedColumn', {
        column: excerpt(key),
        columns: Object.keys(columns).join(', '),
      });
    }
    return { index, key, title: titles[index] || placeOf(index), type: columns[key]?.type };
  });
  const placed = [
    ...header.placed.filter(
      (own) => !chosen.some(({ index, key }) => index === own.index || key === own.key),
    ),
    ...chosen.flatMap(({ type, ...column }) => (type ? [{ ...column, type }] : [])),
  ];
  return { ...header, placed: placed.sort((a, b) => a.index - b.index) };
}

export function layoutOf({ cells, placed, grid, row }: Header, columns: Columns): Layout {
  const below = grid.rows.filter((other) => other.row > row).slice(0, tableLimits.headerSearchRows);
  return {
    found: cells
      .slice(0, tableLimits.recordFields)
      .map((cell, index) => ({
        place: placeOf(index),
        title: excerpt(cell),
        sample: excerpt(below.map((other) => other.cells[index] ?? '').find(isFilled) ?? ''),
        key: placed.find((column) => column.index === index)?.key ?? null,
      }))
      .filter(({ title, sample }) => title || sample),
    wanted: Object.entries(columns).map(([key, { required = false }]) => ({ key, required })),
  };
}
