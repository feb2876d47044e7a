import type { Omission } from '../../../shared/geography/basemap';
import { locate, readWhole, type Supply } from './supply';

const DEFAULT_FONTS = ['Open Sans Regular', 'Arial Unicode MS Regular'];
/** Joined Persian letters are drawn from Unicode's two blocks of presentation forms. */
const PERSIAN_RANGES = ['64256-64511', '65024-65279'];
/** A file for a range that the font lacks holds only the names of the font and the range. */
const EMPTY_RANGE_BYTES = 100;

/** A server merges a stack of fonts. A folder cannot, so the first font with letters in the range serves. */
export async function readGlyphs(
  supply: Supply,
  template: string,
  stack: string,
  range: string,
): Promise<Buffer | undefined> {
  for (const font of new Set([stack, ...stack.split(',')])) {
    const reference = template.replace('{fontstack}', encodeURIComponent(font)).replace('{range}', range);
    const bytes = await readWhole(supply, locate(supply, reference));
    if (bytes && bytes.length > EMPTY_RANGE_BYTES) return bytes;
  }
  return undefined;
}

export async function missingFonts(
  supply: Supply,
  template: string,
  layouts: Record<string, unknown>[],
): Promise<Omission[]> {
  const stacks = layouts
    .filter((layout) => layout['text-field'])
    .map((layout) => layout['text-font'] ?? DEFAULT_FONTS)
    // A font chosen by an expression is known only when it is drawn.
    .filter((fonts) => Array.isArray(fonts) && fonts.every((font) => typeof font === 'string'))
    .map((fonts) => fonts.join(','));
  const omissions: Omission[] = [];
  for (const name of new Set(stacks)) {
    const [latin, ...persian] = await Promise.all(
      ['0-255', ...PERSIAN_RANGES].map((range) => readGlyphs(supply, template, name, range)),
    );
    if (!persian.every(Boolean)) omissions.push({ kind: latin ? 'persian' : 'font', name });
  }
  return omissions;
}

/** `suffix` is such as `@2x.png`. A sheet of single density stands in for a missing double one. */
export async function readSprite(
  supply: Supply,
  sprite: string,
  suffix: string,
): Promise<Buffer | undefined> {
  const read = (ending: string): Promise<Buffer | undefined> =>
    readWhole(supply, locate(supply, sprite.replace(/(?=\?)|$/, ending)));
  return (await read(suffix)) ?? (suffix.startsWith('@2x') ? read(suffix.slice('@2x'.length)) : undefined);
}
