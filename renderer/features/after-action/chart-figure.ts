import {
  ticksTo,
  type BarChart,
  type Chart,
  type Ink,
  type StepChart,
} from '../../../shared/after-action/chart';
import type { Block } from '../../../shared/paper/paper';
import { directionOf } from '../../../shared/text/language';
import type { Words } from '../../../shared/text/words';
import { drawnFigure } from '../../paper/drawn-figure';

type Pen = CanvasRenderingContext2D;

const WIDTH = 660;
const RIGHT = WIDTH - 20;
const TOP = 30;
const ROW = 20;

// Told apart by shade and dash, so that a photocopy reads the same.
const shades: Record<Ink, string> = {
  main: '#8fb4cc',
  other: '#000',
  third: '#555',
  bad: '#222',
  unknown: '#fff',
};
const dashes: Partial<Record<Ink, number[]>> = { other: [6, 4], third: [1.5, 3] };

function line(pen: Pen, ink: Ink, points: readonly (readonly [number, number])[]): void {
  pen.save();
  Object.assign(pen, { strokeStyle: shades[ink], lineWidth: ink === 'main' ? 4 : 1.3 });
  pen.setLineDash(dashes[ink] ?? []);
  pen.beginPath();
  for (const point of points) pen.lineTo(...point);
  pen.stroke();
  pen.restore();
}

function box(pen: Pen, ink: Ink, ...rectangle: [number, number, number, number]): void {
  pen.save();
  Object.assign(pen, { fillStyle: shades[ink], lineWidth: 0.6 });
  pen.fillRect(...rectangle);
  pen.strokeRect(...rectangle);
  pen.restore();
}

function legend(pen: Pen, { kind, series }: Chart): void {
  const widths = series.map(({ name }) => pen.measureText(name).width + 50);
  let x = (WIDTH - widths.reduce((sum, width) => sum + width, 0)) / 2;
  series.forEach(({ name, ink }, index) => {
    const width = widths[index] ?? 0;
    if (kind === 'bars') box(pen, ink, x + 10, 7, 14, 10);
    else
      line(pen, ink, [
        [x, 12],
        [x + 24, 12],
      ]);
    pen.fillText(name, x + 30 + (width - 50) / 2, 12);
    x += width;
  });
}

/** Draws the axis along the foot, and returns where a value lies on it. */
function footAxis(
  pen: Pen,
  ticks: readonly number[],
  left: number,
  y: number,
  words: Words,
): (value: number) => number {
  const xOf = (value: number): number => left + ((RIGHT - left) * value) / (ticks.at(-1) ?? 1);
  pen.fillRect(left, y, RIGHT - left, 0.7);
  for (const tick of ticks) {
    pen.fillRect(xOf(tick), y, 0.7, 4);
    pen.fillText(words.number(tick), xOf(tick), y + 13);
  }
  return xOf;
}

function steps(
  pen: Pen,
  { series, timeTicks, valueTicks, unit }: StepChart,
  foot: number,
  words: Words,
): void {
  const left = 44;
  const xOf = footAxis(pen, timeTicks, left, foot, words);
  const yOf = (value: number): number =>
    foot - 6 - ((foot - 6 - TOP) * value) / (valueTicks.at(-1)?.[0] ?? 1);
  pen.fillText(unit, (left + RIGHT) / 2, foot + 26);
  for (const [value, label] of valueTicks) {
    pen.fillText(label, left - 18, yOf(value));
    pen.fillRect(left, yOf(value), RIGHT - left, 0.1);
  }
  for (const { ink, points } of series) {
    const corners = points.flatMap(([time, value], index) =>
      [points[index - 1]?.[1] ?? value, value].map((each) => [xOf(time), yOf(each)] as const),
    );
    line(pen, ink, corners);
  }
}

function bars(pen: Pen, { rows, series }: BarChart, foot: number, words: Words): void {
  const left = 12 + Math.min(260, Math.max(...rows.map((label) => pen.measureText(label).width)));
  const totals = rows.map((_, row) => series.reduce((sum, { values }) => sum + (values[row] ?? 0), 0));
  const xOf = footAxis(pen, ticksTo(Math.max(...totals)), left, foot, words);
  pen.textAlign = 'right';
  rows.forEach((label, row) => {
    const y = TOP + row * ROW;
    pen.fillText(label, left - 8, y + 7, left - 10);
    let before = 0;
    for (const { ink, values } of series) {
      const value = values[row] ?? 0;
      if (value > 0) box(pen, ink, xOf(before), y, xOf(before + value) - xOf(before), 14);
      before += value;
    }
  });
}

export function chartFigure(chart: Chart, words: Words): Block {
  const foot = TOP + (chart.kind === 'steps' ? 110 : ROW * chart.rows.length);
  return drawnFigure(chart.title, WIDTH, foot + (chart.kind === 'steps' ? 34 : 22), (pen) => {
    Object.assign(pen, { font: '11px Vazirmatn', direction: directionOf(words.language) });
    legend(pen, chart);
    if (chart.kind === 'steps') steps(pen, chart, foot, words);
    else bars(pen, chart, foot, words);
  });
}
