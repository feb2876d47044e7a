import type { Bilingual } from '../../../shared/text/language';

/** Each in its own script, so that a reader of either can find theirs. */
export const languageNames: Bilingual = { fa: 'فارسی', en: 'English' };
