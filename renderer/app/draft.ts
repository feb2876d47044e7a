import { isSame } from '../../shared/record/leaves';
import { keepOnDesk, useDesk } from './desk';
import { preference, usePreference } from './preferences';
import { useRecord } from './record';
import { isController, useIsController } from './role';

/** What a sender needs of a form, so that it never overwrites another desk's work unseen. */
export interface Editing {
  /** The record's position when the form was first touched. */
  seen(): number | undefined;
  /** The operator has been shown what others wrote up to this position. */
  moveSeen(position: number): void;
  /** Forgets the edits of fields that have changed underneath, and keeps the rest. `paths` are the record's names for them. */
  giveWay(paths: readonly string[]): void;
}

export interface Draft<Values> extends Editing {
  values: Values;
  /** Only what the operator has changed. */
  edits: Partial<Values>;
  set(changes: Partial<Values>): void;
  clear(): void;
  /** For a form that stays open: clears `edits`, and keeps what has been typed since, as during a slow save. */
  clearSaved(): void;
  /** Props for a text input. */
  field(name: { [Name in keyof Values]: string extends Values[Name] ? Name : never }[keyof Values]): {
    value: string;
    onChange(event: { currentTarget: { value: string } }): void;
  };
}

interface Beginning {
  seen: number;
  /** What each edited field held when it was first touched. */
  before: Record<string, unknown>;
}

const NO_EDITS = {};
/** A controller's forms and tabs are kept apart from the players'. */
const keyOf = (form: string, record = preference('record'), isControllers = isController()): string =>
  `draft/${record}/${isControllers ? 'controller/' : ''}${form}`;
const beginningKey = (key: string): string => key.replace('draft', 'begun');
const beginningOf = (key: string): Beginning | undefined =>
  (useDesk.getState().values[beginningKey(key)] as Beginning | null) ?? undefined;

/** Empty edits end the draft. */
function keepEdits(key: string, edits: readonly [string, unknown][]): void {
  keepOnDesk(key, edits.length > 0 ? Object.fromEntries(edits) : null);
  const beginning = beginningOf(key);
  if (!beginning) return;
  const before = Object.entries(beginning.before).filter(([name]) => edits.some(([kept]) => kept === name));
  keepOnDesk(
    beginningKey(key),
    edits.length > 0 ? { ...beginning, before: Object.fromEntries(before) } : null,
  );
}

function noteBeginning(key: string, names: readonly string[], initial: object): void {
  const { present, position } = useRecord.getState();
  const { seen, before } = beginningOf(key) ?? { seen: present?.position ?? position, before: {} };
  const fresh = names.filter((name) => !(name in before));
  if (fresh.length === 0) return;
  const held = fresh.map((name): [string, unknown] => [name, Reflect.get(initial, name) ?? null]);
  keepOnDesk(beginningKey(key), { seen, before: { ...before, ...Object.fromEntries(held) } });
}

export function draftEdits<Values extends object>(form: string): Partial<Values> {
  return useDesk.getState().values[keyOf(form)] ?? NO_EDITS;
}

export function editDraft<Values extends object>(form: string, changes: Partial<Values>): void {
  keepOnDesk(keyOf(form), { ...draftEdits(form), ...changes });
}

/** Forgets the edits that were saved, and keeps any that has been changed since. */
export function forgetEdits(form: string, saved: object, key = keyOf(form)): void {
  keepEdits(
    key,
    Object.entries(draftEdits(form)).filter(([name, value]) => !isSame(value, Reflect.get(saved, name))),
  );
}

function giveWay(form: string, initial: object, paths: readonly string[]): void {
  const before = beginningOf(keyOf(form))?.before ?? {};
  const edits = Object.entries(draftEdits(form));
  const untouched = edits.filter(([name]) =>
    name in initial
      ? isSame(before[name], Reflect.get(initial, name) ?? null)
      : !paths.some((path) => path.split('.').includes(name.split(/\W/)[0] ?? name)),
  );
  // A form that does not show what stands, such as a count, gives way as a whole.
  keepEdits(keyOf(form), untouched.length < edits.length ? untouched : []);
}

/** A form's values, which survive leaving the screen and a restart. An untouched field follows `initial`. */
export function useDraft<Values extends object>(form: string, initial: Values): Draft<Values> {
  const key = keyOf(form, usePreference('record'), useIsController());
  const edits = useDesk(({ values }) => values[key] ?? NO_EDITS) as Partial<Values>;
  const values = { ...initial, ...edits };
  const set = (changes: object): void => {
    noteBeginning(key, Object.keys(changes), initial);
    editDraft(form, changes);
  };
  return {
    values,
    edits,
    set,
    clear: () => keepEdits(key, []),
    clearSaved: () => forgetEdits(form, edits, key),
    field: (name) => ({
      value: String(values[name]),
      onChange: (event) => set({ [name]: event.currentTarget.value }),
    }),
    seen: () => beginningOf(key)?.seen,
    moveSeen: (seen) => {
      const beginning = beginningOf(key);
      if (beginning) keepOnDesk(beginningKey(key), { ...beginning, seen });
    },
    giveWay: (paths) => giveWay(form, initial, paths),
  };
}
