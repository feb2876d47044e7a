import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { doseDoubtsOn } from '../../../shared/protocols/doses';
import type { PlacedDoubt } from '../../../shared/protocols/doubt-groups';
import { withoutFigures } from '../../../shared/protocols/figures';
import type { PlacedItem } from '../../../shared/protocols/items';
import type { Condition, Flag, Priority } from '../../../shared/protocols/pack-schema';
import type { PackInUse } from '../../../shared/protocols/packs';
import type { Line } from '../../../shared/protocols/reading';
import { isCorrection } from '../../../shared/protocols/review';
import type { Words } from '../../../shared/text/words';
import { useWords } from '../../app/words';
import { PackLine } from './PageView';

function lineOf(pack: PackInUse, { item, owner }: PlacedItem, isOwnerNamed: boolean, words: Words): Line {
  const {
    priority,
    retriageMinutes: minutes,
    outsideAges: ages,
  } = item as Partial<Condition & Priority & Flag>;
  return {
    item,
    priority: pack.priorities.find(({ id }) => id === priority),
    details: [
      isOwnerNamed && owner !== item && owner?.[words.language],
      minutes && words.t('reading.retriage', { minutes }),
      ages && words.t('reading.outsideAges', { under: ages[0], over: ages[1] }),
    ].flatMap((detail) => detail || []),
  };
}

interface DoubtCardProps {
  pack: PackInUse;
  placed: PlacedDoubt;
  onConfirm(): void;
  onCorrect(): void;
}

export function DoubtCard({ pack, placed, onConfirm, onCorrect }: DoubtCardProps): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const { doubt, items, touchesAges } = placed;
  const verdict = pack.review.verdicts[doubt.id];
  const isSpread = new Set(items.map(({ owner }) => owner)).size > 1;
  const touchesDose = doubt.isDose || items.some(({ item }) => doseDoubtsOn(item, pack.doubts).length > 0);
  const note = { en: verdict?.note ?? '', fa: verdict?.note ?? '' };
  const confirmKey = doubt.isDose ? 'review.keepWithheld' : verdict ? 'review.withdraw' : 'review.confirm';
  return (
    <article className="doubt-card stack" aria-label={doubt[language]}>
      <p className="prose">{doubt[language]}</p>
      <ul className="pack-list">
        {touchesAges && <li>{t('packs.ages', { infant: pack.ages.infant, child: pack.ages.child })}</li>}
        {items.map((each) => (
          <PackLine key={each.path} pack={pack} line={lineOf(pack, each, isSpread, words)} />
        ))}
      </ul>
      <div className="row wrapping">
        {(!verdict || isCorrection(verdict)) && (
          // The second click of a double click would fall on the next card.
          <Button variant="default" onClick={(event) => event.detail < 2 && onConfirm()}>
            {t(confirmKey)}
          </Button>
        )}
        {(items.length > 0 || touchesAges) && (
          <Button variant="default" onClick={onCorrect}>
            {t(doubt.isDose ? 'review.writeDose' : 'review.correct')}
          </Button>
        )}
        {verdict && (
          <span className="dim grow prose">
            {t(isCorrection(verdict) ? 'review.correctedBy' : 'review.confirmedBy', {
              by: verdict.by,
              date: words.date(verdict.at),
            })}{' '}
            <bdi>{(touchesDose ? withoutFigures(note) : note).en}</bdi>
          </span>
        )}
      </div>
    </article>
  );
}
