import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { passwordLimits } from '../../../shared/access/api';
import { Refusal } from '../../../shared/record/refusal';
import { toLatinDigits, toPersianLetters } from '../../../shared/text/normalize';

/** log2 of scrypt's N. With r = 8 and p = 1 it is OWASP's recommendation, and takes 128 MB. */
export const PASSWORD_COST = 17;
const MOST_WAITING = 64;
const KEY_BYTES = 32;

export const hashSchema = z.object({
  cost: z.int().min(1).max(20),
  salt: z.hex().length(32),
  key: z.hex().length(KEY_BYTES * 2),
});
export type Hash = z.infer<typeof hashSchema>;

/** The same keys give different code points on different Persian keyboards. */
const asTyped = (password: string): string => toPersianLetters(toLatinDigits(password.normalize('NFKC')));

function derive(password: string, { cost, salt }: Omit<Hash, 'key'>): Promise<Buffer> {
  const options = { N: 2 ** cost, r: 8, p: 1, maxmem: 2 ** (cost + 11) + 2 ** 20 };
  return new Promise((resolve, reject) =>
    scrypt(asTyped(password), Buffer.from(salt, 'hex'), KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

/** One hash at a time, so that a flood of sign-ins takes neither the memory nor the threads that saving needs. */
export class Passwords {
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  constructor(private readonly cost: number = PASSWORD_COST) {}

  get isBusy(): boolean {
    return this.waiting >= MOST_WAITING;
  }

  async hash(password: string): Promise<Hash> {
    if ([...password].length < passwordLimits.least)
      throw new Refusal('account.shortPassword', { least: passwordLimits.least });
    const recipe = { cost: this.cost, salt: randomBytes(16).toString('hex') };
    return { ...recipe, key: (await this.inTurn(password, recipe)).toString('hex') };
  }

  /** With no hash it does the same work, so that the time taken does not tell which names exist. */
  async matches(password: string, hash: Hash | undefined): Promise<boolean> {
    const key = await this.inTurn(password, hash ?? { cost: this.cost, salt: '0'.repeat(32) });
    return hash !== undefined && timingSafeEqual(key, Buffer.from(hash.key, 'hex'));
  }

  private inTurn(password: string, recipe: Omit<Hash, 'key'>): Promise<Buffer> {
    this.waiting += 1;
    const key = this.last.then(() => derive(password, recipe)).finally(() => (this.waiting -= 1));
    this.last = key.catch(() => undefined);
    return key;
  }
}
