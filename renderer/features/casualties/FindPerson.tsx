import { useCallback, useDeferredValue, useState, type ReactNode } from 'react';
import { searchCasualties } from '../../../shared/casualties/search';
import type { State } from '../../../shared/record/entities';
import { useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { ToArchive } from '../archive/ToArchive';
import { CasualtyTable } from './CasualtyTable';

const MOST_FOUND = 500;

/** For families who ask. It looks through every incident, since they may not know which. */
export function FindPerson(): ReactNode {
  const { t } = useWords();
  const [typed, setTyped] = useState('');
  const wanted = useDeferredValue(typed);
  const found = useSampled(
    useCallback(
      (state: State) => searchCasualties(state, wanted, MOST_FOUND).map(({ casualty }) => casualty),
      [wanted],
    ),
    1000,
  );
  return (
    <Section fill>
      <ListSearch
        autoFocus
        size="sm"
        showLabel
        label={t('find.label')}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      <ToArchive kind="incident" typed={typed} />
      {found.length > 0 ? (
        <CasualtyTable casualties={found} />
      ) : (
        <Empty>{t(wanted.trim() ? 'find.nobody' : 'find.hint')}</Empty>
      )}
    </Section>
  );
}
