import type { Map as LeafletMap } from 'leaflet';
import type { Point } from '../../shared/geography/point';
import type { Palette } from './palette';
import { worldX, worldY, type Box } from './projected-ring';

export interface Spot {
  x: number;
  y: number;
}

export interface Hit extends Spot {
  radius: number;
  tooltip(): string;
  open(): void;
}

export interface LabelStyle {
  size?: number;
  weight?: number;
  colour?: string;
  isCode?: boolean;
  hasHalo?: boolean;
  /** Drawn even over something else. */
  isForced?: boolean;
}

const MARGIN = 60;
/** Taken room is filed by squares of this size, so that looking for room does not slow as the map fills. */
const CELL = 64;
const textWidths = new Map<string, number>();

/** By palette, and then by name and sharpness. */
const stamps = new WeakMap<Palette, Map<string, ImageBitmap>>();

export function forgetTextWidths(): void {
  textWidths.clear();
}

function cellsOf([left, top, right, bottom]: Box): number[] {
  const cells = [];
  for (let column = Math.floor(left / CELL); column * CELL <= right; column += 1) {
    for (let row = Math.floor(top / CELL); row * CELL <= bottom; row += 1) cells.push(column * 1024 + row);
  }
  return cells;
}

/** One drawing of the map's symbols: where things are, what room is taken, and what can be clicked. */
export class Sheet {
  readonly hits: Hit[] = [];
  readonly zoom: number;
  /** West, south, east and north, a little beyond the edges. */
  readonly extent: Box;
  private readonly taken = new Map<number, Box[]>();
  /** The map's pixels to one of zoom 0, and where its top left corner is in them. */
  private readonly world: Spot & { factor: number };
  private readonly stampsUsed = new Map<string, ImageBitmap>();
  private sharpness: number | undefined;

  constructor(
    private readonly map: LeafletMap,
    readonly pen: CanvasRenderingContext2D,
    readonly palette: Palette,
    /** How many of the map's pixels one of the sheet's is. Spots and `zoom` allow for it. */
    private readonly scale = 1,
  ) {
    const size = map.getSize();
    const [first, last] = [
      map.containerPointToLatLng([-MARGIN, -MARGIN]),
      map.containerPointToLatLng([size.x + MARGIN, size.y + MARGIN]),
    ];
    this.extent = [first.lng, last.lat, last.lng, first.lat];
    this.zoom = map.getZoom() - Math.log2(scale);
    const { x, y } = map.containerPointToLayerPoint([0, 0]).add(map.getPixelOrigin());
    this.world = { x, y, factor: 2 ** map.getZoom() };
  }

  isInView({ lat, lon }: Point): boolean {
    const [west, south, east, north] = this.extent;
    return lon >= west && lon <= east && lat >= south && lat <= north;
  }

  spotOf({ lat, lon }: Point): Spot {
    const { x, y, factor } = this.world;
    return {
      x: (Math.round(worldX(lon) * factor) - x) / this.scale,
      y: (Math.round(worldY(lat) * factor) - y) / this.scale,
    };
  }

  isFree({ x, y }: Spot, halfWidth: number, halfHeight = halfWidth): boolean {
    const overlaps = ([left, top, right, bottom]: Box): boolean =>
      x + halfWidth > left && x - halfWidth < right && y + halfHeight > top && y - halfHeight < bottom;
    return !cellsOf([x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight]).some((cell) =>
      this.taken.get(cell)?.some(overlaps),
    );
  }

  take({ x, y }: Spot, halfWidth: number, halfHeight = halfWidth): void {
    const box: Box = [x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight];
    for (const cell of cellsOf(box)) {
      const boxes = this.taken.get(cell);
      if (boxes) boxes.push(box);
      else this.taken.set(cell, [box]);
    }
  }

  addHit(hit: Hit): void {
    this.hits.push(hit);
    this.take(hit, hit.radius);
  }

