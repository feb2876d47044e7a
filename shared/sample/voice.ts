import type { Language } from '../text/language';

/** Words the sample's free text, which is stored as typed and so cannot follow the screen's language later. */
export interface Voice {
  language: Language;
  say(fa: string, en: string): string;
  /** Gives both languages where nobody knows who will read the sample. */
  sayToAll(fa: string, en: string): string;
}

export function voiceOf(reader?: Language): Voice {
  const say = (fa: string, en: string): string => (reader === 'en' ? en : fa);
  return { language: reader ?? 'fa', say, sayToAll: (fa, en) => (reader ? say(fa, en) : `${fa} · ${en}`) };
}
