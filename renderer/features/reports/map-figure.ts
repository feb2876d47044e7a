import { provinces } from '../../../shared/geography/areas';
import { describeDistance } from '../../../shared/geography/describe';
import { KM_PER_DEGREE, type Point } from '../../../shared/geography/point';
import { townName, towns } from '../../../shared/geography/towns';
import type { Block } from '../../../shared/paper/paper';
import type { Facts, Mark } from '../../../shared/reports/facts';
import { directionOf } from '../../../shared/text/language';
import type { Words } from '../../../shared/text/words';
import { drawnFigure } from '../../paper/drawn-figure';

const [WIDTH, HEIGHT] = [320, 260];
const LEAST_KM_ACROSS = 40;
const MOST_TOWNS = 12;

type Spot = [x: number, y: number];

/** Shapes, not colours alone, so that they survive a fax. */
const symbols: Record<Mark['type'], [colour: string, path: string]> = {
  scene: ['#c62828', 'M-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0'],
  hospital: ['#0d47a1', 'M-2 -6h4v4h4v4h-4v4h-4v-4h-4v-4h4z'],
  post: ['#000', 'M0 -5l5 9h-10z'],
  damage: ['#b35c00', 'M0 -5l5 5l-5 5l-5 -5z'],
};

function fitTo(marks: readonly Point[]): { spotOf(point: Point): Spot; pixelsPerKm: number } {
  const range = (values: number[]): [middle: number, span: number] => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return [(low + high) / 2, high - low];
  };
  const [[lat, tall], [lon, wide]] = [range(marks.map((m) => m.lat)), range(marks.map((m) => m.lon))];
  const kmPerLon = KM_PER_DEGREE * Math.cos((lat * Math.PI) / 180);
  const pixelsPerKm = Math.min(
    WIDTH / LEAST_KM_ACROSS,
    (WIDTH - 90) / (wide * kmPerLon),
    (HEIGHT - 70) / (tall * KM_PER_DEGREE),
  );
  return {
    pixelsPerKm,
    spotOf: (point) => [
      WIDTH / 2 + (point.lon - lon) * kmPerLon * pixelsPerKm,
      HEIGHT / 2 - (point.lat - lat) * KM_PER_DEGREE * pixelsPerKm,
    ],
  };
}

/** Writes each label above or below its spot, or not at all if it would cover something. */
function labeller(pen: CanvasRenderingContext2D, kept: Spot[]): (text: string, spot: Spot) => boolean {
  const taken = kept.map(([x, y]) => ({ x, y, half: 6 }));
  return (text, [spotX, spotY]) => {
    const half = Math.min(pen.measureText(text).width, WIDTH - 12) / 2 + 2;
    const x = Math.min(Math.max(spotX, half + 2), WIDTH - half - 2);
    const y = [-13, 14, -26, 27]
      .map((offset) => spotY + offset)
      .find(
        (tried) =>
          tried > 8 &&
          tried < HEIGHT - 26 &&
          taken.every((box) => Math.abs(box.x - x) > box.half + half || Math.abs(box.y - tried) >= 12),
      );
    if (y === undefined) return false;
    taken.push({ x, y, half });
    pen.strokeText(text, x, y, 2 * half);
    pen.fillText(text, x, y, 2 * half);
    return true;
  };
}

/** The report's own marks, over the shipped provinces and towns. North is up. */
export function mapFigure({ marks, at }: Facts, words: Words): Block {
  const { spotOf, pixelsPerKm } = fitTo(marks);
  return drawnFigure(words.t('sitrep.map', { time: words.dateTime(at) }), WIDTH, HEIGHT, (pen) => {
    Object.assign(pen, {
      strokeStyle: '#999',
      fillStyle: '#f5f3ee',
      lineJoin: 'round',
      direction: directionOf(words.language),
    });
    for (const { geometry } of provinces.features) {
      pen.beginPath();
      for (const ring of geometry.coordinates.flat()) {
        ring.forEach(([lon = 0, lat = 0], index) =>
          pen[index ? 'lineTo' : 'moveTo'](...spotOf({ lat, lon })),
        );
      }
      pen.fill();
      pen.stroke();
    }

    pen.strokeStyle = '#fff';
    for (const mark of marks.toReversed()) {
      const [colour, path] = symbols[mark.type];
      pen.save();
      pen.translate(...spotOf(mark));
      pen.fillStyle = colour;
      pen.fill(new Path2D(path));
      pen.stroke(new Path2D(path));
      pen.restore();
    }

    const label = labeller(pen, marks.map(spotOf));
    Object.assign(pen, { lineWidth: 2.5, font: 'bold 10px Vazirmatn' });
    for (const mark of marks) {
      const name = mark.name[words.language];
      pen.fillStyle = symbols[mark.type][0];
      label(mark.people > 0 ? `${name} (${words.number(mark.people)})` : name, spotOf(mark));
    }
    Object.assign(pen, { fillStyle: '#555', font: '9px Vazirmatn' });
    const inView = towns.filter((town) => {
      const [x, y] = spotOf(town);
      return x > 0 && x < WIDTH && y > 0 && y < HEIGHT;
    });
    for (const town of inView.slice(0, MOST_TOWNS)) {
      const [x, y] = spotOf(town);
      if (label(townName(town)[words.language], [x, y])) pen.fillRect(x - 1.5, y - 1.5, 3, 3);
    }

    const km = [1000, 500, 200, 100, 50, 20, 10].find((length) => length * pixelsPerKm <= 100) ?? 5;
    Object.assign(pen, { fillStyle: '#000', strokeStyle: '#000', lineWidth: 1 });
    pen.fillRect(12, HEIGHT - 9, km * pixelsPerKm, 2);
    pen.fillText(describeDistance(km * 1000, words), 12 + (km * pixelsPerKm) / 2, HEIGHT - 17);
    pen.strokeRect(0.5, 0.5, WIDTH - 1, HEIGHT - 1);
  });
}
