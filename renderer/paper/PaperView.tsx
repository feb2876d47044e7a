import { Button } from '@mantine/core';
import { IconFileTypeDocx, IconPrinter } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { marksOf } from '../../shared/centre/marks';
import type { Paper } from '../../shared/paper/paper';
import { languages, type Language } from '../../shared/text/language';
import type { Words } from '../../shared/text/words';
import { useSetup } from '../app/record';
import { useWords } from '../app/words';
import { languageNames } from '../features/centre/language-names';
import { Segments } from '../ui/Choice';
import { saveFile } from '../ui/save-file';
import { Dialog } from '../ui/Form';
import { Printable } from '../ui/Printable';
import { useFigureFont } from './drawn-figure';
import { PaperSheet } from './PaperSheet';

async function saveAsWord(paper: Paper, name: string): Promise<void> {
  const [{ Packer }, { toWordDocument }] = await Promise.all([
    import('docx'),
    import('../../shared/paper/word'),
  ]);
  saveFile(`${name}.docx`, await Packer.toBlob(toWordDocument(paper)));
}

interface PaperViewProps {
  make(words: Words): Omit<Paper, 'language'>;
  /** Of the Word file, without its ending. */
  fileName: string;
  /** The language that it opens in, if not the screen's. */
  language?: Language;
  /** More controls, before the buttons. */
  children?: ReactNode;
}

/** A form as it will be on paper, in either language, with Print and Word. Show one at a time: it is what the window prints. */
export function PaperView({ make, fileName, language: usual, children }: PaperViewProps): ReactNode {
  const { t } = useWords();
  const [chosen, setChosen] = useState<Language>();
  const words = useWords(chosen ?? usual);
  // Makes the paper again once the font has come, for the sake of any picture in it.
  useFigureFont();
  const made = make(words);
  const marks = marksOf(useSetup().mode, words);
  const paper = { ...made, language: words.language, stamps: [...marks, ...(made.stamps ?? [])] };
  return (
    <>
      <div className="row wrapping">
        {children}
        <span className="grow" />
        <Segments
          hideLabel
          label={t('paper.language')}
          value={words.language}
          options={languages}
          titleOf={(option) => languageNames[option]}
          onChange={(option) => setChosen(option)}
        />
        <Button
          data-reads
          variant="default"
          leftSection={<IconFileTypeDocx size={14} />}
          onClick={() => void saveAsWord(paper, fileName)}
        >
          {t('paper.word')}
        </Button>
        <Button
          data-reads
          variant="default"
          leftSection={<IconPrinter size={14} />}
          onClick={() => window.print()}
        >
          {t('sitrep.print')}
        </Button>
      </div>
      <Printable>
        <PaperSheet paper={paper} />
      </Printable>
    </>
  );
}

/** For a working screen: a button that shows its form on paper, ready to print. */
export function PaperButton(props: PaperViewProps): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button
        data-reads
        variant="default"
        leftSection={<IconPrinter size={14} />}
        onClick={() => setIsOpen(true)}
      >
        {t('paper.show')}
      </Button>
      {isOpen && (
        <Dialog size={820} title={t('paper.show')} onClose={() => setIsOpen(false)}>
          <div className="stack">
            <PaperView {...props} />
          </div>
        </Dialog>
      )}
    </>
  );
}
