import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useDeferredValue, useMemo, type ComponentType, type ReactNode } from 'react';
import { registeredNames, type Registered } from '../../../shared/fleet/register';
import type { EntityKind } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import type { TextKey } from '../../../shared/text/catalogue';
import { bestMatches } from '../../../shared/text/matching';
import { searchKey } from '../../../shared/text/normalize';
import type { Words } from '../../../shared/text/words';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { Code, Empty, Section } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { NEW_ENTRY, type RegisterName } from './open-entry';

export interface EntryFormProps<Entry> {
  /** Absent for a new one. */
  entry: Entry | undefined;
  onClose(): void;
}

interface RegisterProps<Entry extends Registered> {
  name: RegisterName;
  kind: EntityKind<Entry>;
  addLabel: TextKey;
  /** Those between the name and the telephone. */
  columnsOf(words: Words): TableColumn<Entry>[];
  EntryForm: ComponentType<EntryFormProps<Entry>>;
}

/** A searchable list, and in its place the form of the entry being added or edited. */
export function Register<Entry extends Registered>({
  name,
  kind,
  addLabel,
  columnsOf,
  EntryForm,
}: RegisterProps<Entry>): ReactNode {
  const words = useWords();
  const view = useDraft(name, { search: '', editing: '' });
  const all = useSelect((state) => state.where(kind, 'retired', false));
  const key = useDeferredValue(searchKey(view.values.search));
  const rows = useMemo(() => {
    if (key) return bestMatches(key, all, registeredNames, Infinity).map(({ item }) => item);
    const { compare } = new Intl.Collator(words.language, { numeric: true });
    return all.toSorted((a, b) => compare(nameOf(a)[words.language], nameOf(b)[words.language]));
  }, [all, key, words]);
  const columns = useMemo((): TableColumn<Entry>[] => {
    const shownName = (entry: Entry): string => nameOf(entry)[words.language];
    return [
      {
        title: words.t('register.name'),
        width: 'minmax(0, 3fr)',
        sortBy: shownName,
        cell: (entry) => <bdi>{shownName(entry)}</bdi>,
      },
      ...columnsOf(words),
      { title: words.t('register.phone'), width: '104px', cell: ({ phone }) => <Code>{phone}</Code> },
    ];
  }, [columnsOf, words]);

  const { editing } = view.values;
  const entry = all.find(({ id }) => id === editing);
  if (entry || editing === NEW_ENTRY) {
    return (
      <Section title={words.t(entry ? 'registers.edit' : addLabel)}>
        <EntryForm key={editing} entry={entry} onClose={() => view.set({ editing: '' })} />
      </Section>
    );
  }
  return (
    <Section fill>
      <div className="row">
        <ListSearch className="grow" label={words.t('registers.filter')} {...view.field('search')} />
        <span className="dim">{words.t('registers.shown', { shown: rows.length, total: all.length })}</span>
        <Button leftSection={<IconPlus size={14} />} onClick={() => view.set({ editing: NEW_ENTRY })}>
          {words.t(addLabel)}
        </Button>
      </div>
      {all.length === 0 ? (
        <Empty>{words.t('registers.empty')}</Empty>
      ) : (
        <DataTable
          label={words.t(name)}
          rows={rows}
          columns={columns}
          onOpen={({ id }) => view.set({ editing: id })}
        />
      )}
    </Section>
  );
}