  /** Writes centred text at the first of the spots where there is room, and says whether there was any. */
  label(
    text: string,
    spots: readonly Spot[],
    { size = 11, weight = 500, colour, isCode, isForced, hasHalo = true }: LabelStyle = {},
  ): boolean {
    const { pen, palette } = this;
    const font = `${weight} ${size}px ${isCode ? '"IBM Plex Mono", ' : ''}Vazirmatn`;
    let width = textWidths.get(font + text);
    if (width === undefined) {
      pen.font = font;
      textWidths.set(font + text, (width = pen.measureText(text).width));
    }
    const spot = spots.find((candidate) => isForced || this.isFree(candidate, width / 2 + 2, size / 2));
    if (!spot) return false;
    this.take(spot, width / 2 + 2, size / 2 + 1);
    pen.font = font;
    pen.direction = /[\u0600-\u06ff]/.test(text) ? 'rtl' : 'ltr';
    pen.lineWidth = 3;
    pen.strokeStyle = palette.land;
    if (hasHalo) pen.strokeText(text, spot.x, spot.y);
    pen.fillStyle = colour ?? palette.dim;
    pen.fillText(text, spot.x, spot.y);
    return true;
  }

  /** For a mark that comes by the thousand: `paint` draws it once, within `reach` of its spot, and the rest are copies. */
  stamp(name: string, { x, y }: Spot, reach: number, paint: (sheet: Sheet, spot: Spot) => void): void {
    const sharpness = (this.sharpness ??= this.pen.getTransform().a);
    let image = this.stampsUsed.get(name);
    if (!image) this.stampsUsed.set(name, (image = this.stampOf(name, reach, sharpness, paint)));
    // On whole pixels of the screen, a copy is not blurred.
    const { width } = image;
    const left = (Math.round(x * sharpness) - width / 2) / sharpness;
    const top = (Math.round(y * sharpness) - width / 2) / sharpness;
    this.pen.drawImage(image, left, top, width / sharpness, width / sharpness);
  }

  private stampOf(
    name: string,
    reach: number,
    sharpness: number,
    paint: (sheet: Sheet, spot: Spot) => void,
  ): ImageBitmap {
    const made = stamps.get(this.palette) ?? new Map<string, ImageBitmap>();
    stamps.set(this.palette, made);
    const known = made.get(`${name} ${sharpness}`);
    if (known) return known;
    const half = Math.ceil(reach * sharpness);
    const canvas = new OffscreenCanvas(2 * half, 2 * half);
    // It lacks only the drawing of focus rings.
    const pen = canvas.getContext('2d') as unknown as CanvasRenderingContext2D;
    pen.setTransform(sharpness, 0, 0, sharpness, half, half);
    pen.lineJoin = 'round';
    paint(new Sheet(this.map, pen, this.palette, this.scale), { x: 0, y: 0 });
    // A bitmap is copied faster than a canvas.
    const image = canvas.transferToImageBitmap();
    made.set(`${name} ${sharpness}`, image);
    return image;
  }

  circle(
    { x, y }: Spot,
    radius: number,
    { fill, stroke, width = 1 }: { fill?: string; stroke?: string; width?: number },
  ): void {
    this.pen.beginPath();
    this.pen.arc(x, y, radius, 0, 2 * Math.PI);
    this.finish(fill, stroke, width);
  }

  square(
    { x, y }: Spot,
    half: number,
    { fill, stroke, width = 1 }: { fill?: string; stroke?: string; width?: number },
  ): void {
    this.pen.beginPath();
    this.pen.roundRect(x - half, y - half, 2 * half, 2 * half, 2);
    this.finish(fill, stroke, width);
  }

  line(from: Spot, to: Spot, stroke: string, width = 1): void {
    this.pen.beginPath();
    this.pen.moveTo(from.x, from.y);
    this.pen.lineTo(to.x, to.y);
    this.finish(undefined, stroke, width);
  }

  /** A line that passes under whatever is already drawn. */
  lineBeneath(from: Spot, to: Spot, stroke: string): void {
    this.pen.globalCompositeOperation = 'destination-over';
    this.line(from, to, stroke);
    this.pen.globalCompositeOperation = 'source-over';
  }

  finish(fill: string | undefined, stroke: string | undefined, width: number): void {
    const { pen } = this;
    if (fill) {
      pen.fillStyle = fill;
      pen.fill();
    }
    if (stroke) {
      pen.strokeStyle = stroke;
      pen.lineWidth = width;
      pen.stroke();
    }
  }
}

export const shifted = ({ x, y }: Spot, dx: number, dy: number): Spot => ({ x: x + dx, y: y + dy });
