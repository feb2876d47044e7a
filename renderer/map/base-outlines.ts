import { macroRegionAreas, neighbours } from '../../shared/geography/areas';
import type { Boundaries } from '../../shared/geography/boundaries';
import { outline, type Outline } from './outline';
import type { Palette } from './palette';

/** Three quiet tints, given so that few neighbouring macro-regions share one. */
const tints = [
  'land',
  'land-alt',
  'land-third',
  'land-alt',
  'land',
  'land',
  'land-third',
  'land-alt',
  'land-third',
  'land-alt',
] as const;

export function landOutlines(palette: Palette, borders: Boundaries): Outline[] {
  // Land is always the shipped shape, as counties may include sea. Its tints would not meet their borders.
  const isTinted = borders.macroRegions === macroRegionAreas;
  return [
    outline(neighbours, { fill: { colour: palette.abroad }, line: { colour: palette.line, width: 1 } }),
    ...macroRegionAreas.features.map((area) =>
      outline(area, { fill: { colour: palette[(isTinted && tints[area.properties.number - 1]) || 'land'] } }),
    ),
  ];
}

export function borderOutlines({ border: colour }: Palette, borders: Boundaries): Outline[] {
  return [
    outline(borders.universities, { line: { colour, width: 0.7, opacity: 0.45, dashes: [2, 4] } }),
    outline(borders.provinces, { line: { colour, width: 0.7, opacity: 0.4 } }),
    outline(borders.macroRegions, { line: { colour, width: 1.4 } }),
  ];
}
