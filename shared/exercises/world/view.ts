import type { CommandInput, CommandType, Draft } from '../../record/define';
import type { EntityKind, State } from '../../record/entities';
import type { ActionLog } from '../actions';
import type { Scenario } from '../scenario';

/** What the world knows when it works out what is due. Times are in milliseconds. */
export interface View {
  state: State;
  scenario: Scenario;
  seed: number;
  start: number;
  firstSince: ActionLog['firstSince'];
  /** When a person last changed that entity, or 0. */
  touched(kind: Pick<EntityKind, 'name'>, id: string): number;
}

/** Writes to the record as of one instant. */
export interface Hands {
  at: number;
  run<Type extends CommandType>(type: Type, fields: CommandInput<Type>): void;
  write(...drafts: Draft[]): void;
}

/** Something that will happen unless players change the record first. Doing it must stop it being due. */
export interface Due {
  key: string;
  at: number;
  act(hands: Hands): void;
}

/** A cache for each record, good for as long as the lists and entities that it rests on stay the same. */
export function cached<Result>(
  restsOn: (view: View) => readonly unknown[],
  derive: (view: View) => Result,
): (view: View) => Result {
  const known = new WeakMap<State, { basis: readonly unknown[]; result: Result }>();
  return (view) => {
    const [basis, last] = [restsOn(view), known.get(view.state)];
    if (last && basis.every((part, index) => part === last.basis[index])) return last.result;
    const result = derive(view);
    known.set(view.state, { basis, result });
    return result;
  };
}
