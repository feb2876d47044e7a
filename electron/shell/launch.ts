import { createHash } from 'node:crypto';
import { parseArgs } from 'node:util';
import { Refusal } from '../../shared/record/refusal';
import { languages } from '../../shared/text/language';
import { createWords } from '../../shared/text/words';

/** The value of `--data`, among whatever switches Chromium and the system have added. */
export function dataArgument(args: string[]): string | undefined {
  const { data } = parseArgs({ args, options: { data: { type: 'string' } }, strict: false }).values;
  return typeof data === 'string' && data !== '' ? data : undefined;
}

/** Electron allows one instance per profile, so a profile per record means one instance per record. */
export function profileName(dataDir: string): string {
  return createHash('sha256').update(dataDir).digest('hex').slice(0, 16);
}

/** In both languages: the operator's choice is kept by a page that may never have loaded. */
export function failureText(heading: 'shell.cannotStart' | 'shell.cannotClose', error: unknown): string {
  const paragraphs = languages.map((language) => {
    const words = createWords(language);
    return error instanceof Refusal ? `${words.t(heading)}\n${error.inWords(words)}` : words.t(heading);
  });
  if (!(error instanceof Refusal)) paragraphs.push(error instanceof Error ? error.message : String(error));
  return paragraphs.join('\n\n');
}
