import { stripDirectionMarks, toLatinDigits, toPersianLetters } from '../text/normalize';
import { roundPoint, type Point } from './point';

export type Axis = keyof Point;

const LONGEST_TEXT = 200;
const MARKS = ['°', "'", '"'];
const HEMISPHERES: Record<string, { axis: Axis; sign: number }> = {
  N: { axis: 'lat', sign: 1 },
  S: { axis: 'lat', sign: -1 },
  E: { axis: 'lon', sign: 1 },
  W: { axis: 'lon', sign: -1 },
};

const SPELLINGS: [RegExp, string][] = [
  [/شمالی?|NORTH/g, 'N'],
  [/جنوبی?|SOUTH/g, 'S'],
  [/شرقی?|EAST/g, 'E'],
  [/غربی?|WEST/g, 'W'],
  [/درجه|[º˚]/g, '°'],
  [/دقیقه|[′’‘´`]/g, "'"],
  [/ثانیه|[″”“]|''/g, '"'],
  [/(?<=\d)[٫/](?=\d)/g, '.'],
  [/−/g, '-'],
  [/،/g, ','],
  [/[()[\]\u200cو]/g, ' '],
];

const isNumber = (token = ''): boolean => /\d/.test(token);

/** Numbers, marks, hemispheres and separators; nothing if there is anything else. */
function tokensOf(typed: string): string[] {
  if (typed.length > LONGEST_TEXT) return [];
  let text = toPersianLetters(toLatinDigits(stripDirectionMarks(typed))).toUpperCase();
  for (const [pattern, plain] of SPELLINGS) text = text.replace(pattern, plain);
  if (!text.includes('.')) text = text.replace(/(?<=\d),(?=\d)/g, '.');
  const tokens = text.replace(/[;؛]/g, ',').match(/[-+]?\d[\d.+-]*|\S/g) ?? [];
  return tokens.every((token) => /^([-+]?\d+(\.\d*)?|[°'"NSEW,])$/.test(token)) ? tokens : [];
}

function angleOf(tokens: readonly string[], axis: Axis): number | undefined {
  const rest = [...tokens];
  const letter = HEMISPHERES[rest[0] ?? ''] ? rest.shift() : HEMISPHERES[rest.at(-1) ?? ''] && rest.pop();
  const hemisphere = HEMISPHERES[letter ?? ''];
  const parts: string[] = [];
  while (isNumber(rest[0]) && parts.length < MARKS.length) {
    parts.push(rest.shift() ?? '');
    if (rest[0] === MARKS[parts.length - 1]) rest.shift();
  }
  const [degrees, ...sixtieths] = parts;
  if (degrees === undefined || rest.length > 0) return undefined;
  if (hemisphere && (hemisphere.axis !== axis || degrees.startsWith('-'))) return undefined;
  // Only the last part may have a fraction.
  if (parts.slice(0, -1).some((part) => part.includes('.'))) return undefined;
  if (sixtieths.some((part) => /^[-+]/.test(part) || Number(part) >= 60)) return undefined;
  const size = parts.reduce((sum, part, index) => sum + Math.abs(Number(part)) / 60 ** index, 0);
  return size * (hemisphere?.sign ?? (degrees.startsWith('-') ? -1 : 1));
}

/** Degrees, from decimal degrees, degrees and minutes, or degrees, minutes and seconds. The caller checks the range. */
export function parseAxis(typed: string, axis: Axis): number | undefined {
  return angleOf(tokensOf(typed), axis);
}

/** Where the second axis begins: at a separator, by a hemisphere or a degree mark, or else halfway. */
function halvesOf(tokens: string[]): [string[], string[]] | undefined {
  const cut = (at: number, gap = 0): [string[], string[]] => [tokens.slice(0, at), tokens.slice(at + gap)];
  const placesOf = (test: (token: string) => boolean): number[] =>
    tokens.flatMap((token, index) => (test(token) ? index : []));
  if (tokens.includes(',')) return cut(tokens.indexOf(','), 1);
  const [firstLetter, secondLetter] = placesOf((token) => token in HEMISPHERES);
  if (firstLetter !== undefined && secondLetter !== undefined)
    return cut(firstLetter === 0 ? secondLetter : firstLetter + 1);
  if (firstLetter !== undefined) return undefined;
  const secondDegrees = placesOf((token) => token === '°')[1];
  if (secondDegrees !== undefined) return cut(secondDegrees - 1);
  // Two bare whole numbers are likelier a radio code, and "34 18.6" is one axis.
  if (tokens.length === 2 && !tokens[0]?.includes('.')) return undefined;
  const numbers = placesOf(isNumber);
  const middle = numbers[numbers.length / 2];
  return middle === undefined || (numbers.length === 2 && tokens.includes('°')) ? undefined : cut(middle);
}

/** A latitude and a longitude, in that order unless their hemispheres say otherwise. */
export function parsePoint(typed: string): Point | undefined {
  const halves = halvesOf(tokensOf(typed));
  if (!halves) return undefined;
  const [first, second] = halves;
  const read = (latTokens: string[], lonTokens: string[]): Point | undefined => {
    const [lat, lon] = [angleOf(latTokens, 'lat'), angleOf(lonTokens, 'lon')];
    if (lat === undefined || lon === undefined) return undefined;
    return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? roundPoint({ lat, lon }) : undefined;
  };
  const isLettered = halves.flat().some((token) => token in HEMISPHERES);
  return read(first, second) ?? (isLettered ? read(second, first) : undefined);
}

function formatMinutes(angle: number, [positive, negative]: string): string {
  const thousandths = Math.round(Math.abs(angle) * 60_000);
  const minutes = ((thousandths % 60_000) / 1000).toFixed(3).padStart(6, '0');
  return `${Math.floor(thousandths / 60_000)}°${minutes}′${angle < 0 ? negative : positive}`;
}

/** Degrees and decimal minutes, as pilots and hand-held receivers give them. */
export function formatDegreesMinutes({ lat, lon }: Point): string {
  return `${formatMinutes(lat, 'NS')} ${formatMinutes(lon, 'EW')}`;
}
