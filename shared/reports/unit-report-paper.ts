import { incidentTitle, type Incident } from '../incidents/incident';
import type { Block, Paper } from '../paper/paper';
import type { Words } from '../text/words';
import { areaTitle } from './areas';
import { breakdownTable, figureCell } from './figure-tables';
import { reporterTitle, unitItems, type UnitReport } from './unit-report';

export function unitReportPaper(
  report: UnitReport,
  incident: Incident,
  words: Words,
): Omit<Paper, 'language'> {
  const { t } = words;
  const areas = report.areas.map((line) => ({ ...line, area: { fa: line.area, en: line.area } }));
  const figures: Block[] = [
    breakdownTable(areas, words),
    {
      kind: 'table',
      head: [t('item.area'), t('unitReport.received'), t('unitReport.diedAfterHandover'), t('item.affected')],
      rows: areas.map(({ area, received, diedAfterHandover, affected }) => [
        areaTitle(area, words),
        ...[received, diedAfterHandover, affected].map((value) => figureCell(value, words)),
      ]),
      widths: [1, 1, 1, 1],
    },
    { kind: 'paragraph', text: t('unitReport.rule') },
  ];
  return {
    title: t('unitReport.formTitle'),
    subtitle: incidentTitle(incident, words),
    blocks: [
      {
        kind: 'fields',
        fields: [
          [t('unitReport.unit'), reporterTitle(report, words)],
          [t('sitrep.date'), words.dateTime(report.at)],
          [t('sitrep.author'), report.author],
          [t('sitrep.signature'), ''],
        ],
      },
      ...(areas.length > 0 ? figures : []),
      {
        kind: 'table',
        rows: unitItems.map((item) => [
          t(`item.${item}`),
          report.items[item]?.trim() || t('sitrep.notReported'),
        ]),
        widths: [3, 7],
        rowHeaders: 1,
      },
    ],
  };
}
