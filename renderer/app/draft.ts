import { keepOnDesk, useDesk } from './desk';
import { preference, usePreference } from './preferences';
import { isController, useIsController } from './role';

export interface Draft<Values> {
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

const NO_EDITS = {};
/** A controller's forms and tabs are kept apart from the players'. */
const keyOf = (form: string, record = preference('record'), isControllers = isController()): string =>
  `draft/${record}/${isControllers ? 'controller/' : ''}${form}`;

export function draftEdits<Values extends object>(form: string): Partial<Values> {
  return useDesk.getState().values[keyOf(form)] ?? NO_EDITS;
}

export function editDraft<Values extends object>(form: string, changes: Partial<Values>): void {
  keepOnDesk(keyOf(form), { ...draftEdits(form), ...changes });
}

/** Forgets the edits that were saved, and keeps any that has been changed since. */
export function forgetEdits(form: string, saved: object, key = keyOf(form)): void {
  const later = Object.entries(draftEdits(form)).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(saved, name)),
  );
  keepOnDesk(key, later.length > 0 ? Object.fromEntries(later) : null);
}

/** A form's values, which survive leaving the screen and a restart. An untouched field follows `initial`. */
export function useDraft<Values extends object>(form: string, initial: Values): Draft<Values> {
  const key = keyOf(form, usePreference('record'), useIsController());
  const edits = useDesk(({ values }) => values[key] ?? NO_EDITS) as Partial<Values>;
  const values = { ...initial, ...edits };
  return {
    values,
    edits,
    set: (changes) => editDraft(form, changes),
    clear: () => keepOnDesk(key, null),
    clearSaved: () => forgetEdits(form, edits, key),
    field: (name) => ({
      value: String(values[name]),
      onChange: (event) => editDraft(form, { [name]: event.currentTarget.value }),
    }),
  };
}
