import { z } from 'zod';
import { roles } from '../../../shared/access/roles';
import { Refusal } from '../../../shared/record/refusal';
import { searchKey } from '../../../shared/text/normalize';
import type { JsonFile } from '../storage/json-file';
import { hashSchema } from './passwords';

const accountSchema = z.object({
  id: z.guid(),
  name: z.string(),
  roles: z.array(z.enum(roles)),
  hash: hashSchema,
  isDisabled: z.boolean(),
  createdAt: z.string(),
  lastSignInAt: z.string().nullable(),
  /** Where it last signed in from. */
  addresses: z.array(z.string()),
});
export type Account = z.infer<typeof accountSchema>;

const sessionSchema = z.object({
  id: z.guid(),
  digest: z.string(),
  accountId: z.string(),
  address: z.string(),
  openedAt: z.string(),
  expiresAt: z.iso.datetime(),
});
export type Session = z.infer<typeof sessionSchema>;

function readable<Item>(schema: z.ZodType<Item>, stored: unknown): Item[] {
  const items: unknown[] = Array.isArray(stored) ? stored : [];
  return items.flatMap((item) => schema.safeParse(item).data ?? []);
}

/** Accounts and their sessions share a file, so that a new password and the end of old sessions are one write. */
export class AccountFile {
  /** By id. */
  readonly accounts: Map<string, Account>;
  /** By the digest of the token, oldest first. */
  readonly sessions: Map<string, Session>;
  /** Entries that cannot be read let nobody in, and are written back as they were. */
  private readonly unreadable: unknown[];

  constructor(private readonly file: JsonFile) {
    const stored = file.values.get('accounts');
    this.accounts = new Map(readable(accountSchema, stored).map((each) => [each.id, each]));
    this.sessions = new Map(
      readable(sessionSchema, file.values.get('sessions')).map((each) => [each.digest, each]),
    );
    this.unreadable = readable(z.unknown(), stored).filter((each) => !accountSchema.safeParse(each).success);
    if (this.unreadable.length > 0)
      console.error(`${this.unreadable.length} of the accounts could not be read, and cannot sign in.`);
  }

  named(name: string): Account | undefined {
    const key = searchKey(name);
    return [...this.accounts.values()].find((account) => searchKey(account.name) === key);
  }

  require(id: string): Account {
    const account = this.accounts.get(id);
    if (!account) throw new Refusal('account.missing');
    return account;
  }

  endSessions(isEnded: (session: Session) => boolean): void {
    for (const session of this.sessions.values()) if (isEnded(session)) this.sessions.delete(session.digest);
  }

  /** A change is not undone if this fails: shutting someone out must not wait for room on the disk. */
  async save(): Promise<void> {
    this.file.values.set('accounts', [...this.accounts.values(), ...this.unreadable]);
    this.file.values.set('sessions', [...this.sessions.values()]);
    await this.file.save().catch(() => Promise.reject(new Refusal('access.notSaved')));
  }
}
