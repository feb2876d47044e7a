import { randomUUID } from 'node:crypto';
import type { AccessNote } from '../../../shared/access/access-log';
import type { AccountChange, AccountInfo, NewAccount } from '../../../shared/access/api';
import { hiddenKindsFor } from '../../../shared/access/rights';
import { Refusal } from '../../../shared/record/refusal';
import { toInstant } from '../../../shared/text/dates';
import { searchKey } from '../../../shared/text/normalize';
import type { Access } from './access';
import type { Account } from './account-file';
import { actorOf, requireRight, type Caller } from './caller';
import type { DeskFiles } from './desk-files';

const MOST_ACCOUNTS = 5000;

function infoOf({ id, name, roles, isDisabled, createdAt, lastSignInAt }: Account): AccountInfo {
  return { id, name, roles, isDisabled, createdAt, lastSignInAt };
}

/** Hashing takes a while, so each change checks its caller and its account after that. */
export class Accounts {
  constructor(
    private readonly access: Access,
    private readonly deskFiles: DeskFiles,
  ) {}

  list(): AccountInfo[] {
    return [...this.access.file.accounts.values()].map(infoOf);
  }

  async add(caller: Caller, { name, password, roles }: NewAccount): Promise<AccountInfo> {
    const { file, passwords } = this.access;
    if (!searchKey(name)) throw new Refusal('field.missing', { field: 'name' });
    const hash = await passwords.hash(password);
    requireRight(caller, 'administer');
    const namesake = file.named(name);
    if (namesake) throw new Refusal('account.exists', { name: namesake.name });
    if (file.accounts.size >= MOST_ACCOUNTS) throw new Refusal('account.tooMany', { limit: MOST_ACCOUNTS });
    const account: Account = {
      ...{ id: randomUUID(), name, roles, hash, isDisabled: false },
      ...{ createdAt: toInstant(Date.now()), lastSignInAt: null, addresses: [] },
    };
    file.accounts.set(account.id, account);
    await this.access.commit(actorOf(caller), { what: 'account-added', name, roles });
    return infoOf(account);
  }

  async change(
    caller: Caller,
    id: string,
    { roles, isDisabled, password }: AccountChange,
  ): Promise<AccountInfo> {
    const { file, passwords } = this.access;
    const hash = password === undefined ? undefined : await passwords.hash(password);
    requireRight(caller, 'administer');
    const account = file.require(id);
    const { name } = account;
    const notes: AccessNote[] = [];
    let forgetting: Promise<void> | undefined;
    if (roles && roles.join() !== account.roles.join()) {
      const hidden = hiddenKindsFor(account.roles);
      // A half-typed form may hold what the account is no longer to see.
      if (hiddenKindsFor(roles).some((kind) => kind !== 'access' && !hidden.includes(kind)))
        forgetting = this.deskFiles.forgetDraftsOf(id);
      account.roles = roles;
      notes.push({ what: 'roles-changed', name, roles });
    }
    if (isDisabled !== undefined && isDisabled !== account.isDisabled) {
      account.isDisabled = isDisabled;
      notes.push({ what: isDisabled ? 'account-disabled' : 'account-enabled', name });
    }
    if (hash) {
      account.hash = hash;
      notes.push({ what: 'password-changed', name });
    }
    if (hash || isDisabled) file.endSessions(({ accountId }) => accountId === id);
    await Promise.all([this.access.commit(actorOf(caller), ...notes), forgetting]);
    return infoOf(account);
  }

  async remove(caller: Caller, id: string): Promise<void> {
    const { file } = this.access;
    const { name } = file.require(id);
    file.accounts.delete(id);
    file.endSessions(({ accountId }) => accountId === id);
    await this.access.commit(actorOf(caller), { what: 'account-removed', name });
    await this.deskFiles.remove(id);
  }
}
