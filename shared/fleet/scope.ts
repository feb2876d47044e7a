import { zoneOf } from '../coding/scheme';

/** A part of the country, as the coding system divides it. */
export type Scope =
  { kind: 'country' } | { kind: 'macro-region'; number: number } | { kind: 'zone'; id: string };

export function isInScope(code: string, scope: Scope): boolean {
  if (scope.kind === 'country') return true;
  return scope.kind === 'zone' ? code.startsWith(scope.id) : zoneOf(code)?.macroRegion === scope.number;
}
