const names = [
  'ground',
  'surface',
  'line',
  'edge',
  'text',
  'dim',
  'accent',
  'ready',
  'busy',
  'out',
  'abroad',
  'land',
  'land-alt',
  'land-third',
  'border',
] as const;

export type Palette = Record<(typeof names)[number], string>;

const palettes = new Map<string, Palette>();

/** A canvas cannot use CSS variables, so the theme's are read once for it. */
export function currentPalette(): Palette {
  const root = document.documentElement;
  const scheme = root.dataset.mantineColorScheme ?? '';
  let palette = palettes.get(scheme);
  if (!palette) {
    const style = getComputedStyle(root);
    palette = Object.fromEntries(
      names.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
    ) as Palette;
    palettes.set(scheme, palette);
  }
  return palette;
}
