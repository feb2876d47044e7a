import type { Entity } from './entities';

type Provenance = 'console' | 'writes' | 'isContested';

/** Which console wrote what means nothing outside the record, so exports leave it out. */
export function withoutProvenance<E extends Entity & { [Key in Provenance]?: unknown }>({
  console: enteredOn,
  writes,
  isContested,
  ...entity
}: E): Omit<E, Provenance> {
  return entity;
}
