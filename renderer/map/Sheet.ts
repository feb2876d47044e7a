import type { Map as LeafletMap } from 'leaflet';
import type { Point } from '../../shared/geography/point';
import type { Palette } from './palette';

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

type Box = [left: number, top: number, right: number, bottom: number];

const MARGIN = 60;
const textWidths = new Map<string, number>();

export function forgetTextWidths(): void {
  textWidths.clear();
}

/** One drawing of the map's symbols: where things are, what room is taken, and what can be clicked. */
export class Sheet {
  readonly hits: Hit[] = [];
  readonly zoom: number;
  /** West, south, east and north, a little beyond the edges. */
  readonly extent: Box;
  private readonly taken: Box[] = [];

  constructor(
    private readonly map: LeafletMap,
    readonly pen: CanvasRenderingContext2D,
    readonly palette: Palette,
  ) {
    const size = map.getSize();
    const [first, last] = [
      map.containerPointToLatLng([-MARGIN, -MARGIN]),
      map.containerPointToLatLng([size.x + MARGIN, size.y + MARGIN]),
    ];
    this.extent = [first.lng, last.lat, last.lng, first.lat];
    this.zoom = map.getZoom();
  }

  isInView({ lat, lon }: Point): boolean {
    const [west, south, east, north] = this.extent;
    return lon >= west && lon <= east && lat >= south && lat <= north;
  }

  spotOf({ lat, lon }: Point): Spot {
    return this.map.latLngToContainerPoint([lat, lon]);
  }

  isFree({ x, y }: Spot, halfWidth: number, halfHeight = halfWidth): boolean {
    return !this.taken.some(
      ([left, top, right, bottom]) =>
        x + halfWidth > left && x - halfWidth < right && y + halfHeight > top && y - halfHeight < bottom,
    );
  }

  take({ x, y }: Spot, halfWidth: number, halfHeight = halfWidth): void {
    this.taken.push([x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight]);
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
