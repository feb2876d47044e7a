import { difference, intersection } from 'polyclip-ts';
import { readProvinceOutlines } from './natural-earth';
import { catchments, contains, disc, merge, withoutSlivers, type Ring, type Shape } from './shapes';
import type { ChosenTown } from './towns';
import transfers from './transfers.json';

type Outlines = Map<string, Shape>;

// A town further out than this is a mistake in the data, or needs a line in transfers.json.
const MAX_MEND_KM = 10;
const TOWN_RADIUS_KM = 3;

function give(outlines: Outlines, to: string, land: Shape): void {
  for (const [id, outline] of outlines) {
    outlines.set(id, id === to ? merge([outline, land]) : difference(outline, land));
  }
}

/** Stretches a province over a town that its simplified border or coast leaves just outside. */
function takeIn(outlines: Outlines, town: ChosenTown, catchment: Shape): void {
  const outline = outlines.get(town.province) ?? [];
  for (let gapKm = 1; gapKm <= MAX_MEND_KM; gapKm++) {
    if (intersection(outline, disc(town, gapKm)).length === 0) continue;
    // Cut to the catchment, so that no neighbouring town changes province.
    give(outlines, town.province, intersection(disc(town, gapKm + TOWN_RADIUS_KM), catchment));
    return;
  }
  throw new Error(`${town.en} is far outside ${town.province}.`);
}

/** Natural Earth's outlines, corrected until every town lies in its own province. */
export function drawProvinces(towns: ChosenTown[]): Outlines {
  const outlines = readProvinceOutlines();
  for (const { from, to, ring } of transfers) {
    give(outlines, to, intersection(outlines.get(from) ?? [], [ring as Ring]));
  }
  const cells = catchments(towns);
  towns.forEach((town, index) => {
    if (!contains(outlines.get(town.province) ?? [], town)) takeIn(outlines, town, cells[index] ?? []);
  });
  // No province holds another, so a hole is only a creek that a stretched coast has closed off.
  const filled = (outline: Shape): Shape => merge(outline.map((rings) => [rings.slice(0, 1)]));
  return new Map([...outlines].map(([id, outline]) => [id, withoutSlivers(filled(outline))]));
}
