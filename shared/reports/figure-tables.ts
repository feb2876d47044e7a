import { sexes } from '../casualties/card';
import { actorName } from '../log/entry';
import type { Block } from '../paper/paper';
import type { Words } from '../text/words';
import { areaTitle, totalOver, type AreaCount } from './areas';
import { peopleFigures, type PeopleFigure } from './consolidate';
import { ageBands, tolls, unknownAge, unknownSex, type Count } from './count';
import type { Facts } from './facts';
import { reporterTitle } from './unit-report';

export type Table = Block & { kind: 'table' };

export const figureCell = (value: number | null | undefined, words: Words): string =>
  typeof value === 'number' ? words.number(value) : '—';

/** Every line adds up twice, by sex and by age, and the areas add up to their total. */
export function breakdownTable(areas: readonly AreaCount[], words: Words): Table {
  const { t } = words;
  const cells = (count: Count): string[] =>
    [
      count.total,
      ...[...sexes.map((sex) => count[sex]), unknownSex(count)],
      ...[...ageBands.map((band) => count[band]), unknownAge(count)],
    ].map(words.number);
  const rows = tolls.flatMap((toll) => {
    const struck = areas.filter((area) => area[toll].total > 0);
    const lines = struck.map((area): [string, Count] => [areaTitle(area.area, words), area[toll]]);
    if (lines.length !== 1) lines.push([t('sitrep.allAreas'), totalOver(areas, toll)]);
    return lines.map(([area, count]) => [t(`figure.${toll}`), area, ...cells(count)]);
  });
  return {
    kind: 'table',
    head: [
      ...['', t('item.area'), t('count.total')],
      ...[...sexes.map((sex) => t(`count.${sex}`)), t('count.sexUnknown')],
      ...[...ageBands.map((band) => t(`count.${band}`)), t('count.ageUnknown')],
    ],
    rows,
    widths: [9, 14, 8.5, 9, 8, 11, 7.5, 7.5, 8, 7.5, 11],
    rowHeaders: 1,
  };
}

export function affectedTable({ areas, totals }: Facts['reported'], words: Words): Table[] {
  const rows = areas.flatMap(({ area, affected }) =>
    affected ? [[areaTitle(area, words), words.number(affected)]] : [],
  );
  if (rows.length === 0) return [];
  if (rows.length > 1) rows.push([words.t('sitrep.allAreas'), figureCell(totals.affected, words)]);
  return [{ kind: 'table', head: [words.t('item.area'), words.t('item.affected')], rows, widths: [1, 1] }];
}

/** A line for each source. They overlap, so the lines are never added. */
export function sourcesTable({ estimates, tagged, reported, reports, at }: Facts, words: Words): Table {
  const { t } = words;
  const row = (source: string, time: string, values: Partial<Record<PeopleFigure, number | null>>) => [
    source,
    words.dateTime(time),
    ...peopleFigures.map((name) => figureCell(values[name], words)),
  ];
  const estimateRows = [...new Set(estimates.map((estimate) => estimate.at))].flatMap((time) => {
    const together = estimates.filter((estimate) => estimate.at === time);
    const [first] = together;
    if (!first) return [];
    const source = t(first.isAdopted ? 'source.adopted' : 'source.estimate', {
      name: actorName(first.by, words),
    });
    return [row(source, time, Object.fromEntries(together.map(({ figure, value }) => [figure, value])))];
  });
  const counted = reports.filter((report) => peopleFigures.some((name) => report[name] !== null));
  const unitRows = counted.map(({ received, diedAfterHandover: died, ...report }) => {
    const source = t('source.unit', { reporter: reporterTitle(report, words), name: report.author });
    const handovers = received > 0 ? `\n${t('source.received', { received, died })}` : '';
    return row(source + handovers, report.at, report);
  });
  const tags = Object.fromEntries(tolls.map((toll) => [toll, totalOver(tagged, toll).total]));
  return {
    kind: 'table',
    head: [t('source.title'), t('source.asAt'), ...peopleFigures.map((name) => t(`item.${name}`))],
    rows: [
      ...estimateRows,
      ...(tagged.length > 0 ? [row(t('source.tagged'), at, tags)] : []),
      ...unitRows,
      ...(counted.length > 0 ? [row(t('source.consolidated'), at, reported.totals)] : []),
    ],
    widths: [42, 20, 11, 13, 14],
  };
}
