import type { GeometryCollection } from 'geojson';
import { useEffect, type ReactNode } from 'react';
import { universityAreasOf } from '../../../shared/geography/boundaries';
import { countyKind } from '../../../shared/geography/county';
import { usePreference } from '../../app/preferences';
import { useRecord } from '../../app/record';
import { outline } from '../../map/outline';
import { useMap } from '../../map/map-store';
import { currentPalette, type Palette } from '../../map/palette';
import { usePickedCounty } from './picked';

/** Further out, county lines would crowd the zones' own. */
const COUNTIES_ZOOM = 7;

/** Draws once the theme's variables are in place, which is by the next frame. `draw` returns its undoing. */
function drawSoon(draw: (palette: Palette) => () => void): () => void {
  let undo: (() => void) | undefined;
  const frame = requestAnimationFrame(() => (undo = draw(currentPalette())));
  return () => {
    cancelAnimationFrame(frame);
    undo?.();
  };
}

/** County borders, and the picked county within its university's area. */
export function CountyLayer({ hasBorders }: { hasBorders: boolean }): ReactNode {
  const map = useMap();
  const theme = usePreference('theme');
  const id = usePickedCounty((view) => view.id);
  const counties = useRecord(({ state }) => state.all(countyKind));
  const picked = counties.find((county) => county.id === id);
  const area = useRecord(({ state }) =>
    universityAreasOf(state).features.find(({ properties }) => properties.id === picked?.university),
  );

  useEffect(() => {
    if (!hasBorders || counties.length === 0) return;
    const geometries = counties.map(({ geometry }) => geometry);
    const shapes: GeometryCollection = { type: 'GeometryCollection', geometries };
    return drawSoon((palette) => {
      const lines = outline(shapes, { color: palette.border, weight: 0.6, opacity: 0.2, fill: false });
      const update = (): unknown => (map.getZoom() < COUNTIES_ZOOM ? lines.remove() : lines.addTo(map));
      update();
      map.on('zoomend', update);
      return () => {
        map.off('zoomend', update);
        lines.remove();
      };
    });
  }, [map, counties, hasBorders, theme]);

  useEffect(() => {
    if (!picked || !area) return;
    return drawSoon(({ accent, text }) => {
      const layers = [
        outline(area, { color: accent, weight: 2.2, fillOpacity: 0.08 }).addTo(map),
        outline(picked.geometry, { color: text, weight: 1.8, dashArray: '6 4', fill: false }).addTo(map),
      ];
      return () => layers.forEach((layer) => layer.remove());
    });
  }, [map, picked, area, theme]);

  return null;
}
