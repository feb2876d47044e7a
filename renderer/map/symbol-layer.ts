import { DomUtil, type Map as LeafletMap } from 'leaflet';
import { useEffect } from 'react';
import type { EntityKind } from '../../shared/record/entities';
import { useRecord } from '../app/record';
import { blankCanvas } from './blank-canvas';
import { useMap } from './map-store';
import { currentPalette } from './palette';
import { forgetTextWidths, Sheet, type Hit, type Spot } from './Sheet';

export type Painter = (sheet: Sheet) => void;

/** Painters run in this order. Earlier ones get first claim on room for their labels. */
export const paintOrder = { grid: 0, incidents: 10, fleet: 20, names: 30, towns: 40, measure: 90 } as const;

/** Changes to the record redraw at most this often; moving the map redraws at once. */
const REDRAW_MS = 120;

/** All the many small things on the map share one canvas, so that a change costs one pass and no DOM. */
export class SymbolLayer {
  private readonly canvas: HTMLCanvasElement;
  private painters: { order: number; paint: Painter }[] = [];
  private sheet: Sheet | undefined;
  private timer: number | undefined;
  private drawnAt = 0;
  private enlargement = 0;

  constructor(private readonly map: LeafletMap) {
    this.canvas = DomUtil.create('canvas', 'symbols', map.createPane('symbols'));
    map.on('move resize', this.draw).on('unload', () => this.stop());
    document.fonts.addEventListener('loadingdone', this.onFontsLoaded);
  }

  add(order: number, paint: Painter): () => void {
    this.painters = [...this.painters, { order, paint }].sort((a, b) => a.order - b.order);
    this.redrawSoon();
    return () => {
      this.painters = this.painters.filter((painter) => painter.paint !== paint);
      this.redrawSoon();
    };
  }

  /** Draws everything larger by so many steps of zoom, and zooms the map to match, so that it is no more crowded. */
  enlarge(steps: number): void {
    const change = steps - this.enlargement;
    if (change === 0) return;
    this.enlargement = steps;
    this.map.setZoom(this.map.getZoom() + change, { animate: false });
    this.redrawSoon();
  }

  /** Both the spot and the hit are in the map's pixels. */
  hitAt({ x, y }: Spot): Hit | undefined {
    const scale = 2 ** this.enlargement;
    const isUnder = (hit: Hit): boolean => Math.hypot(hit.x - x / scale, hit.y - y / scale) <= hit.radius + 2;
    const hit = this.sheet?.hits.findLast(isUnder) ?? this.sheet?.minorHits.find(isUnder);
    return hit && { ...hit, x: hit.x * scale, y: hit.y * scale, radius: hit.radius * scale };
  }

  redrawSoon(): void {
    this.timer ??= window.setTimeout(this.draw, Math.max(0, this.drawnAt + REDRAW_MS - performance.now()));
  }

  private stop(): void {
    document.fonts.removeEventListener('loadingdone', this.onFontsLoaded);
    // The spent timer stays set, so that nothing schedules another drawing.
    clearTimeout(this.timer);
    this.timer = 0;
  }

  private readonly onFontsLoaded = (): void => {
    forgetTextWidths();
    this.redrawSoon();
  };

  private readonly draw = (): void => {
    const { map, canvas } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    // The first painters must not wait behind a drawing of nothing.
    if (this.painters.length > 0) this.drawnAt = performance.now();
    const { x: width, y: height } = map.getSize();
    const pen = blankCanvas(canvas, width, height);
    DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
    Object.assign(pen, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });
    const scale = 2 ** this.enlargement;
    pen.scale(scale, scale);
    const sheet = new Sheet(map, pen, currentPalette(), scale);
    for (const { paint } of this.painters) paint(sheet);
    this.sheet = sheet;
  };
}

const layers = new WeakMap<LeafletMap, SymbolLayer>();

export function symbolLayerOf(map: LeafletMap): SymbolLayer {
  let layer = layers.get(map);
  if (!layer) layers.set(map, (layer = new SymbolLayer(map)));
  return layer;
}

/** Draws with `paint` from now on; pass a new function to have the map drawn again. */
export function usePainter(order: number, paint: Painter, isShown = true): void {
  const map = useMap();
  useEffect(() => (isShown ? symbolLayerOf(map).add(order, paint) : undefined), [map, order, paint, isShown]);
}

/** Draws the map again when entities of a kind change, without React rendering anything. */
export function useRepaintOn(kind: EntityKind): void {
  const map = useMap();
  useEffect(() => {
    let drawn = useRecord.getState().state.all(kind);
    return useRecord.subscribe(({ state }) => {
      if (state.all(kind) === drawn) return;
      drawn = state.all(kind);
      symbolLayerOf(map).redrawSoon();
    });
  }, [map, kind]);
}
