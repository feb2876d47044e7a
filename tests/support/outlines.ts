export function box(west, south, east, north) {
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return { type: 'MultiPolygon', coordinates: [[ring]] };
}

export const square = (west, south, side) => box(west, south, west + side, south + side);

export const feature = (geometry, properties) => ({ type: 'Feature', geometry, properties });

export const featureFile = (features) => Buffer.from(JSON.stringify({ type: 'FeatureCollection', features }));

/** Made-up counties that between them hold every shipped town of Semnan province. */
export const semnanCounties = [
  feature(box(51.9, 34.3, 53.9, 36.1), { name: 'سمنان', name_en: 'Semnan', province: 'IR-20' }),
  feature(box(53.9, 34.3, 54.7, 36.5), { name: 'دامغان', name_en: 'Damghan', province: 'IR-20' }),
  feature(box(54.7, 34.3, 57, 36.9), { name: 'شاهرود', name_en: 'Shahroud', province: 'IR-20' }),
];
