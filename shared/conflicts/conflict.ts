import { z } from 'zod';
import { defineOpening, type Draft, type Situation } from '../record/define';
import type { Entity, EntityKind, State } from '../record/entities';
import type { Words } from '../text/words';
import { standingWrites, type Write, type Written } from './writes';

export const conflictKinds = [
  'unit',
  'load',
  'tag',
  'hospital',
  'level',
  'post',
  'incident',
  'sitrep',
  'field',
] as const;
type ConflictKind = (typeof conflictKinds)[number];

export type Text = (words: Words) => string;

export interface Side {
  id: string;
  /** The actor is unknown for what was done before its console first linked. */
  by: { console: string; at: string; actor?: string } | undefined;
  did: Text;
}

export interface Remedy {
  id: string;
  label: Text;
  /** It may leave something of the conflict, which then stays listed. */
  isPartial?: boolean;
  /** May throw a Refusal. */
  decide(situation: Situation, reason: string): Draft[];
}

/** What consoles did, unseen by each other, that cannot all stand. Worked out from the state, never stored. */
export interface Conflict {
  /** What it is about, the same on every console. */
  id: string;
  kind: ConflictKind;
  incidentId: string | null;
  title: Text;
  sides: Side[];
  remedies(): Remedy[];
}

const rulingSchema = z.object({
  conflictId: z.string(),
  kind: z.enum(conflictKinds),
  /** The sides that need no more attention. A new side raises the conflict again. */
  sides: z.array(z.string()),
  /** Null if both stand. */
  remedy: z.string().nullable(),
  reason: z.string(),
});

export const rulingKind: EntityKind<Entity & z.infer<typeof rulingSchema>> = { name: 'ruling', revision: 1 };

export const conflictSettled = defineOpening(rulingKind, {
  type: 'conflict.settled',
  data: rulingSchema,
  correctable: 'strike',
  apply: (_, data, { entityId: id }) => ({ id, ...data }),
  describe: ({ kind, remedy, reason }, { words }) =>
    `${words.t(remedy ? 'conflict.log.settled' : 'conflict.log.stand', { kind: words.t(`conflict.kind.${kind}`) })} ${reason}`.trim(),
});

export const makerOf = (entity: Entity): Write | undefined => standingWrites(entity, 'made').at(-1);

export const contested = <E extends Entity>(state: State, kind: EntityKind<E>): readonly E[] =>
  state.where(kind as EntityKind<E & Written>, 'isContested', true);

export const sideOf = (write: Write, did: Text): Side => ({ id: write.id, by: write, did });
