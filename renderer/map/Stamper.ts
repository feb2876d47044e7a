import { copyBeneath, type Pixels } from './pixels';

/** A stamp as it looks in one theme and at one sharpness. It is square, and an even number of pixels wide. */
export interface Imprint {
  image: ImageBitmap;
  pixels: Pixels;
}

/** A canvas takes as long over one small copy as over about this many pixels of one large one. */
const PIXELS_PER_COPY = 500;

const pixelsOf = ({ data, width, height }: ImageData): Pixels => ({
  values: new Uint32Array(data.buffer),
  width,
  height,
});

function penOf(canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D {
  return canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
}

let easel: OffscreenCanvas | undefined;

/** `paint` draws around the origin, within `reach` of it. */
export function makeImprint(
  reach: number,
  sharpness: number,
  paint: (pen: CanvasRenderingContext2D) => void,
): Imprint {
  const half = Math.ceil(reach * sharpness);
  easel = Object.assign(easel ?? new OffscreenCanvas(1, 1), { width: 2 * half, height: 2 * half });
  const pen = penOf(easel);
  pen.reset();
  pen.setTransform(sharpness, 0, 0, sharpness, half, half);
  pen.lineJoin = 'round';
  // It lacks only the drawing of focus rings.
  paint(pen as unknown as CanvasRenderingContext2D);
  const pixels = pixelsOf(pen.getImageData(0, 0, 2 * half, 2 * half));
  // A bitmap is copied faster than a canvas.
  return { pixels, image: easel.transferToImageBitmap() };
}

let overlay: { canvas: OffscreenCanvas; picture: ImageData } | undefined;

/** Copies imprints to a canvas, on whole pixels of the screen so that they are not blurred. */
export class Stamper {
  readonly sharpness: number;
  private held: { imprint: Imprint; left: number; top: number }[] | undefined;

  constructor(private readonly pen: CanvasRenderingContext2D) {
    this.sharpness = pen.getTransform().a;
  }

  put(imprint: Imprint, x: number, y: number): void {
    const half = imprint.pixels.width / 2;
    const left = Math.round(x * this.sharpness) - half;
    const top = Math.round(y * this.sharpness) - half;
    if (this.held) this.held.push({ imprint, left, top });
    else this.copy(imprint.image, left, top);
  }

  /** What `work` puts is drawn when it ends, and as one picture if there is enough of it. */
  inBulk(work: () => void): void {
    const held: NonNullable<typeof this.held> = (this.held = []);
    work();
    this.held = undefined;
    const { width, height } = this.pen.canvas;
    if (width * height === 0 || held.length * PIXELS_PER_COPY < width * height) {
      for (const { imprint, left, top } of held) this.copy(imprint.image, left, top);
      return;
    }
    if (overlay?.canvas.width !== width || overlay.canvas.height !== height)
      overlay = { canvas: new OffscreenCanvas(width, height), picture: new ImageData(width, height) };
    const pixels = pixelsOf(overlay.picture);
    pixels.values.fill(0);
    for (const { imprint, left, top } of held.reverse()) copyBeneath(imprint.pixels, pixels, left, top);
    penOf(overlay.canvas).putImageData(overlay.picture, 0, 0);
    this.copy(overlay.canvas, 0, 0);
  }

  private copy(image: ImageBitmap | OffscreenCanvas, left: number, top: number): void {
    const { sharpness } = this;
    this.pen.drawImage(
      image,
      left / sharpness,
      top / sharpness,
      image.width / sharpness,
      image.height / sharpness,
    );
  }
}
