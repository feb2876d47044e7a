import type { WebContents } from 'electron';
import type { Language } from '../../shared/text/language';

const ISOLATED_WORLD = 1001;

export function languageOf(locale: string): Language {
  return /^fa(?![a-z])/i.test(locale) ? 'fa' : 'en';
}

/** A script that answers with the page's `lang` as soon as it differs from the one already known. */
function nextLanguageScript(known: string): string {
  return `new Promise((resolve) => {
    const root = document.documentElement;
    const check = () => {
      if (root.lang === ${JSON.stringify(known)}) return;
      observer.disconnect();
      resolve(root.lang);
    };
    const observer = new MutationObserver(check);
    observer.observe(root, { attributeFilter: ['lang'] });
    check();
  })`;
}

/** The shell asks and the page only answers, so the page needs no preload and no channel of its own. */
export async function followLanguage(
  contents: Pick<WebContents, 'executeJavaScriptInIsolatedWorld'>,
  onLanguage: (language: Language) => void,
): Promise<void> {
  let known = '';
  for (;;) {
    const answer: unknown = await contents
      .executeJavaScriptInIsolatedWorld(ISOLATED_WORLD, [{ code: nextLanguageScript(known) }])
      .catch(() => undefined);
    if (typeof answer !== 'string' || answer === known) return;
    known = answer;
    onLanguage(languageOf(known));
  }
}
