import { useWindowEvent } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { catalogue, type TextKey } from '../../shared/text/catalogue';
import { rankMatch } from '../../shared/text/matching';
import { searchKey } from '../../shared/text/normalize';
import { features } from '../features';
import { helpActions } from '../manual/Help';
import { mapActions } from '../map/actions';
import { searchCoordinates } from '../map/find-coordinates';
import { Finder } from '../ui/Finder';
import type { SearchHit, SearchQuery } from './feature';
import { useMe } from './me';
import { openPanel } from './preferences';
import { currentState } from './record';
import { isShownTo } from './views';
import { useWords } from './words';

const MOST_HITS = 12;
const PREPARE_AFTER_MS = 1000;

function search(query: SearchQuery): SearchHit[] {
  const { roles } = useMe.getState();
  const shown = features.filter(({ id }) => isShownTo(roles, id));
  const actions = shown.flatMap(({ id, label, actions: own = [] }): { label: TextKey; run(): void }[] => [
    { label, run: () => openPanel(id) },
    ...own.filter((action) => isShownTo(roles, action.label) && (action.isOffered?.() ?? true)),
  ]);
  const actionHits = [...actions, ...mapActions, ...helpActions].flatMap(({ label, run }) => {
    const rank = rankMatch(query.key, Object.values(catalogue[label]).map(searchKey));
    if (rank === undefined) return [];
    return {
      id: label,
      title: query.words.t(label),
      detail: query.words.t('search.action'),
      rank,
      open: () => run(),
    };
  });
  const hits = [
    ...actionHits,
    ...searchCoordinates(query),
    ...shown.flatMap((feature) => feature.search?.(query) ?? []),
  ];
  return hits.sort((a, b) => a.rank - b.rank).slice(0, MOST_HITS);
}

export function SearchBox(): ReactNode {
  const words = useWords();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const hits = useMemo(() => {
    const key = searchKey(typed);
    return key ? search({ typed, key, state: currentState(), words }) : [];
  }, [typed, words]);

  // The first search reduces every name to its key, which should not be left to the first key press.
  useEffect(() => {
    const timer = setTimeout(
      () => search({ typed: 'x', key: 'x', state: currentState(), words }),
      PREPARE_AFTER_MS,
    );
    return () => clearTimeout(timer);
  }, [words]);

  useWindowEvent('keydown', (event) => {
    if (event.code !== 'KeyK' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    input.current?.focus();
    input.current?.select();
  });

  return (
    <Finder
      ref={input}
      className="search"
      aria-label={words.t('search.label')}
      placeholder={words.t('search.hint')}
      leftSection={<IconSearch size={15} />}
      listWidth={460}
      typed={typed}
      onType={setTyped}
      options={hits}
      onChoose={(hit) => {
        setTyped('');
        // The keyboard goes on from the panel, unless what opens takes the focus itself.
        document.getElementById('panel')?.focus();
        hit.open();
      }}
    />
  );
}
