import type { Feature, GeoJSON, Position } from 'geojson';
import {
  Bounds,
  featureGroup,
  LineUtil,
  Point,
  Polygon,
  PolyUtil,
  type FeatureGroup,
  type PathOptions,
} from 'leaflet';
import { cornersInView, projectRing, type Box, type ProjectedRing } from './projected-ring';

/**
 * Leaflet's own polygon projects every corner twice at each zoom, in view or not. This one replaces the two steps
 * that Leaflet's renderer calls, `_project` and `_update`, and leaves the drawing and the stacking to it.
 */
class Outline extends Polygon {
  declare protected _renderer: { _bounds: Bounds };
  declare protected _pxBounds: Bounds;
  declare protected _parts: Point[][];
  declare protected _updatePath: () => void;
  private readonly rings: ProjectedRing[];
  private clippedFor = '';

  constructor(rings: Position[][], style: PathOptions) {
    super([], { ...style, interactive: false });
    this.rings = rings.map(projectRing);
  }

  protected _project(): void {
    const [scale, origin, margin] = [2 ** this._map.getZoom(), this._map.getPixelOrigin(), this.margin()];
    this._pxBounds = new Bounds(
      this.rings.flatMap(({ box: [left, top, right, bottom] }) => [
        new Point(left * scale - margin, top * scale - margin).subtract(origin),
        new Point(right * scale + margin, bottom * scale + margin).subtract(origin),
      ]),
    );
  }

  protected _update(): void {
    if (!this._map) return;
    const [scale, origin, margin] = [2 ** this._map.getZoom(), this._map.getPixelOrigin(), this.margin()];
    const min = this._renderer._bounds.getTopLeft().subtract([margin, margin]);
    const max = this._renderer._bounds.getBottomRight().add([margin, margin]);
    const view: Box = [min.x + origin.x, min.y + origin.y, max.x + origin.x, max.y + origin.y];
    const key = [scale, origin.x, origin.y, ...view].join();
    if (key !== this.clippedFor) {
      this.clippedFor = key;
      this._parts = this.rings
        .map((ring) => cornersInView(ring, scale, view, (x, y) => new Point(x - origin.x, y - origin.y)))
        .map((corners) => LineUtil.simplify(PolyUtil.clipPolygon(corners, new Bounds(min, max), true), 1))
        .filter((part) => part.length > 0);
    }
    this._updatePath();
  }

  /** Room for the stroke, so that the edge where a shape is cut off does not show. */
  private margin(): number {
    return Math.ceil(this.options.weight ?? 0) + 1;
  }
}

type Style = PathOptions | ((feature?: Feature) => PathOptions);

function outlinesOf(shape: GeoJSON, style: Style, feature?: Feature): Outline[] {
  if (shape.type === 'FeatureCollection') return shape.features.flatMap((part) => outlinesOf(part, style));
  if (shape.type === 'Feature') return outlinesOf(shape.geometry, style, shape);
  if (shape.type === 'GeometryCollection')
    return shape.geometries.flatMap((part) => outlinesOf(part, style, feature));
  const rings =
    shape.type === 'Polygon'
      ? shape.coordinates
      : shape.type === 'MultiPolygon'
        ? shape.coordinates.flat()
        : [];
  return rings.length > 0 ? [new Outline(rings, typeof style === 'function' ? style(feature) : style)] : [];
}

/** The areas in a shape, as a layer that takes no clicks. */
export function outline(shape: GeoJSON, style: Style): FeatureGroup {
  return featureGroup(outlinesOf(shape, style));
}
