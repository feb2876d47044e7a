import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { MOST_CASE_HITS } from '../../../shared/archive/cards';
import { callNotesKind } from '../../../shared/calls/notes';
import { addDays, startOfDay } from '../../../shared/callout/days';
import { identityKind } from '../../../shared/casualties/card';
import type { Refusal } from '../../../shared/record/refusal';
import { toInstant } from '../../../shared/text/dates';
import { useIsWithheld } from '../../app/me';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Empty, Section } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { RefusalNote } from '../../ui/Note';
import { readDay } from '../../ui/typed-values';
import { bringBack } from './bring-back';
import { CaseLine } from './CaseLine';
import { useFoundCases } from './use-found-cases';
import { useArchiveView } from './view';

const FIRST_PAGE = 50;
const kinds = ['incident', 'call'] as const;
const startOf = (day: string): string => toInstant(startOfDay(currentState(), day));

function Found({ query }: { query: Record<string, string> }): ReactNode {
  const { t } = useWords();
  // More is asked for one search, not for the next.
  const [extended, setExtended] = useState('');
  const isExtended = extended === JSON.stringify(query);
  const limit = String(isExtended ? MOST_CASE_HITS : FIRST_PAGE);
  const { results, refusal, isSearching } = useFoundCases({ ...query, limit });
  const [opening, setOpening] = useState<{ id?: string; refusal?: Refusal }>({});

  function open(id: string): void {
    setOpening({ id });
    bringBack(id).then(
      () => useArchiveView.setState({ openId: id }),
      (failure: Refusal) => setOpening({ refusal: failure }),
    );
  }

  const total = results?.hits.length ?? 0;
  const count = total === 0 ? '' : t(results?.hasMore ? 'archive.latest' : 'archive.found', { total });
  return (
    <Section>
      <p className="dim" role="status">
        {isSearching || opening.id ? t('archive.reading') : count}
      </p>
      <RefusalNote refusal={opening.refusal ?? refusal ?? null} />
      {results && total === 0 && !isSearching && (
        <Empty>{t(Object.keys(query).length > 1 ? 'field.nothingFound' : 'archive.empty')}</Empty>
      )}
      <ul aria-busy={isSearching}>
        {results?.hits.map((hit) => (
          <li key={hit.card.id}>
            <button className="list-row" data-reads onClick={() => open(hit.card.id)}>
              <CaseLine {...hit} />
            </button>
          </li>
        ))}
      </ul>
      {results?.hasMore && !isExtended && (
        <Button variant="default" data-reads onClick={() => setExtended(JSON.stringify(query))}>
          {t('archive.more')}
        </Button>
      )}
      {results?.hasMore && isExtended && !isSearching && <Empty>{t('archive.narrow')}</Empty>}
    </Section>
  );
}

export function CaseSearch(): ReactNode {
  const words = useWords();
  const { t } = words;
  const view = useArchiveView();
  const { kind, typed } = view;
  const isWithheld = useIsWithheld(kind === 'call' ? callNotesKind : identityKind);
  const days = { from: readDay(view.from, words), to: readDay(view.to, words) };
  const query = {
    kind,
    ...(typed.trim() && { q: typed }),
    ...(days.from.value && { from: startOf(days.from.value) }),
    ...(days.to.value && { until: startOf(addDays(days.to.value, 1)) }),
  };
  return (
    <>
      <Section>
        <Segments
          hideLabel
          label={t('archive.kind')}
          value={kind}
          options={kinds}
          titleOf={(each) => t(`archive.kind.${each}`)}
          onChange={(chosen) => useArchiveView.setState({ kind: chosen })}
        />
        <ListSearch
          showLabel
          maxLength={200}
          label={t(isWithheld ? `archive.findUnnamed.${kind}` : `archive.find.${kind}`)}
          value={typed}
          onChange={(event) => useArchiveView.setState({ typed: event.currentTarget.value })}
        />
        <div className="columns">
          {(['from', 'to'] as const).map((end) => (
            <TextInput
              key={end}
              label={t(`archive.${end}`)}
              placeholder={t('archive.anyDay')}
              value={view[end]}
              error={days[end].error}
              onChange={(event) => useArchiveView.setState({ [end]: event.currentTarget.value })}
            />
          ))}
        </div>
      </Section>
      <Found key={kind} query={query} />
    </>
  );
}
