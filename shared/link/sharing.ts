import { extentKind } from '../archive/extent';
import { fixKind } from '../fleet/position';
import type { EntityKind } from '../record/entities';
import { peerKind } from '../record/here';
import { entityKinds } from '../registry';
import { linkStatusKind, thisConsoleKind } from './status';

export type Sharing = 'shared' | 'personal' | 'local';

/** Kinds that a window holds and no event makes. */
export const pseudoKinds: readonly string[] = [
  peerKind,
  thisConsoleKind,
  linkStatusKind,
  fixKind,
  extentKind,
].map(({ name }) => name);

function classify({ isLocal, isControllers, isPersonal }: EntityKind): Sharing {
  if (isLocal || isControllers) return 'local';
  return isPersonal ? 'personal' : 'shared';
}

const byKind = new Map<string, Sharing>([
  ...entityKinds.map((kind) => [kind.name, classify(kind)] as const),
  ...pseudoKinds.map((name) => [name, 'local'] as const),
]);

export const isKnownKind = (kindName: string): boolean => byKind.has(kindName);

/** A kind from a newer release is shared: that release would not have sent it otherwise. */
export const sharingOf = (kindName: string): Sharing => byKind.get(kindName) ?? 'shared';
