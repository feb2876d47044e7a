import type { Me } from '../../../shared/access/api';
import { may, mayCommand, mayCorrect, type Right } from '../../../shared/access/rights';
import { roles } from '../../../shared/access/roles';
import { seesAllOf, sightOf, WITHHELD } from '../../../shared/access/sight';
import { correctEntry } from '../../../shared/log/note';
import { systemActors } from '../../../shared/record/event';
import { line } from '../../../shared/record/fields';
import type { Answer } from '../../../shared/record/ledger';
import { Refusal } from '../../../shared/record/refusal';
import type { RecordStore } from '../storage/record-store';

/** Who is asking. `roles` is read afresh each time, and is empty once the session has ended. */
export interface Caller extends Readonly<Me> {
  readonly sessionId: string | null;
}

export interface CallerEnv {
  Variables: { caller: Caller };
}

export const machine: Caller = { account: null, roles, sessionId: null };

export const actorOf = ({ account }: Caller): string => account?.name ?? systemActors.console;

export function requireRight({ roles: held }: Caller, right: Right): void {
  if (!may(held, right)) throw new Refusal(held.length > 0 ? 'access.denied' : 'request.token');
}

const textIn = (command: unknown, field: string): string =>
  line.safeParse(Reflect.get(Object(command), field)).data ?? '';

/** The type and the entry are read as the ledger will read them. */
export function requireCommandRight(caller: Caller, store: RecordStore, command: unknown): void {
  const { account, roles: held } = caller;
  if (!account) return;
  requireRight(caller, 'read');
  const type = textIn(command, 'type');
  if (!mayCommand(held, type)) throw new Refusal('access.denied');
  if (type !== correctEntry.type) return;
  const target = store.events.find(textIn(command, 'entry'));
  if (!target) throw new Refusal('entry.missing');
  if (!mayCorrect(held, target, account.name)) throw new Refusal('access.denied');
}

/** A collision quotes what someone else wrote, which this caller may not be meant to read. */
function inSight({ roles: held }: Caller, error: unknown): unknown {
  if (!(error instanceof Refusal) || error.code !== 'edit.collided') return error;
  const { kinds } = error.values;
  const sight = sightOf(held, true);
  const mayRead = typeof kinds === 'string' && kinds.split(',').every((kind) => seesAllOf(sight, kind));
  return mayRead ? error : new Refusal(error.code, { ...error.values, what: WITHHELD });
}

export async function submitAs(caller: Caller, store: RecordStore, command: unknown): Promise<Answer> {
  if (!caller.account) return store.submit(command);
  requireCommandRight(caller, store, command);
  const actor = caller.account.name;
  const answer = await store.submit({ ...(command as object), actor }).catch((error: unknown) => {
    throw inSight(caller, error);
  });
  // Judged afterwards, since the first use of the id may have been in the same batch. A repeat writes nothing.
  if (store.events.ofCommand(answer.id).some((event) => event.actor !== actor))
    throw new Refusal('access.idTaken');
  return answer;
}
