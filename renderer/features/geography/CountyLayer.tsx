import type { GeometryCollection } from 'geojson';
import { useEffect, type ReactNode } from 'react';
import { universityAreasOf } from '../../../shared/geography/boundaries';
import { countyKind } from '../../../shared/geography/county';
import { usePreference } from '../../app/preferences';
import { useRecord } from '../../app/record';
import { outline } from '../../map/outline';
import { showOutlines } from '../../map/outline-layer';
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
    return drawSoon(({ border }) => {
      const lines = outline(shapes, {
        line: { colour: border, width: 0.6, opacity: 0.2 },
        fromZoom: COUNTIES_ZOOM,
      });
      return showOutlines(map, [lines]);
    });
  }, [map, counties, hasBorders, theme]);

  useEffect(() => {
    if (!picked || !area) return;
    return drawSoon(({ accent, text }) =>
      showOutlines(map, [
        outline(area, { fill: { colour: accent, opacity: 0.08 }, line: { colour: accent, width: 2.2 } }),
        outline(picked.geometry, { line: { colour: text, width: 1.8, dashes: [6, 4] } }),
      ]),
    );
  }, [map, picked, area, theme]);

  return null;
}
