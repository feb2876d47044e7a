export const geoLimits = {
  megabytes: 50,
  features: 100_000,
  corners: 3_000_000,
  depth: 64,
} as const;
