import { useCallback, useEffect, type ReactNode } from 'react';
import { neighbours, seas } from '../../shared/geography/areas';
import { boundariesOf } from '../../shared/geography/boundaries';
import { settlementsOf } from '../../shared/geography/settlements';
import { townName, type Town } from '../../shared/geography/towns';
import type { Language } from '../../shared/text/language';
import { usePreference } from '../app/preferences';
import { useRecord } from '../app/record';
import { borderOutlines, landOutlines } from './base-outlines';
import { useLayer } from './layers';
import { useMap } from './map-store';
import { showOutlines } from './outline-layer';
import { currentPalette } from './palette';
import { shifted, type Sheet } from './Sheet';
import { paneUnderStreets } from './streets/panes';
import { useStreets } from './streets/streets-store';
import { paintOrder, symbolLayerOf, usePainter } from './symbol-layer';

function paintGrid(sheet: Sheet): void {
  const [west, south, east, north] = sheet.extent;
  const step =
    [5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002].find((size) => (east - west) / size > 4) ??
    0.001;
  sheet.pen.globalAlpha = 0.13;
  for (let lon = Math.ceil(west / step) * step; lon < east; lon += step) {
    sheet.line(sheet.spotOf({ lat: south, lon }), sheet.spotOf({ lat: north, lon }), sheet.palette.border);
  }
  for (let lat = Math.ceil(south / step) * step; lat < north; lat += step) {
    sheet.line(sheet.spotOf({ lat, lon: west }), sheet.spotOf({ lat, lon: east }), sheet.palette.border);
  }
  sheet.pen.globalAlpha = 1;
}

function paintPlaceNames(sheet: Sheet, towns: readonly Town[], language: Language): void {
  const smallestShown = 900_000 / 5 ** (sheet.zoom - 5);
  // Far out, a name pushed aside would seem to mark another place.
  const offsets = sheet.zoom < 6 ? [11, -11] : sheet.zoom < 10 ? [11, -11, 22, -22] : [11, -11, 27, -27, 44];
  for (const town of towns) {
    if (town.population < smallestShown && sheet.zoom < 9) break;
    if (!sheet.isInView(town)) continue;
    const spot = sheet.spotOf(town);
    const isCity = town.population > 250_000;
    const style = {
      size: isCity ? 12.5 : 11,
      colour: isCity && sheet.zoom > 6 ? sheet.palette.text : undefined,
    };
    const spots = offsets.map((dy) => shifted(spot, 0, dy));
    const isClear = sheet.isFree(spot, 2);
    if (sheet.label(townName(town)[language], spots, style) && isClear)
      sheet.circle(spot, 2, { fill: sheet.palette.dim });
  }
  if (sheet.zoom > 8) return;
  const abroad = neighbours.features.flatMap(({ properties: { name, label } }) =>
    label ? { name, ...label } : [],
  );
  sheet.pen.globalAlpha = 0.75;
  for (const place of [...seas, ...abroad]) {
    if (sheet.isInView(place))
      sheet.label(place.name[language], [sheet.spotOf(place)], { weight: 400, hasHalo: false });
  }
  sheet.pen.globalAlpha = 1;
}

/** Land, borders and place names: the shipped ones, and those that the centre imported. */
export function BaseMap(): ReactNode {
  const map = useMap();
  const theme = usePreference('theme');
  const language = usePreference('language');
  const borders = useRecord(({ state }) => boundariesOf(state));
  const towns = useRecord(({ state }) => settlementsOf(state));
  const hasStreets = useStreets((streets) => streets.drawn !== null);
  const hasBorders = useLayer('zones');

  useEffect(() => {
    let erasers: (() => void)[] = [];
    // The theme's variables are in place by the next frame.
    const frame = requestAnimationFrame(() => {
      const palette = currentPalette();
      const pane = hasStreets ? paneUnderStreets(map) : undefined;
      erasers = [
        showOutlines(map, hasBorders ? borderOutlines(palette, borders) : [], { isBeneath: true }),
        showOutlines(map, landOutlines(palette, borders), { pane, isBeneath: true }),
      ];
      symbolLayerOf(map).redrawSoon();
    });
    return () => {
      cancelAnimationFrame(frame);
      for (const erase of erasers) erase();
    };
  }, [map, borders, hasBorders, hasStreets, theme]);

  usePainter(paintOrder.grid, paintGrid, useLayer('grid'));
  usePainter(
    paintOrder.towns,
    useCallback((sheet) => paintPlaceNames(sheet, towns, language), [towns, language]),
    useLayer('towns'),
  );
  return null;
}
