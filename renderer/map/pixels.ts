/** A picture with four bytes to a pixel, as in `ImageData`, read as one number whose highest byte is its opacity. */
export interface Pixels {
  values: Uint32Array;
  width: number;
  height: number;
}

function over(upper: number, lower: number): number {
  const shown = upper >>> 24;
  const opacity = shown + ((lower >>> 24) * (255 - shown)) / 255;
  const share = ((256 * shown) / opacity + 0.5) | 0;
  const rest = 256 - share;
  const redAndBlue =
    (Math.imul(upper & 0xff00ff, share) + Math.imul(lower & 0xff00ff, rest) + 0x800080) >>> 8;
  const green = ((upper & 0xff00) * share + (lower & 0xff00) * rest + 0x8000) >>> 8;
  return ((opacity + 0.5) << 24) | (redAndBlue & 0xff00ff) | (green & 0xff00);
}

/** Slides a picture under what is already there. In a crowd, most of it is hidden and costs next to nothing. */
export function copyBeneath(from: Pixels, onto: Pixels, left: number, top: number): void {
  const source = from.values;
  const target = onto.values;
  const firstColumn = Math.max(0, -left);
  const endColumn = Math.min(from.width, onto.width - left);
  const endRow = Math.min(from.height, onto.height - top);
  for (let row = Math.max(0, -top); row < endRow; row += 1) {
    const read = row * from.width;
    const write = (top + row) * onto.width + left;
    for (let column = firstColumn; column < endColumn; column += 1) {
      const upper = (target[write + column] ?? 0) | 0;
      if (upper >>> 24 === 255) continue;
      const lower = (source[read + column] ?? 0) | 0;
      if (lower >>> 24 !== 0) target[write + column] = upper === 0 ? lower : over(upper, lower);
    }
  }
}
