import './manual.css';
import { Button } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useCallback, type ReactNode } from 'react';
import { useWords } from '../app/words';
import { Segments } from '../ui/Choice';
import { Dialog } from '../ui/Form';
import { Printable } from '../ui/Printable';
import { guides, showGuide, type GuidePlace } from './guides';
import { GuideText, HEADING_PREFIX } from './GuideText';

export function GuideDialog({ place }: { place: GuidePlace }): ReactNode {
  const { t, language } = useWords();
  const scrollToPlace = useCallback(
    (page: HTMLElement | null) => {
      page?.scrollTo(0, 0);
      if (!place.heading) return;
      page?.querySelector(`#${CSS.escape(HEADING_PREFIX + place.heading)}`)?.scrollIntoView();
      // The link that had the focus has gone with its page.
      page?.focus();
    },
    [place],
  );
  return (
    <Dialog title={t('manual.help')} size={920} onClose={() => showGuide(null)}>
      <div className="row guide-bar">
        <Segments
          hideLabel
          label={t('manual.help')}
          value={place.guide}
          options={guides}
          titleOf={(guide) => t(`manual.guide.${guide}`)}
          onChange={(guide) => showGuide({ guide })}
        />
        <Button variant="default" leftSection={<IconPrinter size={15} />} onClick={() => window.print()}>
          {t('sitrep.print')}
        </Button>
      </div>
      <article
        ref={scrollToPlace}
        className="guide-page"
        aria-label={t(`manual.guide.${place.guide}`)}
        tabIndex={0}
        data-autofocus
      >
        <Printable>
          <GuideText guide={place.guide} language={language} />
        </Printable>
      </article>
    </Dialog>
  );
}
