import { figureLimits } from '../../../shared/incidents/figures';
import { countBy, countFields, tolls, type CountField, type Toll } from '../../../shared/reports/count';
import type { ReportedArea } from '../../../shared/reports/unit-report';
import type { Words } from '../../../shared/text/words';
import { readNumber, typedNumber, type Typed } from '../../ui/typed-values';

export const singleBoxes = ['received', 'diedAfterHandover', 'affected'] as const;
export type Box = `${Toll}.${CountField}` | (typeof singleBoxes)[number];

/** An area's boxes as they are typed. */
export type TypedArea = { area: string } & Partial<Record<Box, string>>;

const boxes: Box[] = [
  ...tolls.flatMap((toll) => countFields.map((field): Box => `${toll}.${field}`)),
  ...singleBoxes,
];

export const readBox = (typed: TypedArea, box: Box, words: Words): Typed<number> =>
  readNumber(typed[box] ?? '', { min: 0, max: figureLimits.people, isWhole: true }, words);

export const isReadable = (typed: TypedArea, words: Words): boolean =>
  boxes.every((box) => !readBox(typed, box, words).error);

export const isBlank = (typed: TypedArea): boolean =>
  Object.values(typed).every((text) => text.trim() === '');

export function readArea(typed: TypedArea, words: Words): ReportedArea {
  const value = (box: Box): number | undefined => readBox(typed, box, words).value;
  return {
    area: typed.area,
    deaths: countBy((field) => value(`deaths.${field}`) ?? 0),
    injured: countBy((field) => value(`injured.${field}`) ?? 0),
    received: value('received') ?? 0,
    diedAfterHandover: value('diedAfterHandover') ?? 0,
    affected: value('affected') ?? null,
  };
}

export function typeArea(
  area: Pick<ReportedArea, 'area' | Toll> & Partial<ReportedArea>,
  words: Words,
): TypedArea {
  const values = [
    ...tolls.flatMap((toll) => countFields.map((field) => [`${toll}.${field}`, area[toll][field]] as const)),
    ...singleBoxes.map((box) => [box, area[box]] as const),
  ];
  return {
    area: area.area,
    ...Object.fromEntries(
      values.flatMap(([box, value]) => (value ? [[box, typedNumber(value, words)]] : [])),
    ),
  };
}
