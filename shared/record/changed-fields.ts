import { Refusal } from './refusal';

/** An edit records only what differs, so that two people editing different fields both keep their work. */
export function changedFields<Fields extends object>(
  current: Partial<Fields>,
  wanted: Fields,
): Partial<Fields> {
  const changed = Object.entries(wanted).filter(
    ([name, value]) =>
      value !== undefined && JSON.stringify(value) !== JSON.stringify(Reflect.get(current, name) ?? null),
  );
  return Object.fromEntries(changed) as Partial<Fields>;
}

export function requireChange<Fields extends object>(
  current: Partial<Fields>,
  wanted: Fields,
): Partial<Fields> {
  const changed = changedFields(current, wanted);
  if (Object.keys(changed).length === 0) throw new Refusal('command.noChange');
  return changed;
}
