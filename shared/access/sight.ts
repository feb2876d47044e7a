import { toLogEntry, type LogEntry, type LogSource } from '../log/entry';
import { CORRECTION } from '../record/corrections';
import type { Change } from '../record/entities';
import { splitStream, type RecordEvent } from '../record/event';
import { controllersKinds, entityKinds, eventTypeOf } from '../registry';
import type { Words } from '../text/words';
import { hiddenKindsFor, may, type Right } from './rights';
import { roles, type Role } from './roles';

export const WITHHELD = '…';

/** What is typed freely about one patient may name them, so it goes only where their identity does. */
const freeText: Record<string, { right: Right; fields: readonly string[] }> = {
  card: { right: 'casualtyIdentities', fields: ['account', 'findings', 'treatment', 'reason'] },
  casualty: { right: 'casualtyIdentities', fields: ['reason'] },
  load: { right: 'casualtyIdentities', fields: ['reason'] },
  // Two people under one tag are told apart by who they are.
  ruling: { right: 'casualtyIdentities', fields: ['reason'] },
  call: { right: 'callIdentities', fields: ['advice', 'cancelAsked', 'note', 'reason'] },
  mission: { right: 'callIdentities', fields: ['note', 'reason'] },
  // Not about a patient, but it may quote the hub's address.
  'link-status': { right: 'administer', fields: ['detail'] },
};

/** What one reader is sent of a record. Readers with the same `key` are sent the same. */
export interface Sight {
  key: string;
  hiddenKinds: readonly string[];
  /** Kinds whose free text is withheld. */
  maskedKinds: readonly string[];
}

export function sightOf(held: readonly Role[], asController = false): Sight {
  const hiddenKinds = [...new Set([...hiddenKindsFor(held), ...(asController ? [] : controllersKinds)])];
  const maskedKinds = Object.entries(freeText).flatMap(([kind, { right }]) => (may(held, right) ? [] : kind));
  return { key: `${hiddenKinds.join()} ${maskedKinds.join()}`, hiddenKinds, maskedKinds };
}

/** That of the console's own machine, and of the `eoc` command. */
export const fullSight = sightOf(roles);

function masked(value: unknown, fields: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((each) => masked(each, fields));
  if (typeof value !== 'object' || value === null) return value;
  // A priority that a person chose quotes their reason.
  const isChosen = Reflect.get(value, 'basis') === 'chosen';
  return Object.fromEntries(
    Object.entries(value).map(([field, inner]: [string, unknown]) => {
      if (isChosen && field === 'because') return [field, { en: WITHHELD, fa: WITHHELD }];
      const isText = fields.includes(field) && typeof inner === 'string' && inner !== '';
      return [field, isText ? WITHHELD : masked(inner, fields)];
    }),
  );
}

function shown<Value>({ maskedKinds }: Sight, kind: string, value: Value): Value {
  return maskedKinds.includes(kind) ? (masked(value, freeText[kind]?.fields ?? []) as Value) : value;
}

export const seesAllOf = ({ hiddenKinds, maskedKinds }: Sight, kind: string): boolean =>
  !hiddenKinds.includes(kind) && !maskedKinds.includes(kind);

export function changesInSight(sight: Sight, changes: readonly Change[]): Change[] {
  return changes
    .filter(([kind]) => !sight.hiddenKinds.includes(kind))
    .map(([kind, id, entity]) => [kind, id, shown(sight, kind, entity)]);
}

const knownKinds = new Set(entityKinds.map(({ name }) => name));

function eventInSight(sight: Sight, event: RecordEvent): RecordEvent {
  const { kind } = splitStream(event.stream);
  // Nobody here can tell what a newer release has put in an event.
  const isKnown = event.type === CORRECTION ? knownKinds.has(kind) : eventTypeOf(event) !== undefined;
  return { ...event, data: isKnown ? shown(sight, kind, event.data) : null };
}

/** The caller leaves out the events of hidden kinds. */
export function entryInSight(sight: Sight, event: RecordEvent, source: LogSource, words: Words): LogEntry {
  if (sight.maskedKinds.length === 0) return toLogEntry(event, source, words);
  const inSight = (each: RecordEvent): RecordEvent => eventInSight(sight, each);
  const find = (id: string): RecordEvent | undefined => {
    const found = source.store.find(id);
    return found && inSight(found);
  };
  const correctionsIn = (stream: string): RecordEvent[] => source.correctionsIn(stream).map(inSight);
  return toLogEntry(inSight(event), { state: source.state, store: { find }, correctionsIn }, words);
}
