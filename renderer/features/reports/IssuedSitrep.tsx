import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Block } from '../../../shared/paper/paper';
import { trendPoint } from '../../../shared/reports/facts';
import { approveSitrep, type Sitrep } from '../../../shared/reports/sitrep';
import { sitrepPaper, type ShownSitrep } from '../../../shared/reports/sitrep-paper';
import type { Words } from '../../../shared/text/words';
import { useWords } from '../../app/words';
import { useFigureFont } from '../../paper/drawn-figure';
import { PaperView } from '../../paper/PaperView';
import { Confirm } from '../../ui/Confirm';
import { mapFigure } from './map-figure';
import { ShortText } from './ShortText';
import { trendFigure } from './trend-figure';

const drawn = new WeakMap<Sitrep, Map<Words, Block[]>>();

/** A report never changes, so its pictures are drawn once for each reader. */
function picturesOf(sitrep: Sitrep, words: Words): Block[] {
  const { facts, trend = [], number } = sitrep;
  if (!facts) return [];
  const byReader = drawn.get(sitrep) ?? new Map<Words, Block[]>();
  const pictures = byReader.get(words) ?? [
    trendFigure([...trend, trendPoint(number, facts)], words),
    mapFigure(facts, words),
  ];
  drawn.set(sitrep, byReader.set(words, pictures));
  return pictures;
}

export function IssuedSitrep({ shown, onCorrect }: { shown: ShownSitrep; onCorrect(): void }): ReactNode {
  const { t } = useWords();
  const [isShort, setIsShort] = useState(false);
  const hasFont = useFigureFont();
  const { sitrep, isSuperseded } = shown;
  const { number, version } = sitrep;
  return (
    <>
      <PaperView
        language={sitrep.language}
        fileName={`sitrep-${number}-v${version}`}
        make={(words) => sitrepPaper(shown, words, hasFont ? picturesOf(sitrep, words) : [])}
      >
        {!sitrep.approval && !isSuperseded && (
          <Confirm
            label={t('sitrep.approve')}
            question={t('sitrep.approveQuestion', { number, version })}
            act={(send) => send(approveSitrep, { sitrepId: sitrep.id })}
          />
        )}
        <Button variant="default" onClick={onCorrect}>
          {t('sitrep.correct')}
        </Button>
        <Button variant="default" onClick={() => setIsShort(true)}>
          {t('short.title')}
        </Button>
      </PaperView>
      {isShort && <ShortText shown={shown} onClose={() => setIsShort(false)} />}
    </>
  );
}
