import type { Entity, EntityKind, State } from '../record/entities';
import type { Named } from '../record/fields';
import { Refusal } from '../record/refusal';

/** An entry in a centre's own register. Its code, if it has one, is the centre's and not a national one. */
export interface Registered extends Entity, Named {
  phone: string;
  code: string;
  retired: boolean;
}

export const registeredNames = ({ retired, name, nameEn, code, phone }: Registered): string[] =>
  retired ? [] : [name, nameEn, code, phone];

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
