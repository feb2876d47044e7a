import { randomUUID } from 'node:crypto';
import type { SessionInfo, SignedIn } from '../../../shared/access/api';
import { may } from '../../../shared/access/rights';
import { systemActors } from '../../../shared/record/event';
import { Refusal } from '../../../shared/record/refusal';
import { toInstant } from '../../../shared/text/dates';
import { searchKey } from '../../../shared/text/normalize';
import type { Access } from './access';
import type { Account, Session } from './account-file';
import { actorOf, requireRight, type Caller } from './caller';
import { digestOf, newToken, SIGN_IN_LIFETIME } from './secrets';
import { Throttle } from './throttle';

const MOST_SESSIONS_EACH = 100;
const MOST_KNOWN_ADDRESSES = 20;
const BUSY_SECONDS = 10;

const hasExpired = ({ expiresAt }: Session): boolean => Date.parse(expiresAt) <= Date.now();

export class Sessions {
  private readonly byName = new Throttle(5);
  private readonly byAddress = new Throttle(20);

  constructor(private readonly access: Access) {}

  async open(name: string, password: string, address: string): Promise<SignedIn> {
    const { file } = this.access;
    const account = await this.prove(name, password, address);
    if (!account) throw new Refusal('signIn.wrong');
    const [token, now] = [newToken(), Date.now()];
    const [digest, openedAt] = [digestOf(token), toInstant(now)];
    const expiresAt = toInstant(now + SIGN_IN_LIFETIME);
    file.sessions.set(digest, {
      id: randomUUID(),
      digest,
      accountId: account.id,
      address,
      openedAt,
      expiresAt,
    });
    const own = [...file.sessions.values()].filter(({ accountId }) => accountId === account.id);
    const surplus = own.slice(0, -MOST_SESSIONS_EACH);
    file.endSessions((session) => hasExpired(session) || surplus.includes(session));
    account.lastSignInAt = openedAt;
    account.addresses = [...new Set([address, ...account.addresses])].slice(0, MOST_KNOWN_ADDRESSES);
    // On a full disk the session still holds for this launch.
    await this.access
      .commit(account.name, { what: 'signed-in', name: account.name, address })
      .catch(() => undefined);
    return { token, me: { account: { id: account.id, name: account.name }, roles: account.roles } };
  }

  list(caller: Caller): SessionInfo[] {
    return this.inReach(caller).map(({ id, accountId, address, openedAt, expiresAt }) => ({
      ...{ id, accountId, address, openedAt, expiresAt },
      name: this.access.file.require(accountId).name,
      isCurrent: id === caller.sessionId,
    }));
  }

  async end(caller: Caller, id: string): Promise<void> {
    const { file } = this.access;
    const wanted = id === 'current' ? caller.sessionId : id;
    const session = this.inReach(caller).find((each) => each.id === wanted);
    if (!session) throw new Refusal('account.noSession');
    file.sessions.delete(session.digest);
    const { name } = file.require(session.accountId);
    await this.access.commit(actorOf(caller), { what: 'signed-out', name, address: session.address });
  }

  async changePassword(caller: Caller, current: string, password: string, address: string): Promise<void> {
    if (!caller.account) throw new Refusal('account.none');
    const account = await this.prove(caller.account.name, current, address);
    if (!account) throw new Refusal('account.wrongPassword');
    const hash = await this.access.passwords.hash(password);
    requireRight(caller, 'read');
    account.hash = hash;
    this.access.file.endSessions(({ id, accountId }) => accountId === account.id && id !== caller.sessionId);
    await this.access.commit(account.name, { what: 'password-changed', name: account.name });
  }

  private inReach({ account, roles }: Caller): Session[] {
    const { accounts, sessions } = this.access.file;
    return [...sessions.values()]
      .filter((session) => !hasExpired(session) && accounts.has(session.accountId))
      .filter(({ accountId }) => accountId === account?.id || may(roles, 'administer'));
  }

  /** The account, if the password is its own. An unknown name goes through every step alike. */
  private async prove(name: string, password: string, address: string): Promise<Account | undefined> {
    const { file, passwords } = this.access;
    const account = file.named(name);
    // An account's usual desks are counted apart, so that a guesser elsewhere cannot keep its owner out.
    const key = `${searchKey(name)} ${account?.addresses.includes(address) ? address : ''}`;
    const now = performance.now();
    const wait = Math.max(this.byName.waitFor(key, now), this.byAddress.waitFor(address, now));
    if (wait > 0) throw new Refusal('signIn.wait', { seconds: Math.ceil(wait / 1000) });
    if (passwords.isBusy) throw new Refusal('signIn.wait', { seconds: BUSY_SECONDS });
    const isLastFree = [this.byName.count(key, now), this.byAddress.count(address, now)].includes(true);

    const hash = account?.hash;
    const isRight = await passwords.matches(password, hash);
    // The account may have changed while the hash was worked out.
    if (isRight && account && account.hash === hash && !account.isDisabled && file.accounts.has(account.id)) {
      this.byName.clear(key);
      this.byAddress.refund(address);
      return account;
    }
    // A name that is no account's may be a password typed in the wrong box, so it is not written down.
    if (isLastFree)
      this.access.note(systemActors.console, { what: 'guessing', name: account?.name, address });
    return undefined;
  }
}
