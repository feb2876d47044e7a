import { TextInput } from '@mantine/core';
import { useMemo, type KeyboardEvent, type ReactNode } from 'react';
import { centrePack } from '../../../shared/calls/call-setup';
import { pagesOf, searchPages } from '../../../shared/protocols/reading';
import { searchKey } from '../../../shared/text/normalize';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty } from '../../ui/layout';
import { PageView } from './PageView';
import { ReviewMark } from './ReviewMark';

const kinds = ['protocols', 'scripts', 'rules'] as const;
const steps: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

export function ProtocolsView(): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const pack = useSelect(centrePack);
  const draft = useDraft('protocols/reading', { typed: '', key: '' });
  const { typed, key } = draft.values;
  const pages = useMemo(() => pagesOf(pack, words), [pack, words]);
  const found = searchPages(pack, pages, typed);
  const groups = kinds.map((kind) => ({ kind, members: found.filter((each) => each.kind === kind) }));
  const listed = groups.flatMap(({ members }) => members);
  const page = listed.find((each) => each.key === key) ?? listed[0];

  const move = (event: KeyboardEvent<HTMLElement>): void => {
    const step = steps[event.key];
    const at = page && step ? listed.indexOf(page) + step : -1;
    if (!listed[at]) return;
    event.preventDefault();
    draft.set({ key: listed[at].key });
    const button = event.currentTarget.querySelectorAll<HTMLElement>('.list-row')[at];
    if (event.target instanceof HTMLInputElement) button?.scrollIntoView({ block: 'nearest' });
    else button?.focus();
  };

  return (
    <div className="pack-reader">
      <nav aria-label={t('reading.contents')} onKeyDown={move}>
        <TextInput
          aria-label={t('reading.search')}
          placeholder={t('reading.search')}
          value={typed}
          onChange={(event) => draft.set({ typed: event.currentTarget.value, key: '' })}
        />
        <ReviewMark pack={pack} />
        <div className="pack-contents">
          {groups.map(({ kind, members }) => (
            <div key={kind} hidden={members.length === 0}>
              <h2 className="dim">{t(`reading.kind.${kind}`)}</h2>
              {members.map((each) => (
                <button
                  key={each.key}
                  className="list-row"
                  aria-current={each === page}
                  tabIndex={each === page ? 0 : -1}
                  onClick={() => draft.set({ key: each.key })}
                >
                  {each.head[language]}
                </button>
              ))}
            </div>
          ))}
        </div>
      </nav>
      {page ? (
        <PageView
          key={page.key}
          pack={pack}
          page={page}
          sought={searchKey(typed)}
          onOpen={(opened) => draft.set({ typed: '', key: opened })}
        />
      ) : (
        <Empty>{t('reading.nothing')}</Empty>
      )}
    </div>
  );
}
