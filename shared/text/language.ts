export const languages = ['fa', 'en'] as const;
export type Language = (typeof languages)[number];

export type Bilingual = Record<Language, string>;

export const otherLanguage = (language: Language): Language => (language === 'fa' ? 'en' : 'fa');

export function directionOf(language: Language): 'rtl' | 'ltr' {
  return language === 'fa' ? 'rtl' : 'ltr';
}
