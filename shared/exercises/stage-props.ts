import { configureCentre } from '../centre/centre';
import { zoneOf } from '../coding/scheme';
import { locate } from '../geography/areas';
import type { Point } from '../geography/point';
import type { CommandInput, CommandType, Draft } from '../record/define';

/** One thing put on the stage: a command, or events that a live record has already passed as valid. */
export type Prop = { command: { type: string; id?: string } } | { drafts: Draft[]; at?: string };

export function prop<Type extends CommandType>(
  { type }: Type,
  fields: CommandInput<Type> & { id?: string },
): Prop {
  return { command: { type, ...fields } };
}

export interface StageProps {
  props: Prop[];
  units: number;
  hospitals: number;
}

export const universitiesOf = (stationCodes: readonly string[]): string[] =>
  stationCodes.flatMap((code) => zoneOf(code)?.universities.map(({ id }) => id) ?? []);

/** The university that answers for a place; the national centre where none does. */
export function centreFor(place: Point): Prop {
  const { macroRegion, university } = locate(place) ?? {};
  return prop(configureCentre, { tier: university ? 'university' : 'national', macroRegion, university });
}
