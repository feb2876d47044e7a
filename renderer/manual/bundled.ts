import type { Language } from '../../shared/text/language';
import { guides, type Guide, type GuidePlace } from './guides';

const DOCS = '../../docs';

const texts = import.meta.glob<string>(
  ['../../docs/{commander,coordinator,exercises}.md', '../../docs/fa/*.md'],
  { query: '?raw', import: 'default', eager: true },
);
const images = import.meta.glob<string>('../../docs/images/guides/*.webp', {
  query: '?url',
  import: 'default',
  eager: true,
});

const folderOf = (language: Language): string => (language === 'en' ? '/' : `/${language}/`);
const pathOf = (guide: Guide, language: Language): string => `${folderOf(language)}${guide}.md`;

/** Where an address written in a guide leads within `docs/`, if it stays there. */
function follow(address: string, from: Guide, language: Language): URL | undefined {
  const url = new URL(address, `file://${pathOf(from, language)}`);
  return url.protocol === 'file:' && url.host === '' ? url : undefined;
}

export function textOf(guide: Guide, language: Language): string {
  return texts[DOCS + pathOf(guide, language)] ?? '';
}

export function linkedPlace(address: string, from: Guide, language: Language): GuidePlace | undefined {
  const url = follow(address, from, language);
  const guide = guides.find((other) => pathOf(other, language) === url?.pathname);
  return url && guide && { guide, heading: decodeURIComponent(url.hash.slice(1)) };
}

export function linkedImage(address: string, from: Guide, language: Language): string | undefined {
  const url = follow(address, from, language);
  return url && images[DOCS + url.pathname];
}
