import { Button, Textarea } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { shortSitrep, smsParts } from '../../../shared/reports/short-text';
import type { ShownSitrep } from '../../../shared/reports/sitrep-paper';
import { directionOf, languages } from '../../../shared/text/language';
import { useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Dialog } from '../../ui/Form';
import { languageNames } from '../centre/language-names';

export function ShortText({ shown, onClose }: { shown: ShownSitrep; onClose(): void }): ReactNode {
  const { t } = useWords();
  const [language, setLanguage] = useState(shown.sitrep.language);
  const text = shortSitrep(shown, useWords(language), useSetup().mode);
  const [copy, setCopy] = useState<{ text: string; isDone: boolean }>();
  const box = useRef<HTMLTextAreaElement>(null);

  async function copyText(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopy({ text, isDone: true });
    } catch {
      // A browser may withhold the clipboard.
      box.current?.select();
      setCopy({ text, isDone: false });
    }
  }

  return (
    <Dialog title={t('short.title')} onClose={onClose}>
      <div className="stack">
        <Segments
          hideLabel
          label={t('paper.language')}
          value={language}
          options={languages}
          titleOf={(option) => languageNames[option]}
          onChange={(option) => setLanguage(option)}
        />
        <Textarea
          ref={box}
          readOnly
          maxRows={16}
          aria-label={t('short.title')}
          dir={directionOf(language)}
          value={text}
        />
        <p className="dim">{t('short.length', { length: text.length, parts: smsParts(text) })}</p>
        <div className="row">
          <Button onClick={() => void copyText()}>{t('short.copy')}</Button>
          <span role="status">
            {copy?.text === text && t(copy.isDone ? 'short.copied' : 'short.copyByHand')}
          </span>
        </div>
      </div>
    </Dialog>
  );
}
