import type { TextKey } from '../text/catalogue';
import { english, type TextValues, type Words } from '../text/words';

type CodeOf<Key> = Key extends `refusal.${infer Code}` ? Code : never;
export type RefusalCode = CodeOf<TextKey>;

/** A request that the product declines, with a code that either language can put into words. */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    readonly values: TextValues = {},
  ) {
    super(english.t(`refusal.${code}`, values));
  }

  inWords(words: Words): string {
    return words.t(`refusal.${this.code}`, this.values);
  }
}
