import type { Block, Paper } from '../paper/paper';
import type { Words } from '../text/words';
import type { Item } from './pack-schema';
import { showItem, type PackInUse } from './packs';
import type { Page, Part } from './reading';
import { describeReview } from './review';

/** An item as plain text, with its marks. */
export function itemLine(pack: PackInUse, item: Item, words: Words): string {
  const { text, doubts, isDoseWithheld } = showItem(pack, item);
  const dose = isDoseWithheld ? `: ${words.t('packs.doseWithheld')}` : '';
  return `${text[words.language]}${dose}${doubts.length > 0 ? ` [${words.t('packs.uncertain')}]` : ''}`;
}

function tableOf(pack: PackInUse, { lines }: Part, words: Words): Block {
  const { language } = words;
  const rows = lines.map(({ item, priority, number, details }) => [
    priority?.[language] ?? (number ? words.number(number) : ''),
    [itemLine(pack, item, words), ...(item.hint ? [item.hint[language]] : []), ...details].join('\n'),
  ]);
  if (rows.every(([lead]) => !lead))
    return { kind: 'table', rows: rows.map((row) => row.slice(1)), widths: [1] };
  return { kind: 'table', rows, widths: [1, lines.some(({ priority }) => priority) ? 6 : 15], rowHeaders: 1 };
}

/** Paper has no pointer, so what is uncertain is explained at the end. */
export function pagePaper(pack: PackInUse, { head, parts }: Page, words: Words): Omit<Paper, 'language'> {
  const { language } = words;
  const items = [head, ...parts.flatMap(({ lines }) => lines.map(({ item }) => item))];
  const doubts = new Set(items.flatMap((item) => showItem(pack, item).doubts));
  const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
  const heading = (text: string): Block[] => (text ? [{ kind: 'heading', text }] : []);
  const review = describeReview(pack.review, words);
  const title = words.t('packs.named', { name: pack, version: pack.version });
  return {
    title: itemLine(pack, head, words),
    subtitle: pack.review.signOff ? `${title} · ${review}` : title,
    stamps: pack.review.signOff ? [] : [review],
    blocks: [
      ...(head.hint ? [paragraph(head.hint[language])] : []),
      ...parts.flatMap((part) => [...heading(part.title), tableOf(pack, part, words)]),
      ...heading(doubts.size > 0 ? words.t('packs.doubts') : ''),
      ...Array.from(doubts, (doubt) => paragraph(doubt[language])),
    ],
  };
}
