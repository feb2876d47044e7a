import { describeHarm } from '../assessments/facility';
import type { Paper } from '../paper/paper';
import { nameOf } from '../record/fields';
import type { Words } from '../text/words';
import { isStaleReport } from './capacity-report';
import { sentColours, totalOf } from './places';
import type { Room } from './room';

/** Hospitals of which nothing is known are counted and not listed: the national register would fill pages. */
export function boardPaper(rooms: readonly Room[], now: number, words: Words): Omit<Paper, 'language'> {
  const { t } = words;
  const expected = ({ promised, inbound }: Room): number => totalOf(promised) + totalOf(inbound);
  const known = rooms.filter((room) => room.report || room.isDiverting || room.damage || expected(room) > 0);
  const cellsOf = (room: Room): string[] => {
    const { hospital, report, free, damage, isDiverting } = room;
    const remarks = [
      damage && describeHarm(damage, words),
      isDiverting && t('capacity.diverting'),
      report && isStaleReport(report.at, now) && t('capacity.stale'),
    ];
    return [
      [nameOf(hospital)[words.language], hospital.phone && `\u2066${hospital.phone}\u2069`].join('\n').trim(),
      ...sentColours.map((colour) =>
        report
          ? `${words.number(free[colour])} ${t('capacity.outOf', { total: report.capacity[colour] })}`
          : '–',
      ),
      words.number(expected(room)),
      report ? words.dateTime(report.at) : t('capacity.none'),
      words.list(remarks.flatMap((remark) => remark || [])),
    ];
  };
  const unlisted = rooms.length - known.length;
  return {
    title: t('capacity.paperTitle'),
    subtitle: t('capacity.asOf', { time: words.dateTime(now) }),
    blocks: [
      {
        kind: 'table',
        rowHeaders: 1,
        widths: [24, 10, 10, 10, 11, 14, 21],
        head: [
          t('transport.hospital'),
          ...sentColours.map((colour) => t('capacity.freeOf', { colour: t(`category.${colour}`) })),
          t('capacity.expected'),
          t('capacity.reportTime'),
          t('capacity.remarks'),
        ],
        rows: known.map(cellsOf),
      },
      ...(unlisted > 0
        ? [{ kind: 'paragraph', text: t('capacity.unlisted', { total: unlisted }) } as const]
        : []),
    ],
  };
}
