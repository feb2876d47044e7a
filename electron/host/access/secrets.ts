import { createHash, randomBytes } from 'node:crypto';
import { DAY } from '../../../shared/text/dates';

export const SIGN_IN_LIFETIME = 30 * DAY;

export const newToken = (): string => randomBytes(32).toString('base64url');
// Only digests are stored or compared, so neither the file nor the time taken gives a token away.
export const digestOf = (token: string): string => createHash('sha256').update(token).digest('hex');
