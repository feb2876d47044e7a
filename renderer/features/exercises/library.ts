import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Scenario } from '../../../shared/exercises/scenario';
import type { CommandInput, CommandType } from '../../../shared/record/define';
import { POSITION_HEADER } from '../../../shared/record/live';
import type { Refusal } from '../../../shared/record/refusal';
import { request } from '../../app/api';
import { keepOnDesk, useDesk } from '../../app/desk';
import { preference } from '../../app/preferences';
import type { TypedScenario } from './typed-scenario';

/** The centre's own scenarios. They are in the live record, whichever record the window shows. */
export const useLibrary = create<{ own?: readonly Scenario[]; position: number; fault: Refusal | null }>(
  () => ({
    position: 0,
    fault: null,
  }),
);

export async function loadLibrary(): Promise<void> {
  try {
    const response = await request('/scenarios');
    const own = (await response.json()) as Scenario[];
    useLibrary.setState({ own, position: Number(response.headers.get(POSITION_HEADER)), fault: null });
  } catch (fault) {
    useLibrary.setState({ fault: fault as Refusal });
  }
}

/** Throws a Refusal. */
export async function changeLibrary<Type extends CommandType>(
  { type }: Type,
  fields: CommandInput<Type> & { seen?: number | undefined },
): Promise<void> {
  const actor = preference('operator').replace(/^[@\s]+/, '') || undefined;
  const body = JSON.stringify({ id: crypto.randomUUID(), type, actor, ...fields });
  await request('/commands', { method: 'POST', body }).finally(loadLibrary);
}

// Unlike other drafts, these belong to no one record.
const DRAFT = 'scenario/draft/';
const VIEW = 'scenario/view';

export function useScenarioDrafts(): TypedScenario[] {
  return useDesk(
    useShallow(({ values }) =>
      Object.entries(values).flatMap(([key, draft]) =>
        key.startsWith(DRAFT) && draft ? (draft as TypedScenario) : [],
      ),
    ),
  );
}

export const draftOf = (id: string): TypedScenario | undefined =>
  (useDesk.getState().values[DRAFT + id] as TypedScenario | null) ?? undefined;
export const keepDraft = (draft: TypedScenario): void => keepOnDesk(DRAFT + draft.id, draft);
export const forgetDraft = (id: string): void => keepOnDesk(DRAFT + id, null);

interface View {
  id?: string;
  isEditing?: boolean;
}
const LIST: View = {};

export const useScenarioView = (): View => useDesk(({ values }) => values[VIEW] ?? LIST);
export const showScenario = (id?: string): void => keepOnDesk(VIEW, id ? { id } : null);

/** The scenario as it was last read from the library, if it is there. */
export function beginningOf(id: string): Pick<TypedScenario, 'begun'> {
  const { own, position } = useLibrary.getState();
  const base = own?.find((scenario) => scenario.id === id);
  return base ? { begun: { base, seen: position } } : {};
}

/** Unsaved work on the same scenario is taken up instead. */
export function editScenario(typed: TypedScenario): void {
  keepDraft(draftOf(typed.id) ?? { ...typed, ...beginningOf(typed.id) });
  keepOnDesk(VIEW, { id: typed.id, isEditing: true });
}
