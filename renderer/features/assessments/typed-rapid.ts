import { estimateNames, MOST_RESOURCES, type RapidAssessment } from '../../../shared/assessments/rapid';
import { vehicleTypes, type VehicleType } from '../../../shared/coding/scheme';
import { figureLimits } from '../../../shared/incidents/figures';
import type { Words } from '../../../shared/text/words';
import { typedLocation, type TypedLocation } from '../../map/LocationField';
import { readNumber, typedNumber, type Typed } from '../../ui/typed-values';

export const textNames = [
  'leader',
  'place',
  'extent',
  'localServices',
  'otherNeeds',
  'commandPost',
  'staging',
  'access',
  'notes',
] as const;
export const countNames = [...estimateNames, 'ambulancesPresent', 'medicalPosts'] as const;
export const timeNames = ['sentAt', 'arrivedAt', 'assessedAt'] as const;
export const needNames = ['needsAir', 'needsFieldHospital'] as const;
export const answers = ['unknown', 'yes', 'no'] as const;
/** Aircraft are asked for apart, and a spare is no kind of need. */
export const neededTypes = vehicleTypes.filter((type) => type !== 'air' && type !== 'spare');

export type CountName = (typeof countNames)[number] | VehicleType;
export type Start = Partial<RapidAssessment> & Pick<RapidAssessment, 'lat' | 'lon' | 'hazard'>;

export function recordOf<Name extends string, Value>(
  names: readonly Name[],
  valueOf: (name: Name) => Value,
): Record<Name, Value> {
  return Object.fromEntries(names.map((name) => [name, valueOf(name)])) as Record<Name, Value>;
}

const answerOf = (value: boolean | null | undefined): (typeof answers)[number] =>
  typeof value === 'boolean' ? (value ? 'yes' : 'no') : 'unknown';

/** An assessment as it stands in the form's boxes. */
type TypedRapid = TypedLocation &
  Record<(typeof textNames)[number] | (typeof timeNames)[number] | CountName, string> &
  Record<(typeof needNames)[number], (typeof answers)[number]> &
  Pick<RapidAssessment, 'team' | 'hazard' | 'specialHazards' | 'isCounted'>;

export const typedRapid = (start: Start, words: Words): TypedRapid => ({
  ...recordOf(textNames, (name) => start[name] ?? ''),
  ...recordOf(countNames, (name) => typedNumber(start[name], words)),
  ...recordOf(vehicleTypes, (type) => typedNumber(start.ambulancesNeeded?.[type], words)),
  ...recordOf(timeNames, (name) => (start[name] ? words.dateTime(start[name]) : '')),
  ...recordOf(needNames, (name) => answerOf(start[name])),
  ...typedLocation(start),
  team: start.team ?? {},
  hazard: start.hazard,
  specialHazards: start.specialHazards ?? [],
  isCounted: start.isCounted ?? true,
});

export function readCount(name: CountName, text: string, words: Words): Typed<number> {
  const max = estimateNames.some((each) => each === name) ? figureLimits.people : MOST_RESOURCES;
  return readNumber(text, { min: 0, max, isWhole: true }, words);
}
