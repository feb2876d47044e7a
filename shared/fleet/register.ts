import type { Entity, EntityKind, State } from '../record/entities';
import { Refusal } from '../record/refusal';

/** An entry in a centre's own register. Its code, if it has one, is the centre's and not a national one. */
export interface Registered extends Entity {
  code: string;
  retired: boolean;
}

export function requireFreeCode(
  state: State,
  kind: EntityKind<Registered>,
  id: string,
  code: string | undefined,
): void {
  if (code && state.where(kind, 'code', code).some((other) => other.id !== id && !other.retired)) {
    throw new Refusal('register.codeInUse', { code });
  }
}
