import { explainCode } from '../coding/explain-code';
import { parseCode } from '../coding/parse-code';
import { scheme } from '../coding/scheme';
import type { Bilingual } from '../text/language';
import { createWords, english } from '../text/words';

export interface DirectoryEntry {
  code: string;
  kind: 'radio' | 'official' | 'centre';
  meaning: Bilingual;
}

const persian = createWords('fa');
const officials = Object.keys(scheme.officialTiers).flatMap((tier) =>
  Object.keys(scheme.officials).map((role) => tier + role),
);
const { compare } = new Intl.Collator('en', { numeric: true });

function entries(kind: DirectoryEntry['kind'], codes: string[]): DirectoryEntry[] {
  return codes.sort(compare).map((code) => {
    const parsed = parseCode(code);
    return { code, kind, meaning: { en: explainCode(parsed, english), fa: explainCode(parsed, persian) } };
  });
}

/** Every code that is said on the air, other than those of stations and units. */
export const directory: readonly DirectoryEntry[] = [
  ...entries('radio', Object.keys(scheme.radio)),
  ...entries('official', officials),
  ...entries('centre', Object.keys(scheme.centres)),
];
