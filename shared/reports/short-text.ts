import type { RecordMode } from '../centre/centre';
import { marksOf } from '../centre/marks';
import { describeFigure } from '../incidents/explanation';
import { stripDirectionMarks } from '../text/normalize';
import type { Words } from '../text/words';
import { peopleFigures } from './consolidate';
import { answerIn, type SitrepItem } from './sitrep';
import { stampsOf, titleOfIncident, type ShownSitrep } from './sitrep-paper';

const LONGEST_ITEM = 160;

/** One line of visible characters. The Persian half-space becomes a space, which any handset shows. */
function plain(text: string): string {
  return stripDirectionMarks(text)
    .replace(/[\u200c\t]/g, ' ')
    .replace(/[^\P{Cc}\n]|[\p{Cs}\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, '')
    .trim()
    .replace(/\s*\n\s*/g, ' / ')
    .replace(/\s+/g, ' ');
}

/** Cut between words, so that no number is left half said. */
function clipped(text: string, words: Words): string {
  if (text.length <= LONGEST_ITEM) return text;
  const kept = text.slice(0, Math.max(0, text.lastIndexOf(' ', LONGEST_ITEM)));
  return `${kept} ${words.t('short.cut')}`;
}

/** For radio or SMS: the level, the tolls, urgent needs and further hazards. */
export function shortSitrep(shown: ShownSitrep, words: Words, mode: RecordMode = 'live'): string {
  const { t } = words;
  const { sitrep } = shown;
  const { number, version, facts } = sitrep;
  const written = (item: SitrepItem): string => clipped(plain(answerIn(sitrep, item, words.language)), words);
  // Where the author wrote over the record's figure, the author's stands.
  const stated = (item: SitrepItem, fromRecord: string): string =>
    (sitrep.translations?.[item] === undefined && written(item)) || fromRecord;
  const answers: [SitrepItem, string][] = [
    ['level', stated('level', facts ? (facts.level ?? t('sitrep.undeclared')) : '')],
    ...peopleFigures.map((name): [SitrepItem, string] => [
      name,
      stated(name, describeFigure(facts?.figures[name], words)),
    ]),
    ['urgentNeeds', written('urgentNeeds')],
    ['furtherHazards', written('furtherHazards')],
  ];
  return [
    ...marksOf(mode, words),
    words.list([
      t('sitrep.numbered', { number }),
      ...(version > 1 ? [t('sitrep.version', { version })] : []),
      words.dateTime(sitrep.periodTo),
    ]),
    ...stampsOf(shown, words),
    titleOfIncident(shown, words),
    ...answers.flatMap(([item, answer]) => (answer ? `${t(`item.${item}`)}: ${answer}` : [])),
    `${sitrep.author} ${sitrep.mobile || sitrep.phone}`,
  ]
    .map(plain)
    .join('\n');
}

/** At most this many: anything but plain Latin text is taken to need the 70-character encoding. */
export function smsParts(text: string): number {
  const [single, joined] = /^[\n -Z_a-z]*$/.test(text) ? [160, 153] : [70, 67];
  return text.length <= single ? 1 : Math.ceil(text.length / joined);
}
