import { stringify } from 'safe-stable-stringify';
import { Refusal } from './refusal';

/** An edit records only what differs, so that two people editing different fields both keep their work. */
export function changedFields<Fields extends object>(
  current: Partial<Fields>,
  wanted: Fields,
): Partial<Fields> {
  const changed = Object.entries(wanted).filter(
    ([name, value]) =>
      value !== undefined && stringify(value) !== stringify(Reflect.get(current, name) ?? null),
  );
  return Object.fromEntries(changed) as Partial<Fields>;
}

const placeFields = ['lat', 'lon', 'town'];

/** A position changes whole: one edit's latitude with another's longitude is a place that nobody meant. */
export function requireChange<Fields extends object>(
  current: Partial<Fields>,
  wanted: Fields,
): Partial<Fields> {
  const changed = changedFields(current, wanted);
  if (Object.keys(changed).length === 0) throw new Refusal('command.noChange');
  const hasMoved = placeFields.some((name) => name in changed);
  const place = Object.entries(wanted).filter(([name]) => hasMoved && placeFields.includes(name));
  return { ...changed, ...Object.fromEntries(place) };
}
