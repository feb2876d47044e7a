import type { Map as LeafletMap } from 'leaflet';
import type { Point } from '../../shared/geography/point';
import type { Palette } from './palette';
import { worldX, worldY, type Box } from './projected-ring';
import { Room } from './room';
import { makeImprint, Stamper, type Imprint } from './Stamper';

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

/** A mark that comes by the hundred: it is painted once, and the rest are copies. Keep it, as its identity is its name. */
export interface Stamp {
  /** How far from its spot it may paint. */
  reach: number;
  paint(sheet: Sheet, spot: Spot): void;
}

const MARGIN = 60;
const textWidths = new Map<string, number>();

/** Each stamp as it last looked. */
const imprints = new WeakMap<Stamp, Imprint & { palette: Palette; sharpness: number }>();

export function forgetTextWidths(): void {
  textWidths.clear();
}

/** One drawing of the map's symbols: where things are, what room is taken, and what can be clicked. */
export class Sheet {
  readonly hits: Hit[] = [];
  /** These take no room, and give way to any of `hits`. */
  readonly minorHits: Hit[] = [];
  readonly zoom: number;
  /** West, south, east and north, a little beyond the edges. */
  readonly extent: Box;
  private readonly room = new Room();
  /** The map's pixels to one of zoom 0, and where its top left corner is in them. */
  private readonly world: Spot & { factor: number };
  private readonly stamper: Stamper;
  private font = '';
  private direction: CanvasDirection | undefined;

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
    this.stamper = new Stamper(pen);
    this.world = { x, y, factor: 2 ** map.getZoom() };
  }

  isInView({ lat, lon }: Point): boolean {
    const { extent } = this;
    return lon >= extent[0] && lat >= extent[1] && lon <= extent[2] && lat <= extent[3];
  }

  spotOf({ lat, lon }: Point): Spot {
    const { x, y, factor } = this.world;
    return {
      x: (Math.round(worldX(lon) * factor) - x) / this.scale,
      y: (Math.round(worldY(lat) * factor) - y) / this.scale,
    };
  }

  isFree({ x, y }: Spot, halfWidth: number, halfHeight = halfWidth): boolean {
    return this.room.isFree(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
  }

  take({ x, y }: Spot, halfWidth: number, halfHeight = halfWidth): void {
    this.room.take(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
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
      this.setType(font, text);
      textWidths.set(font + text, (width = pen.measureText(text).width));
    }
    const spot = spots.find((candidate) => isForced || this.isFree(candidate, width / 2 + 2, size / 2));
    if (!spot) return false;
    this.take(spot, width / 2 + 2, size / 2 + 1);
    this.setType(font, text);
    if (hasHalo) {
      pen.lineWidth = 3;
      pen.strokeStyle = palette.land;
      pen.strokeText(text, spot.x, spot.y);
    }
    pen.fillStyle = colour ?? palette.dim;
    pen.fillText(text, spot.x, spot.y);
    return true;
  }

  /** Setting either is slow, even to what it was. So `label` must not come between a `save` and its `restore`. */
  private setType(font: string, text: string): void {
    const direction = /[\u0600-\u06ff]/.test(text) ? 'rtl' : 'ltr';
    if (font !== this.font) this.pen.font = this.font = font;
    if (direction !== this.direction) this.pen.direction = this.direction = direction;
  }

  stamp(stamp: Stamp, { x, y }: Spot): void {
    const { palette, stamper } = this;
    const { sharpness } = stamper;
    let imprint = imprints.get(stamp);
    if (imprint?.palette !== palette || imprint.sharpness !== sharpness) {
      const made = makeImprint(stamp.reach, sharpness, (pen) =>
        stamp.paint(new Sheet(this.map, pen, palette, this.scale), { x: 0, y: 0 }),
      );
      imprints.set(stamp, (imprint = { ...made, palette, sharpness }));
    }
    stamper.put(imprint, x, y);
  }

  /** For stamps by the thousand. `work` should draw nothing else, as they are all drawn when it ends. */
  inBulk(work: () => void): void {
    this.stamper.inBulk(work);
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
