import './archive.css';
import type { ReactNode } from 'react';
import type { CaseCard } from '../../../shared/archive/cards';
import { archiveExtentOf } from '../../../shared/archive/extent';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { searchArchive } from './view';

/** Goes beside a list or a search that holds only what is recent. It shows once anything has been archived. */
export function ToArchive({ kind, typed = '' }: { kind: CaseCard['kind']; typed?: string }): ReactNode {
  const { t } = useWords();
  return (
    useSelect((state) => archiveExtentOf(state) !== undefined) && (
      <button
        type="button"
        className="link archive-link"
        data-reads
        onClick={() => searchArchive(kind, typed)}
      >
        {t(`archive.older.${kind}`)}
      </button>
    )
  );
}
