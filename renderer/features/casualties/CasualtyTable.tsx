import { IconAlarm, IconBiohazard } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { cardOf, identityKind, identityOf, needsDecontamination } from '../../../shared/casualties/card';
import type { Casualty } from '../../../shared/casualties/casualty';
import { describeWhereabouts } from '../../../shared/casualties/describe';
import { isRedWaiting, isRetriageDue, remindersOf } from '../../../shared/casualties/reminders';
import { categories } from '../../../shared/casualties/triage';
import { MINUTE } from '../../../shared/text/dates';
import { describeSpan } from '../../../shared/text/durations';
import type { Words } from '../../../shared/text/words';
import { useNow } from '../../app/clock';
import { isWithheld } from '../../app/me';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { Code, Swatch } from '../../ui/layout';
import { openCasualty } from './scene-view';

function describePerson(id: string, words: Words): string {
  const [{ name, description }, { sex, age, save }] = [
    identityOf(currentState(), id),
    cardOf(currentState(), id),
  ];
  const parts = [
    save && words.t(`save.${save}`),
    isWithheld(identityKind) ? words.t('identity.withheld') : name,
    sex && words.t(`sex.${sex}`),
    age !== null && words.number(age),
    description,
  ];
  return parts.filter(Boolean).join(' · ');
}

function columnsOf(now: number, words: Words): TableColumn<Casualty>[] {
  const since = (
    title: string,
    field: 'taggedAt' | 'triagedAt',
    isLate: typeof isRedWaiting,
    alarm: string,
  ): TableColumn<Casualty> => ({
    title,
    width: '78px',
    isNumber: true,
    sortBy: (casualty) => -Date.parse(casualty[field]),
    cell: (casualty) => {
      const span = describeSpan(now - Date.parse(casualty[field]), words);
      if (!isLate(casualty, remindersOf(currentState()), now)) return span;
      return (
        <span className="stale">
          <IconAlarm size={14} role="img" aria-label={alarm} />
          {span}
        </span>
      );
    },
  });
  return [
    {
      title: words.t('casualty.tag'),
      width: '78px',
      sortBy: ({ tag }) => tag,
      cell: ({ tag }) => <Code>{tag}</Code>,
    },
    {
      title: words.t('casualty.colour'),
      width: '76px',
      sortBy: ({ category }) => categories.indexOf(category),
      cell: ({ id, category }) => (
        <span className="stale">
          <Swatch colour={category}>{words.t(`category.${category}`)}</Swatch>
          {needsDecontamination(cardOf(currentState(), id)) && (
            <IconBiohazard size={16} role="img" aria-label={words.t('casualty.contaminated')} />
          )}
        </span>
      ),
    },
    {
      title: words.t('casualty.who'),
      width: 'minmax(0, 1fr)',
      cell: ({ id }) => <bdi>{describePerson(id, words)}</bdi>,
    },
    {
      title: words.t('casualty.where'),
      width: 'minmax(0, 1fr)',
      cell: (casualty) => describeWhereabouts(casualty, currentState(), words),
    },
    since(words.t('casualty.sinceTagged'), 'taggedAt', isRedWaiting, words.t('flow.redWaiting')),
    since(words.t('casualty.sinceTriaged'), 'triagedAt', isRetriageDue, words.t('flow.retriageDue')),
  ];
}

export function CasualtyTable({ casualties }: { casualties: readonly Casualty[] }): ReactNode {
  const words = useWords();
  const now = useNow(MINUTE / 2);
  const columns = useMemo(() => columnsOf(now, words), [now, words]);
  return (
    <DataTable
      label={words.t('scene.casualties')}
      rows={casualties}
      columns={columns}
      onOpen={({ id }) => openCasualty(id)}
    />
  );
}
