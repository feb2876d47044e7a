import type { Block } from '../../../shared/paper/paper';
import { tolls } from '../../../shared/reports/count';
import type { TrendPoint } from '../../../shared/reports/facts';
import type { Words } from '../../../shared/text/words';
import { drawnFigure } from '../../paper/drawn-figure';

const [WIDTH, HEIGHT] = [320, 260];
const [LEFT, RIGHT] = [40, WIDTH - 40];
const LABEL_WIDTH = 54;

/** Deaths above injured, each on its own scale from zero, against time. An unknown figure has no point. */
export function trendFigure(points: readonly TrendPoint[], words: Words): Block {
  const times = points.map(({ at }) => Date.parse(at));
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const xOf = ({ at }: TrendPoint): number =>
    LEFT + (RIGHT - LEFT) * (last > first ? (Date.parse(at) - first) / (last - first) : 0.5);
  // The newest always has its labels; earlier ones have them where there is room.
  const labelled: TrendPoint[] = [];
  for (const point of points.toReversed())
    if (labelled.every((other) => Math.abs(xOf(other) - xOf(point)) >= LABEL_WIDTH)) labelled.push(point);

  return drawnFigure(words.t('sitrep.trend'), WIDTH, HEIGHT, (pen) => {
    pen.strokeRect(0.5, 0.5, WIDTH - 1, HEIGHT - 1);
    tolls.forEach((toll, panel) => {
      const base = 106 + panel * 108;
      const known = points.filter((point) => point[toll] !== null);
      const most = Math.max(1, ...known.map((point) => point[toll] ?? 0));
      const yOf = (point: TrendPoint): number => base - (66 * (point[toll] ?? 0)) / most;
      pen.font = 'bold 11px Vazirmatn';
      pen.fillText(words.t(`figure.${toll}`), WIDTH / 2, base - 93);
      pen.font = '10px Vazirmatn';
      pen.fillRect(22, base, WIDTH - 36, 0.5);
      pen.fillText(words.number(0), 13, base);
      if (known.length === 0) pen.fillText(words.t('figure.unknown'), WIDTH / 2, base - 40);
      pen.beginPath();
      for (const point of known) pen.lineTo(xOf(point), yOf(point));
      pen.stroke();
      for (const point of known) {
        pen.beginPath();
        pen.arc(xOf(point), yOf(point), 3, 0, 2 * Math.PI);
        pen.fill();
        if (labelled.includes(point))
          pen.fillText(words.number(point[toll] ?? 0), xOf(point), yOf(point) - 11);
      }
    });
    pen.font = '9px Vazirmatn';
    for (const point of labelled) {
      const label = [
        words.t('sitrep.point', { number: point.number }),
        words.date(point.at),
        words.time(point.at),
      ];
      label.forEach((text, line) => pen.fillText(text, xOf(point), 226 + 12 * line));
    }
  });
}
