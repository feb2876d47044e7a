import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyBeneath } from '../../renderer/map/pixels';
import { Room } from '../../renderer/map/room';

const seeded = { seed: 9, numRuns: 300 };
const picture = (width, height, bytes) => ({
  values: new Uint32Array(Uint8ClampedArray.from(bytes).buffer),
  width,
  height,
});

test('a pixel slid beneath another blends as the compositing standard says', () => {
  const pixel = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.integer({ min: 1, max: 255 }));
  fc.assert(
    fc.property(pixel, pixel, (upper, lower) => {
      const onto = picture(1, 1, upper);
      copyBeneath(picture(1, 1, lower), onto, 0, 0);
      const through = lower[3] * (1 - upper[3] / 255);
      const opacity = upper[3] + through;
      const colours = [0, 1, 2].map((at) => (upper[at] * upper[3] + lower[at] * through) / opacity);
      const made = new Uint8Array(onto.values.buffer);
      [...colours, opacity].forEach((value, at) => expect(Math.abs(made[at] - value)).toBeLessThanOrEqual(1));
    }),
    seeded,
  );
});

test('a picture that overhangs an edge is cut off, and does not wrap round', () => {
  const onto = picture(3, 3, Array(36).fill(0));
  const block = picture(2, 2, Array(16).fill(255));
  copyBeneath(block, onto, -1, 1);
  copyBeneath(block, onto, 2, -1);
  expect([...onto.values].map((value) => Number(value !== 0))).toEqual([0, 0, 1, 1, 0, 0, 1, 0, 0]);
});

test('room is free exactly where no box overlaps', () => {
  const [place, side] = [fc.integer({ min: -90, max: 200 }), fc.integer({ min: 1, max: 80 })];
  const box = fc
    .tuple(place, place, side, side)
    .map(([x, y, width, height]) => [x, y, x + width, y + height]);
  fc.assert(
    fc.property(fc.array(box), box, (taken, asked) => {
      const room = new Room();
      for (const edges of taken) room.take(...edges);
      const overlaps = (a) => a[0] < asked[2] && a[1] < asked[3] && a[2] > asked[0] && a[3] > asked[1];
      expect(room.isFree(...asked)).toBe(!taken.some(overlaps));
    }),
    seeded,
  );
});
