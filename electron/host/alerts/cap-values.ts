import { z } from 'zod';
import { pointSchema, type Point } from '../../../shared/geography/point';
import type { Hazard } from '../../../shared/incidents/incident';
import { typedInstant } from '../../../shared/record/fields';
import { Refusal } from '../../../shared/record/refusal';
import type { Area, Message } from '../../../shared/warnings/bulletin';
import { excerpt } from '../tables/problems';

const HALF_THE_EARTH_KM = 20_000;

export const badValue = (element: string, value: string): Refusal =>
  value === ''
    ? new Refusal('alerts.missing', { element })
    : new Refusal('alerts.value', { element, value: excerpt(value) });

export function readChoice<Option extends string>(
  element: string,
  text: string,
  options: readonly Option[],
): Option {
  const found = options.find((option) => option.toLowerCase() === text.toLowerCase());
  if (!found) throw badValue(element, text);
  return found;
}

/** "Z" is forbidden but unmistakable. A time with no offset could be any, and is refused. */
export function readTime(element: string, text: string): string {
  const { data } = typedInstant.safeParse(text);
  if (data) return data;
  throw text ? new Refusal('alerts.time', { element, value: excerpt(text) }) : badValue(element, text);
}

const decimal = z
  .string()
  .regex(/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i)
  .transform(Number);
const partsOf = (text: string): string[] => text.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').split(' ');

function readPair(element: string, text: string): Point {
  // Some senders add a height.
  const [lat, lon, ...rest] = text.split(',').map((part) => decimal.safeParse(part).data);
  const { data } = pointSchema.safeParse({ lat, lon });
  if (!data || rest.length > 1) throw badValue(element, text);
  return data;
}

export function readPolygon(text: string): Area {
  const corners = partsOf(text).map((pair) => readPair('polygon', pair));
  if (corners[0]?.lat === corners.at(-1)?.lat && corners[0]?.lon === corners.at(-1)?.lon) corners.pop();
  if (corners.length < 3) throw badValue('polygon', text);
  return { corners };
}

export function readCircle(text: string): Area {
  const [pair = '', radius, ...rest] = partsOf(text);
  const km = decimal.safeParse(radius).data;
  if (km === undefined || km < 0 || km > HALF_THE_EARTH_KM || rest.length > 0) throw badValue('circle', text);
  return { centre: readPair('circle', pair), km };
}

export function readReferences(text: string): Message['references'] {
  if (text === '') return [];
  return partsOf(text).map((reference) => {
    const [sender, identifier] = reference.split(',');
    if (!sender || !identifier) throw badValue('references', reference);
    return { sender, identifier };
  });
}

export function middleOf(area: Area): Point {
  if ('centre' in area) return area.centre;
  const mean = (axis: keyof Point): number =>
    area.corners.reduce((sum, corner) => sum + corner[axis], 0) / area.corners.length;
  return { lat: mean('lat'), lon: mean('lon') };
}

// CAP leaves the event's name free. The first match wins.
const hazardWords: [Hazard, RegExp][] = [
  ['earthquake', /earthquake|séisme|زلزله|زم[یي]ن.?لرزه/i],
  ['flood', /flood|tsunami|inondation|س[یي]ل|سونامی|آب.?گرفتگی/i],
  ['storm', /storm|wind|cyclone|hurricane|typhoon|tornado|blizzard|[طت]وفان|کولاک|تندباد/i],
  ['explosion', /explosion|blast|انفجار/i],
  ['fire', /fire|آتش.?سوزی|حریق/i],
  ['radiological', /radiolog|radiation|nuclear|پرتو|هسته.?ای/i],
  ['chemical', /chemical|hazardous material|شیمیایی/i],
  ['outbreak', /outbreak|epidemic|pandemic|همه.?گیری/i],
  ['collapse', /collapse|آوار/i],
];

export function hazardNamed(event: string): Hazard {
  return hazardWords.find(([, words]) => words.test(event))?.[0] ?? 'other';
}
