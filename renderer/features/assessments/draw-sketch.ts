import type { RapidAssessment } from '../../../shared/assessments/rapid';
import { placeTitle } from '../../../shared/casualties/place';
import { describeDistance } from '../../../shared/geography/describe';
import type { Point } from '../../../shared/geography/point';
import type { Block } from '../../../shared/paper/paper';
import { offsetOf, outlineOf } from '../../../shared/scene/shape';
import { describeWind } from '../../../shared/scene/wind';
import { zoneTitle } from '../../../shared/scene/zone';
import { directionOf } from '../../../shared/text/language';
import type { Words } from '../../../shared/text/words';
import { drawnFigure } from '../../paper/drawn-figure';

const [WIDTH, HEIGHT, KEY_WIDTH, MARGIN, LINE] = [660, 300, 190, 20, 15];
const MAP_WIDTH = WIDTH - KEY_WIDTH;
const LEAST_METRES = 100;
const dashes = { hot: [], warm: [8, 4], cold: [2, 3], sector: [8, 3, 2, 3] };

/** North up, in black only. Places are numbered, since names would overlap at this size. */
export function drawSketch({ sketch, ...origin }: RapidAssessment, words: Words): Block {
  const { places, zones, windFrom } = sketch;
  // The cold zone is far wider than what matters here, and may run off the frame.
  const framed = [
    origin,
    ...places,
    ...zones.flatMap(({ type, shape }) => (type === 'cold' ? [] : outlineOf(shape))),
  ];
  const [north, east] = ([0, 1] as const).map((axis) => {
    const metres = framed.map((point) => offsetOf(origin, point)[axis]);
    const [low, high] = [Math.min(...metres), Math.max(...metres)];
    return { middle: (low + high) / 2, span: Math.max(LEAST_METRES, high - low) };
  }) as [{ middle: number; span: number }, { middle: number; span: number }];
  const scale = Math.min((HEIGHT - 2 * MARGIN) / north.span, (MAP_WIDTH - 2 * MARGIN) / east.span);
  const spotOf = (point: Point): [number, number] => {
    const [up, across] = offsetOf(origin, point);
    return [MAP_WIDTH / 2 + (across - east.middle) * scale, HEIGHT / 2 - (up - north.middle) * scale];
  };
  const wind = windFrom === null ? [] : [words.t('wind.is', { wind: describeWind(windFrom, words) })];

  return drawnFigure([words.t('rapid.sketch'), ...wind].join(' — '), WIDTH, HEIGHT, (pen) => {
    pen.direction = directionOf(words.language);
    const stroke = (spots: [number, number][], dash: number[] = []): void => {
      pen.setLineDash(dash);
      pen.beginPath();
      for (const spot of spots) pen.lineTo(...spot);
      pen.stroke();
      pen.setLineDash([]);
    };
    const cross = (x: number, y: number): void => {
      for (const side of [-5, 5])
        stroke([
          [x - side, y - 5],
          [x + side, y + 5],
        ]);
    };
    const badge = (x: number, y: number, index: number): void => {
      pen.beginPath();
      pen.arc(x, y, 6.5, 0, 2 * Math.PI);
      pen.fillStyle = '#fff';
      pen.fill();
      pen.stroke();
      pen.fillStyle = '#000';
      pen.fillText(words.number(index + 1), x, y + 1, 10);
    };

    pen.strokeRect(0.5, 0.5, MAP_WIDTH, HEIGHT - 1);
    pen.save();
    pen.beginPath();
    pen.rect(0, 0, MAP_WIDTH, HEIGHT);
    pen.clip();
    for (const { type, shape } of zones) {
      const ring = outlineOf(shape).map(spotOf);
      stroke([...ring, ...ring.slice(0, 1)], dashes[type]);
    }
    pen.restore();
    cross(...spotOf(origin));
    places.forEach((place, index) => badge(...spotOf(place), index));

    stroke([
      [22, 44],
      [22, 20],
      [18, 28],
      [26, 28],
      [22, 20],
    ]);
    pen.fillText(words.t('rapid.north'), 22, 12);
    const metres = 10 ** Math.floor(Math.log10(150 / scale));
    const [barEnd, barY] = [16 + metres * scale, HEIGHT - 10];
    stroke([
      [16, barY - 4],
      [16, barY],
      [barEnd, barY],
      [barEnd, barY - 4],
    ]);
    pen.fillText(describeDistance(metres, words), (16 + barEnd) / 2, barY - 11);

    const zoneKinds = [...new Set(zones.map(({ type }) => type))];
    const key: [string, (x: number, y: number) => void][] = [
      [words.t('rapid.assessedPoint'), cross],
      ...zoneKinds.map((type): (typeof key)[number] => [
        type === 'sector' ? words.t('hazardZone.sector') : zoneTitle({ type, number: 1 }, words),
        (x, y) =>
          stroke(
            [
              [x - 10, y],
              [x + 10, y],
            ],
            dashes[type],
          ),
      ]),
      ...places.map((place, index): (typeof key)[number] => [
        placeTitle(place, words),
        (x, y) => badge(x, y, index),
      ]),
    ];
    const step = Math.min(LINE, (HEIGHT - LINE) / key.length);
    key.forEach(([title, symbol], row) => {
      const y = 10 + row * step;
      pen.textAlign = 'center';
      symbol(MAP_WIDTH + 18, y);
      pen.textAlign = 'left';
      pen.fillText(title, MAP_WIDTH + 34, y, KEY_WIDTH - 36);
    });
  });
}
