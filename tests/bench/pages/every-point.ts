// Runs in the browser. The product never shows every point at once, so this has its painters do so.
import { canvas, circleMarker, geoJSON, map as createMap } from 'leaflet';
import { marks } from '../../../renderer/features/fleet/symbols';
import { borderOutlines, landOutlines } from '../../../renderer/map/base-outlines';
import { showOutlines } from '../../../renderer/map/outline-layer';
import { currentPalette } from '../../../renderer/map/palette';
import { SymbolLayer } from '../../../renderer/map/symbol-layer';
import { macroRegionAreas, neighbours, provinces, universityAreas } from '../../../shared/geography/areas';

/** The shapes and styles of base-outlines.ts, as Leaflet's own layers. */
function addLeafletOutlines(map) {
  const make = (shape, style) => geoJSON(shape, { style, interactive: false });
  const { line, abroad, land, border } = currentPalette();
  make(neighbours, { color: line, weight: 1, fillColor: abroad, fillOpacity: 1 }).addTo(map);
  make(macroRegionAreas, { stroke: false, fillColor: land, fillOpacity: 1 }).addTo(map);
  make(universityAreas, { color: border, weight: 0.7, opacity: 0.45, dashArray: '2 4', fill: false }).addTo(
    map,
  );
  make(provinces, { color: border, weight: 0.7, opacity: 0.4, fill: false }).addTo(map);
  make(macroRegionAreas, { color: border, weight: 1.4, fill: false }).addTo(map);
}

const ways = {
  painters(map, points, hasOutlines) {
    const borders = { macroRegions: macroRegionAreas, provinces, universities: universityAreas };
    if (hasOutlines)
      showOutlines(
        map,
        [landOutlines, borderOutlines].flatMap((make) => make(currentPalette(), borders)),
      );
    new SymbolLayer(map).add(0, (sheet) =>
      sheet.inBulk(() => {
        for (const point of points)
          if (sheet.isInView(point)) sheet.stamp(marks[point.kind][point.readiness], sheet.spotOf(point));
      }),
    );
  },
  leaflet(map, points, hasOutlines) {
    if (hasOutlines) addLeafletOutlines(map);
    for (const { lat, lon, half, readiness } of points) {
      const color = currentPalette()[readiness];
      circleMarker([lat, lon], { radius: half, color, weight: 1.5, fillOpacity: 1 }).addTo(map);
    }
  },
};

window.showPoints = (way, points, hasOutlines, { width, height }) => {
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = `width: ${width}px; height: ${height}px`;
  const map = createMap(container, {
    center: [32.5, 53.7],
    zoom: 5.25,
    zoomSnap: 0.25,
    zoomAnimation: false,
    attributionControl: false,
    renderer: canvas(),
  });
  ways[way](map, points, hasOutlines);
};
