import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { accessNoted, type AccessNote } from '../../../shared/access/access-log';
import { Refusal } from '../../../shared/record/refusal';
import type { Tokens } from '../http/tokens';
import type { RecordStore } from '../storage/record-store';
import type { AccountFile } from './account-file';
import { machine, type Caller } from './caller';
import { Pace } from './pace';
import type { Passwords } from './passwords';
import { digestOf } from './secrets';

/** Tells who holds a token. It emits "change" when someone may have lost a right. */
export class Access extends EventEmitter<{ change: [] }> {
  readonly pace = new Pace();

  constructor(
    private readonly tokens: Tokens,
    readonly file: AccountFile,
    readonly passwords: Passwords,
    private readonly record: RecordStore,
  ) {
    super();
    this.setMaxListeners(0);
  }

  /** The machine's tokens count only on its own listener, and never depend on the accounts. */
  callerOf(token: string, isOwnListener: boolean): Caller {
    if (isOwnListener && this.tokens.accepts(token)) return machine;
    const { accounts, sessions } = this.file;
    const session = sessions.get(digestOf(token));
    const account = session && accounts.get(session.accountId);
    if (!account) throw new Refusal('request.token');
    const caller: Caller = {
      account: { id: account.id, name: account.name },
      sessionId: session.id,
      get roles() {
        const isOpen = sessions.has(session.digest) && Date.parse(session.expiresAt) > Date.now();
        return isOpen && !account.isDisabled ? account.roles : [];
      },
    };
    if (caller.roles.length === 0) throw new Refusal('request.token');
    return caller;
  }

  /** Puts a change into force, notes it in the log and saves it. */
  commit(actor: string, ...notes: AccessNote[]): Promise<void> {
    this.emit('change');
    this.note(actor, ...notes);
    return this.file.save();
  }

  note(actor: string, ...notes: AccessNote[]): void {
    const drafts = notes.map((note) => accessNoted.on(randomUUID(), note));
    const stamp = { commandId: randomUUID(), now: this.record.clock.now(), actor };
    try {
      this.record.withLedger((ledger) => ledger.write(drafts, stamp));
    } catch (error) {
      // People must be able to sign in and read while the disk is full.
      if (!(error instanceof Refusal)) throw error;
      console.error(`Not noted in the log (${error.message}): ${JSON.stringify(notes)}`);
    }
  }
}
