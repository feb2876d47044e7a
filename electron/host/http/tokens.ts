import { digestOf, newToken, SIGN_IN_LIFETIME } from '../access/secrets';
import type { JsonFile } from '../storage/json-file';

const MOST_SIGN_INS = 200;

/**
 * The launch token dies with the process. A window trades it for a sign-in token that does not,
 * which is how the window reconnects by itself after the host has been killed and started again.
 */
export class Tokens {
  readonly launch = newToken();

  constructor(private readonly signIns: JsonFile) {}

  isLaunchToken(token: string): boolean {
    return digestOf(token) === digestOf(this.launch);
  }

  accepts(token: string): boolean {
    return this.isLaunchToken(token) || Number(this.signIns.values.get(digestOf(token))) > Date.now();
  }

  async signIn(): Promise<string> {
    const token = newToken();
    const { values } = this.signIns;
    values.set(digestOf(token), Date.now() + SIGN_IN_LIFETIME);
    for (const oldest of [...values.keys()].slice(0, -MOST_SIGN_INS)) values.delete(oldest);
    // On a full disk the sign-in still holds for this launch.
    await this.signIns.save().catch(() => undefined);
    return token;
  }
}
