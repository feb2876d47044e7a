import { closeDirections, hasDirectionControls } from '../../shared/text/directions';

const storedTexts = new Map<string, string>();

// A reviver would do the same, but makes reading a national record several times slower.
function asShown(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asShown);
  if (typeof value === 'object' && value !== null) {
    const fields = value as Record<string, unknown>;
    for (const key in fields) {
      const shown = asShown(fields[key]);
      if (shown !== fields[key]) fields[key] = shown;
    }
  }
  if (typeof value !== 'string') return value;
  const shown = closeDirections(value);
  if (shown !== value) storedTexts.set(shown, value);
  return shown;
}

/** Done once, as the record arrives, so that no screen can let a name turn its neighbours round. */
export function parseForShowing(json: string): unknown {
  const value: unknown = JSON.parse(json);
  return hasDirectionControls(json) ? asShown(value) : value;
}

/** For `JSON.stringify`: a text that the operator left alone goes back exactly as it is stored. */
export function asStored(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? (storedTexts.get(value) ?? value) : value;
}
