import { DomUtil, Point, type Map as LeafletMap } from 'leaflet';
import { blankCanvas } from './blank-canvas';
import { paintOutline, type Outline } from './outline';
import type { Box } from './projected-ring';

/** While the map is panned, this share of the view is drawn beyond each edge, so that most moves draw nothing. */
const PAN_MARGIN = 0.4;

const holds = (outer: Box, inner: Box): boolean =>
  outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
const meets = (a: Box, b: Box): boolean => a[0] < b[2] && a[1] < b[3] && a[2] > b[0] && a[3] > b[1];

/** The outlines of one pane, on one canvas. Leaflet's own would project and simplify every corner at each zoom. */
class OutlineLayer {
  private readonly canvas = DomUtil.create('canvas', 'outlines');
  private groups: (readonly Outline[])[] = [];
  private drawn: { zoom: number; box: Box; sharpness: number } | undefined;
  private isStopped = false;

  constructor(
    private readonly map: LeafletMap,
    private readonly pane: HTMLElement,
  ) {
    map.on('move resize', this.follow).on('unload', () => (this.isStopped = true));
    this.canvas.addEventListener('contextrestored', () => this.redrawSoon());
  }

  add(group: readonly Outline[], isBeneath: boolean): () => void {
    this.groups = isBeneath ? [group, ...this.groups] : [...this.groups, group];
    this.redrawSoon();
    return () => {
      this.groups = this.groups.filter((other) => other !== group);
      this.redrawSoon();
    };
  }

  private redrawSoon(): void {
    this.drawn = undefined;
    queueMicrotask(this.follow);
  }

  private readonly follow = (): void => {
    const { map, canvas } = this;
    if (this.isStopped || this.groups.length === 0) return canvas.remove();
    if (!canvas.parentNode) this.pane.append(canvas);
    const [zoom, size, origin] = [map.getZoom(), map.getSize(), map.getPixelOrigin()];
    const { x, y } = map.containerPointToLayerPoint([0, 0]).add(origin).round();
    const view: Box = [x, y, x + size.x, y + size.y];
    const isCurrent = this.drawn?.zoom === zoom && this.drawn.sharpness === devicePixelRatio;
    let box = isCurrent ? this.drawn?.box : undefined;
    if (!box || !holds(box, view)) {
      const margin = size.multiplyBy(box && meets(box, view) ? PAN_MARGIN : 0).round();
      box = [x - margin.x, y - margin.y, view[2] + margin.x, view[3] + margin.y];
      const pen = blankCanvas(canvas, box[2] - box[0], box[3] - box[1]);
      for (const shown of this.groups.flat())
        if (zoom >= (shown.fromZoom ?? 0)) paintOutline(pen, shown, 2 ** zoom, box);
      this.drawn = { zoom, box, sharpness: devicePixelRatio };
    }
    DomUtil.setPosition(canvas, new Point(box[0], box[1]).subtract(origin));
  };
}

const layers = new WeakMap<HTMLElement, OutlineLayer>();

/** Shows outlines over those already there, or beneath them, and returns how to take them away. */
export function showOutlines(
  map: LeafletMap,
  outlines: readonly Outline[],
  { pane = map.getPanes().overlayPane, isBeneath = false } = {},
): () => void {
  let layer = layers.get(pane);
  if (!layer) layers.set(pane, (layer = new OutlineLayer(map, pane)));
  return layer.add(outlines, isBeneath);
}
