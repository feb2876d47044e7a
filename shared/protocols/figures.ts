import type { Bilingual } from '../text/language';

const FIGURE = /\p{N}+(?:[.,٫/]\p{N}+)*/gu;

export const withoutFigures = ({ en, fa }: Bilingual): Bilingual => ({
  en: en.replace(FIGURE, '…'),
  fa: fa.replace(FIGURE, '…'),
});
