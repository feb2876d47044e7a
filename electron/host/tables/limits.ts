export const MEGABYTE = 1024 * 1024;

export const tableLimits = {
  fileMegabytes: 20,
  unpackedMegabytes: 100,
  headerSearchRows: 100,
  listedProblems: 20,
  quotedCharacters: 60,
} as const;
